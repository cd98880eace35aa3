/** Starts Univer in the page. */
import "@univerjs/preset-sheets-core/lib/index.css";
import "@univerjs/preset-sheets-data-validation/lib/index.css";
import "@univerjs/preset-sheets-drawing/lib/index.css";
import { type IWorkbookData, LifecycleService, LifecycleStages, LocaleType } from "@univerjs/core";
import { CalculationMode, UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import { UniverSheetsDataValidationPreset } from "@univerjs/preset-sheets-data-validation";
import { UniverSheetsDrawingPreset } from "@univerjs/preset-sheets-drawing";
import { createUniver } from "@univerjs/presets";
import type { Language } from "../../core/language";
import { loadFunctionBodies, loadFunctionMetadata } from "./load-functions";
import { recalculated } from "./recalculation";
import { registerFunctions } from "./register-functions";
import { SHEET_SIZE, type Spreadsheet } from "./spreadsheet";

const LOCALES = {
  en: { type: LocaleType.EN_US, load: () => import(/* webpackChunkName: "en" */ "./locale-en") },
  ru: { type: LocaleType.RU_RU, load: () => import(/* webpackChunkName: "ru" */ "./locale-ru") },
};

async function loadLanguage(language: Language) {
  const { type, load } = LOCALES[language];
  const [{ default: words }, functions] = await Promise.all([load(), loadFunctionMetadata(language)]);
  return { type, words, functions };
}

export interface OpenSpreadsheet extends Spreadsheet {
  readonly setLanguage: (language: Language) => Promise<void>;
}

/** Loads what the sheet needs, and gives a function that opens a workbook. That one throws if the data are unusable. */
export async function prepareSpreadsheet(container: HTMLElement, language: Language) {
  const [bodies, { type, words, functions }] = await Promise.all([loadFunctionBodies(), loadLanguage(language)]);
  const dark = matchMedia("(prefers-color-scheme: dark)");

  return async function open(data: Partial<IWorkbookData>): Promise<OpenSpreadsheet> {
    const { univer, univerAPI: api } = createUniver({
      locale: type,
      locales: { [type]: words },
      darkMode: dark.matches,
      presets: [
        UniverSheetsCorePreset({
          container,
          ribbonType: "simple",
          // Spilled values are not stored, and a newer Kvalitet may have mended a figure.
          formula: { initialFormulaComputing: CalculationMode.FORCED },
          footer: {
            addSheetButtonConfig: { defaultRowCount: SHEET_SIZE.rowCount, defaultColumnCount: SHEET_SIZE.columnCount },
          },
          // Designations such as 45E8 are text on purpose.
          disableTextFormatAlert: true,
          disableTextFormatMark: true,
          sheets: { disableForceStringAlert: true, disableForceStringMark: true },
        }),
        UniverSheetsDrawingPreset(),
        UniverSheetsDataValidationPreset({ showEditOnDropdown: false, showSearchOnDropdown: false }),
      ],
    });
    const injector = univer.__getInjector();
    try {
      const book = api.createWorkbook({ ...data, locale: type });
      registerFunctions(injector, bodies, functions);
      await injector.get(LifecycleService).onStage(LifecycleStages.Rendered);
      book.getSheetBySheetId(String(data.custom?.activeSheet))?.activate();
      await recalculated(injector);
      dark.onchange = () => api.toggleDarkMode(dark.matches);

      const setLanguage = async (chosen: Language) => {
        const loaded = await loadLanguage(chosen);
        book.getWorkbook().getSnapshot().locale = loaded.type;
        api.loadLocales(loaded.type, loaded.words);
        api.setLocale(loaded.type);
        registerFunctions(injector, bodies, loaded.functions);
        book.getActiveSheet().refreshCanvas();
      };
      return { api, book, injector, setLanguage };
    } catch (error) {
      univer.dispose();
      throw error;
    }
  };
}
