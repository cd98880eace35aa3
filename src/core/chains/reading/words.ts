/** What people write in and above a table of links. */
import type { Phrase } from "../../language";
import { NOMINAL_SIZE } from "../../notation/size";
import type { ColumnSchema } from "../../notation/table-header";
import { Vocabulary } from "../../notation/words";
import type { Law, LinkKind, LinkRole } from "../link";

const column = (en: string, ru: string, names: string, more?: Partial<ColumnSchema>): ColumnSchema => ({
  title: { en, ru },
  names: names.split("|"),
  symbols: ["A", "Ai", "Aj", "Б", "Бi", "i"],
  ...more,
});

const MEASURED = { unit: "mm", otherUnit: "°" } as const;

export const LINK_COLUMNS = {
  name: column("Link", "Звено", "link name|links|звенья|имя|обозначение звена|составляющее звено|составляющие звенья"),
  nominal: column(
    "Nominal",
    "Номинал",
    `${NOMINAL_SIZE.en}|${NOMINAL_SIZE.ru}|nom|nominal value|basic size|ном|ном. размер|номинальное значение`,
    MEASURED,
  ),
  upper: column(
    "Upper",
    "Верхнее",
    "ES|ESi|upper deviation|upper dev|верх|верхн|верхнее отклонение|верхнее откл|верхн. откл|верх. откл|верхнее предельное отклонение|ВО|Δв|Δs",
    MEASURED,
  ),
  lower: column(
    "Lower",
    "Нижнее",
    "EI|EIi|lower deviation|lower dev|низ|нижн|нижнее отклонение|нижнее откл|нижн. откл|ниж. откл|нижнее предельное отклонение|НО|Δн|Δi",
    MEASURED,
  ),
  class: column(
    "Class",
    "Поле допуска",
    "tolerance class|deviations|поле|класс допуска|отклонения|предельные отклонения",
    MEASURED,
  ),
  size: column("Size", "Размер", "dimension|length|размер звена|размеры|длина|размер с отклонениями", MEASURED),
  ratio: column(
    "Ratio",
    "Передаточное отношение",
    "ξ|ξi|xi|sign|direction|sensitivity|transfer ratio|coefficient|знак|направление|отношение|перед. отношение|коэффициент|коэф|передаточный коэффициент|коэффициент влияния",
  ),
  incline: column("Incline", "Наклон", "inclination|угол наклона", { unit: "°" }),
  law: column("Law", "Закон", "distribution|распределение|закон распределения|закон рассеяния"),
  alpha: column("Asymmetry", "Асимметрия", "α|αi|альфа|коэффициент асимметрии"),
  cpk: column("Cpk", "Cpk", "индекс воспроизводимости"),
  kind: column("Kind", "Вид", "вид размера|вид звена|поверхность"),
  role: column("Role", "Роль", "роль звена"),
  // These stand in for a column above when it is absent and they hold what it would.
  type: column("Type", "Тип", "тип звена|характер|характер звена"),
  angle: column("Angle", "Угол", "углы", { unit: "°" }),
  tolerance: column("Tolerance", "Допуск", "T|Ti|tol|допуск звена"),
  grade: column("Grade", "Квалитет", "точность"),
  symbol: column("Symbol", "Обозначение", "designation"),
  description: column("Description", "Наименование", "название"),
};

export type LinkKey = keyof typeof LINK_COLUMNS;

export const LAW_NAMES: Readonly<Record<Law, Phrase>> = {
  normal: { en: "normal", ru: "нормальный" },
  triangular: { en: "triangular", ru: "треугольный" },
  uniform: { en: "uniform", ru: "равномерный" },
};

export const KIND_NAMES: Readonly<Record<LinkKind, Phrase>> = {
  hole: { en: "hole", ru: "отверстие" },
  shaft: { en: "shaft", ru: "вал" },
  other: { en: "other", ru: "прочее" },
};

export const ROLE_NAMES: Readonly<Record<LinkRole, Phrase>> = {
  balance: { en: "balance", ru: "увязочное" },
  fixed: { en: "fixed", ru: "заданное" },
};

export const LAWS = new Vocabulary<Law>(LINK_COLUMNS.law.title, {
  normal: [LAW_NAMES.normal.ru, "gauss", "gaussian", "норм", "нормальное", "Гаусса"],
  triangular: [LAW_NAMES.triangular.ru, "triangle", "Simpson", "треуг", "треугольное", "треугольника", "Симпсона"],
  uniform: [LAW_NAMES.uniform.ru, "rectangular", "равн", "равномерное", "равной вероятности", "равновероятный"],
});

export const KINDS = new Vocabulary<LinkKind>(LINK_COLUMNS.kind.title, {
  hole: [KIND_NAMES.hole.ru, "internal", "отв", "охватывающий", "охватывающее"],
  shaft: [KIND_NAMES.shaft.ru, "external", "охватываемый", "охватываемое"],
  other: [KIND_NAMES.other.ru, "прочий", "прочие", "остальные", "другое", "уступ"],
});

export const ROLES = new Vocabulary<LinkRole>(LINK_COLUMNS.role.title, {
  fixed: [ROLE_NAMES.fixed.ru, "bought", "standard", "задано", "покупное", "стандартное", "известное", "фиксированное"],
  balance: [
    ...[ROLE_NAMES.balance.ru, "balancing", "compensator", "unknown", "увязывающее", "корректирующее", "зависимое"],
    ...["регулирующее", "компенсатор", "компенсирующее", "неизвестное", "искомое"],
  ],
});

export const DIRECTIONS = new Vocabulary<"+" | "-">(LINK_COLUMNS.ratio.title, {
  "+": [
    "increasing",
    "increase",
    "increasing link",
    "увеличивает",
    "увеличивающее звено",
    "incr",
    "inc",
    "plus",
    "→",
    "ув",
    "увел",
    "увелич",
    "увеличивающее",
    "увеличивающий",
    "плюс",
  ],
  "-": [
    "decreasing",
    "decrease",
    "decreasing link",
    "уменьшает",
    "уменьшающее звено",
    "decr",
    "dec",
    "minus",
    "←",
    "ум",
    "умен",
    "уменьш",
    "уменьшающее",
    "уменьшающий",
    "минус",
  ],
});
