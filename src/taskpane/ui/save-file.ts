import type { Phrase } from "../../core/language";
import type { SaveOutcome, Workbook } from "../workbook/workbook";

const MEDIA_TYPES = {
  svg: "image/svg+xml",
  png: "image/png",
  docx: "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
};

const OUTCOMES: Record<SaveOutcome, (name: string) => Phrase> = {
  downloaded: (name) => ({
    en: `${name} went to the browser's downloads.`,
    ru: `Файл ${name} передан в загрузки браузера.`,
  }),
  opened: () => ({ en: "It opened as a new workbook. Save it from there.", ru: "Открыта новая книга. Сохраните её." }),
  offered: (name) => ({
    en: `Excel was asked to download ${name}. If no file appeared, this Excel does not let add-ins save files: use Excel on the web, the workbench or the kvalitet command.`,
    ru: `Excel получил запрос на загрузку ${name}. Если файл не появился, эта версия не даёт надстройкам сохранять файлы: используйте Excel в браузере, рабочую таблицу Kvalitet или команду kvalitet.`,
  }),
};

/** Saves by whatever the host offers, and says what happened. */
export async function saveFile(
  workbook: Workbook,
  stem: string,
  extension: keyof typeof MEDIA_TYPES,
  content: string | Uint8Array,
): Promise<Phrase> {
  const name = `kvalitet-${stem}.${extension}`;
  const file = new Blob([typeof content === "string" ? content : new Uint8Array(content)], {
    type: MEDIA_TYPES[extension],
  });
  return OUTCOMES[await workbook.saveFile(name, file)](name);
}
