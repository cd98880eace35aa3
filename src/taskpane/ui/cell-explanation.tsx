import type { Phrase } from "../../core/language";
import { cellAddress } from "../../solutions/sheet/address";
import type { Explanation } from "../explain/explain";
import type { Area } from "../workbook/workbook";
import { usePane } from "./context";
import { Notice } from "./notice";

const RUSSIAN_CODES: Partial<Record<string, string>> = {
  "#VALUE!": "#ЗНАЧ!",
  "#N/A": "#Н/Д",
  "#NAME?": "#ИМЯ?",
  "#REF!": "#ССЫЛКА!",
  "#DIV/0!": "#ДЕЛ/0!",
  "#NUM!": "#ЧИСЛО!",
  "#SPILL!": "#ПЕРЕНОС!",
};

const MEANINGS: Partial<Record<string, Phrase>> = {
  "#VALUE!": {
    en: "An argument cannot be read. To learn which, put each computed argument in a cell of its own and refer to it.",
    ru: "Не удаётся прочитать аргумент. Чтобы узнать какой, вынесите вычисляемые аргументы в отдельные ячейки и сошлитесь на них.",
  },
  "#N/A": {
    en: "There is no such value. To learn why, put each computed argument in a cell of its own and refer to it.",
    ru: "Такого значения нет. Чтобы узнать почему, вынесите вычисляемые аргументы в отдельные ячейки и сошлитесь на них.",
  },
  "#NAME?": {
    en: 'A name is unknown. Check the function\'s spelling, and put text in quotes: "H7".',
    ru: 'Имя не распознано. Проверьте написание функции и возьмите текст в кавычки: "H7".',
  },
  "#REF!": { en: "The formula refers to a cell that was deleted.", ru: "Формула ссылается на удалённую ячейку." },
  "#DIV/0!": {
    en: "The formula divides by zero or by a blank cell.",
    ru: "В формуле деление на ноль или на пустую ячейку.",
  },
  "#SPILL!": {
    en: "The result is a table, and the cells it needs are not empty. Clear them, or ask for one item.",
    ru: "Результат — таблица, а нужные ей ячейки заняты. Очистите их или запросите одну величину.",
  },
};

const OTHER: Phrase = { en: "The error does not come from Kvalitet.", ru: "Эта ошибка возникла не в Kvalitet." };

export function CellExplanation({ selected, explanation }: { selected: Area; explanation: Explanation }) {
  const { say, language } = usePane();
  const { cell, code, cause } = explanation;
  const [own, source] = [cellAddress(selected), cellAddress(cell)];
  const codeRu = RUSSIAN_CODES[code] ?? code;
  const heading =
    cell.sheet === selected.sheet && own === source
      ? { en: `${own} shows ${code}`, ru: `В ячейке ${own} ошибка ${codeRu}` }
      : {
          en: `${own} depends on ${source}, which shows ${code}`,
          ru: `${own} зависит от ячейки ${source}, а в ней ошибка ${codeRu}`,
        };
  return (
    <Notice tone="warning">
      <strong>{say(heading)}</strong>
      <p>{cause ? cause.describe(language) : say(MEANINGS[code] ?? OTHER)}</p>
    </Notice>
  );
}
