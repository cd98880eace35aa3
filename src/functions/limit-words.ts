/** The words that the TOL and FIT functions read. */
import type { GeneralClass, GeneralKind } from "../core/limits/general";
import type { SizeDirection, SizeSeries } from "../core/limits/normal-sizes";
import { Vocabulary } from "../core/notation/words";

export const PART_WORDS = { hole: ["отверстие", "отверстия", "отв"], shaft: ["вал", "вала"] };

export const FORMS = new Vocabulary({ en: "Form", ru: "Форма записи" }, { "1": [], "2": [], "3": [] });

/** A title block adds the standard's number, and the letter of a geometric class: ISO 2768-mK. */
const asInTitleBlock = (letter: string): string[] =>
  ["", "ISO 2768-", "ГОСТ 30893.1-", "ГОСТ 30893.2-"].flatMap((standard) =>
    ["", "H", "K", "L"].map((geometric) => standard + letter + geometric),
  );

export const GENERAL_CLASSES = new Vocabulary<GeneralClass>(
  { en: "Tolerance class", ru: "Класс точности" },
  {
    f: ["fine", "точный", ...asInTitleBlock("f")],
    m: ["medium", "средний", ...asInTitleBlock("m")],
    c: ["coarse", "грубый", ...asInTitleBlock("c")],
    v: ["very coarse", "очень грубый", ...asInTitleBlock("v")],
  },
);

export const GENERAL_KINDS = new Vocabulary<GeneralKind>(
  { en: "Kind of size", ru: "Вид размера" },
  { linear: ["линейный"], radius: ["chamfer", "радиус", "фаска"], angle: ["angular", "угол", "угловой"] },
);

export const SIZE_SERIES = new Vocabulary<SizeSeries>(
  { en: "Series", ru: "Ряд" },
  { Ra5: ["5"], Ra10: ["10"], Ra20: ["20"], Ra40: ["40"] },
);

export const SIZE_DIRECTIONS = new Vocabulary<SizeDirection>(
  { en: "Direction", ru: "Направление округления" },
  { up: ["вверх"], down: ["вниз"], nearest: ["ближайший"] },
);
