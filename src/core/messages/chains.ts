export const CHAIN_MESSAGES = {};
