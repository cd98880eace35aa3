export const GAUGE_MESSAGES = {};
