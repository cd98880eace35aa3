export const STRENGTH_MESSAGES = {};
