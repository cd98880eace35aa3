import { type ILanguagePack, mergeLocales } from "@univerjs/core";
import core from "@univerjs/preset-sheets-core/locales/ru-RU";
import validation from "@univerjs/preset-sheets-data-validation/locales/ru-RU";
import drawing from "@univerjs/preset-sheets-drawing/locales/ru-RU";

export default mergeLocales([core, validation, drawing] as ILanguagePack[]);
