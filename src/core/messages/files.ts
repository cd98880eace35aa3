export const FILE_MESSAGES = {};
