/** How blocks are kept in an Excel workbook: records as settings, and anchors as hidden names, which Excel itself keeps in place. */
import { areaOfReference } from "../workbook/reference";
import type { StoredBlock, Survey } from "../workbook/workbook";

const SETTING_PREFIX = "kvalitet.block.";

export const settingKey = (block: string): string => SETTING_PREFIX + block;

export const anchorName = (block: string, key = ""): string => `_kvalitet_${block}_${key}`;

export function storedBlocks(
  settings: readonly Excel.Setting[],
  names: readonly Excel.NamedItem[],
  sheets: Survey["sheets"],
): StoredBlock[] {
  return settings
    .filter(({ key }) => key.startsWith(SETTING_PREFIX))
    .map(({ key, value }) => {
      const id = key.slice(SETTING_PREFIX.length);
      const anchors = names.flatMap(({ name, formula }) => {
        const area = name.startsWith(anchorName(id)) && areaOfReference(String(formula).slice(1), sheets);
        return area ? [[name.slice(anchorName(id).length), area] as const] : [];
      });
      return { id, record: String(value), anchors: Object.fromEntries(anchors) };
    });
}
