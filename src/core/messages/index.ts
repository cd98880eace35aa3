import { CHAIN_MESSAGES } from "./chains";
import { FILE_MESSAGES } from "./files";
import { GAUGE_MESSAGES } from "./gauges";
import { LIMIT_MESSAGES } from "./limits";
import { NOTATION_MESSAGES } from "./notation";
import { STRENGTH_MESSAGES } from "./strength";
import { TABLE_MESSAGES } from "./tables";
import { THREAD_MESSAGES } from "./threads";
import { WORKBOOK_MESSAGES } from "./workbook";

/** Every failure's wording, a file a subject. */
export const CATALOGUE = {
  ...NOTATION_MESSAGES,
  ...TABLE_MESSAGES,
  ...LIMIT_MESSAGES,
  ...CHAIN_MESSAGES,
  ...GAUGE_MESSAGES,
  ...THREAD_MESSAGES,
  ...STRENGTH_MESSAGES,
  ...WORKBOOK_MESSAGES,
  ...FILE_MESSAGES,
};
