/** Text that XML can hold: one control character in a user's name would make the whole file unreadable. */
export const xmlText = (text: string): string => text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");
