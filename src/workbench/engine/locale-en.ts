import { type ILanguagePack, mergeLocales } from "@univerjs/core";
import core from "@univerjs/preset-sheets-core/locales/en-US";
import validation from "@univerjs/preset-sheets-data-validation/locales/en-US";
import drawing from "@univerjs/preset-sheets-drawing/locales/en-US";

export default mergeLocales([core, validation, drawing] as ILanguagePack[]);
