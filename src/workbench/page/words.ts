import type { Phrase } from "../../core/language";

export const WORDS = {
  subtitle: { en: "Workbench", ru: "Рабочая таблица" },
  pane: { en: "Tasks", ru: "Задачи" },
  hidePane: { en: "Hide tasks", ru: "Скрыть задачи" },
  showPane: { en: "Show tasks", ru: "Показать задачи" },
  close: { en: "Close", ru: "Закрыть" },
  cancel: { en: "Cancel", ru: "Отмена" },
  startFailed: {
    en: "The workbench could not start. Reload the page; your stored workbook is untouched.",
    ru: "Не удалось открыть рабочую таблицу. Обновите страницу: сохранённые данные не затронуты.",
  },

  saveXlsx: { en: "Save as .xlsx", ru: "Сохранить в .xlsx" },
  xlsxQuestion: {
    en: "The workbook uses Kvalitet's functions, which only Excel with the add-in calculates. What should their cells hold? Other formulas stay live either way.",
    ru: "В книге есть функции Kvalitet: их вычисляет только Excel с надстройкой. Что записать в эти ячейки? Остальные формулы сохранятся в любом случае.",
  },
  xlsxValues: { en: "Values: opens anywhere", ru: "Значения: откроется везде" },
  xlsxFormulas: { en: "Formulas: needs the add-in", ru: "Формулы: нужна надстройка" },
  xlsxFailed: {
    en: "The .xlsx file could not be made. The workbook is unchanged; try again.",
    ru: "Не удалось создать файл .xlsx. Книга не изменилась, повторите попытку.",
  },

  startAfresh: { en: "Start afresh", ru: "Начать заново" },
  afreshQuestion: {
    en: "Every sheet will be deleted, and this cannot be undone. To keep a copy, cancel and save as .xlsx first.",
    ru: "Все листы будут удалены без возможности отмены. Чтобы оставить копию, сначала сохраните книгу в .xlsx.",
  },
  afreshEmpty: { en: "Delete and open an empty sheet", ru: "Удалить и открыть пустой лист" },
  afreshExample: { en: "Delete and open the example", ru: "Удалить и открыть пример" },

  saving: { en: "Saving…", ru: "Сохранение…" },
  saved: { en: "Saved in this browser", ru: "Сохранено в этом браузере" },
  unsaved: { en: "Not saved", ru: "Не сохранено" },
  storageFull: {
    en: "The browser's storage is full, so your latest changes are not saved. They are still here: save as .xlsx, or free some space and try again.",
    ru: "Хранилище браузера заполнено, поэтому последние изменения не сохранены. Они не потеряны: сохраните книгу в .xlsx или освободите место и повторите.",
  },
  storageUnavailable: {
    en: "This browser does not let the page store the workbook. Save it as .xlsx before you close the tab.",
    ru: "Браузер не разрешает странице хранить книгу. Сохраните её в .xlsx, прежде чем закрыть вкладку.",
  },
  tryAgain: { en: "Try again", ru: "Повторить" },
  storageDamaged: {
    en: "The stored workbook is damaged and cannot be opened. It has been left as it is, and nothing is saved until you replace it.",
    ru: "Сохранённая книга повреждена и не открывается. Она оставлена как есть; пока вы её не замените, изменения не сохраняются.",
  },
  storageNewer: {
    en: "The stored workbook was saved by a newer Kvalitet: update to open it. It has been left as it is, and nothing is saved until you replace it.",
    ru: "Сохранённая книга записана более новой версией Kvalitet: чтобы открыть её, обновите программу. Она оставлена как есть; пока вы её не замените, изменения не сохраняются.",
  },
  downloadStored: { en: "Download its data", ru: "Скачать её данные" },
  replaceStored: { en: "Replace it with this workbook", ru: "Заменить её этой книгой" },
  otherTab: {
    en: "The workbook is open in another tab. It is edited in one tab at a time, so that no change is lost.",
    ru: "Книга открыта в другой вкладке. Чтобы изменения не терялись, её можно править только в одной.",
  },
  workHere: { en: "Work here", ru: "Работать здесь" },
  otherTabBusy: {
    en: "The other tab has not saved the workbook yet. Switch to it, or close it, and the workbook will open here.",
    ru: "Другая вкладка ещё не сохранила книгу. Перейдите в неё или закройте её, и книга откроется здесь.",
  },
} satisfies Record<string, Phrase>;
