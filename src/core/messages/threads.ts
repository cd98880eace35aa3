export const THREAD_MESSAGES = {};
