/** What a portable sheet says about itself, before and after its inputs are changed. */
import type { Language, Phrase } from "../../core/language";
import { quoted } from "../../solutions/model/formula";
import type { SheetCell } from "../../solutions/sheet/layout";
import { GENERAL_FORMAT } from "../../solutions/sheet/styles";
import { SAVED_INPUTS } from "./saved-inputs";

/** Leads a notice once the inputs have changed; conditional formats look for it. */
export const WARNING_SIGN = "⚠";

interface Notice {
  readonly asSaved: Phrase;
  readonly changed: Phrase;
}

export const NOTICES = {
  live: {
    asSaved: {
      en: "Change the yellow cells: the tables recalculate without the add-in. The text and the pictures do not.",
      ru: "Меняйте жёлтые ячейки: таблицы пересчитываются без надстройки. Текст и рисунки не обновляются.",
    },
    changed: {
      en: "The inputs have changed. The tables have been recalculated; the text and the pictures have not.",
      ru: "Данные изменены. Таблицы пересчитаны, а текст и рисунки остались прежними.",
    },
  },
  fixedLayout: {
    asSaved: {
      en: "Yellow cells are inputs. Numbers recalculate without the add-in; a new row or another choice may need Kvalitet.",
      ru: "Жёлтые ячейки — данные. Числа пересчитываются без надстройки; новую строку или другой вариант учтёт Kvalitet.",
    },
    changed: {
      en: "The inputs have changed. Rows, formulas, text and pictures are those of the saved inputs: check in Kvalitet.",
      ru: "Данные изменены. Строки, формулы, текст и рисунки составлены для прежних данных: проверьте в Kvalitet.",
    },
  },
  frozen: {
    asSaved: {
      en: "Yellow cells are inputs. Grey italic cells are frozen: like the text and the pictures, they need Kvalitet to change.",
      ru: "Жёлтые ячейки — данные. Серые с курсивом заморожены: как текст и рисунки, их обновит только Kvalitet.",
    },
    changed: {
      en: "The inputs have changed. Struck-out cells, the text and the pictures are out of date: solve again in Kvalitet.",
      ru: "Данные изменены. Зачёркнутые ячейки, текст и рисунки устарели: решите задачу заново в Kvalitet.",
    },
  },
  picture: {
    asSaved: {
      en: `Drawn for the inputs on the sheet “${SAVED_INPUTS.en}”.`,
      ru: `Построено для данных с листа «${SAVED_INPUTS.ru}».`,
    },
    changed: {
      en: `Drawn for other inputs: see the sheet “${SAVED_INPUTS.en}”.`,
      ru: `Построено для других данных: см. лист «${SAVED_INPUTS.ru}».`,
    },
  },
} satisfies Record<string, Notice>;

export function noticeCell({ asSaved, changed }: Notice, hasChanged: string, language: Language): SheetCell {
  return {
    value: asSaved[language],
    formula: `=IF(${hasChanged},${quoted(`${WARNING_SIGN} ${changed[language]}`)},${quoted(asSaved[language])})`,
    style: "status",
    format: GENERAL_FORMAT,
  };
}
