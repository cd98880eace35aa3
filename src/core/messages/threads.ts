import { invalid, unavailable } from "./message";

export const THREAD_MESSAGES = {
  unreadableThread: invalid(
    '"{text}" is not a metric thread. Write it like M24, M24x1-6g or M64x2-7H/8g.',
    "«{text}» — не обозначение метрической резьбы. Пишите так: M24, M24x1-6g или M64x2-7H/8g.",
  ),
  unknownThreadPosition: invalid(
    'Threads have no fundamental deviation "{position}". Nuts have E, F, G and H; bolts d, e, f, g and h.',
    "У резьбы нет основного отклонения «{position}». Для гайки есть E, F, G и H, для болта — d, e, f, g и h.",
  ),
  threadPositionsDiffer: invalid(
    "The two letters of {text} differ, but all diameters of a thread share one fundamental deviation. {meant} was probably meant.",
    "В поле {text} разные буквы, но основное отклонение у всех диаметров резьбы одно. Вероятно, имелось в виду {meant}.",
  ),
  threadLetterFirst: invalid(
    "In a thread's class the grade stands before the letter. {meant} was probably meant.",
    "В поле допуска резьбы степень точности пишут перед буквой. Вероятно, имелось в виду {meant}.",
  ),
  leadNotMultiple: invalid(
    "The lead {lead} mm is not two or more whole pitches of {pitch} mm. Write the lead first: M24x3(P1) or M24xPh3P1.",
    "Ход {lead} мм должен содержать целое число шагов по {pitch} мм, не меньше двух. Ход пишут первым: M24x3(P1) или M24xPh3P1.",
  ),
  pitchTooLarge: invalid(
    'A thread of {diameter} mm cannot have a pitch of {pitch} mm. After the "x" comes the pitch, not the length of the bolt.',
    "У резьбы диаметром {diameter} мм не может быть шага {pitch} мм. После «x» пишут шаг, а не длину болта.",
  ),
  noCoarsePitch: unavailable(
    "The standard has no coarse pitch for M{diameter}. Write the pitch after an x, as in M72x4.",
    "Для M{diameter} в стандарте нет крупного шага. Укажите шаг после x, например M72x4.",
  ),
  pitchGradeAbsent: unavailable(
    "There is no class {name}: the pitch diameter of a {part} has only grades {first} to {last}.",
    "Поля {name} не существует: для среднего диаметра {part} установлены степени точности от {first} до {last}.",
  ),
  crestGradeAbsent: unavailable(
    "There is no class {name}: the {diameter} has no grade {grade}, only {grades}. {meant} was probably meant.",
    "Поля {name} не существует: для {diameter} нет степени точности {grade}, есть только {grades}. Вероятно, имелось в виду {meant}.",
  ),
  threadFigureUntabled: unavailable(
    "The standard's tables have no {symbol} for {name}. Choose another class or pitch, or let the standard's formulas give it (option \"formula\").",
    "В таблицах стандарта нет {symbol} для {name}. Выберите другое поле допуска или шаг либо разрешите расчёт по формулам стандарта (параметр «formula»).",
  ),
  threadFigureAbsent: unavailable(
    "Neither the standard's tables nor its formulas give {symbol} for {name}. Choose another class, pitch or diameter.",
    "Ни таблицы, ни формулы стандарта не дают {symbol} для {name}. Выберите другое поле допуска, шаг или диаметр.",
  ),
  threadClassMissing: unavailable(
    "{item} needs the class of a {part}, and the designation has none. Add it, as in M24-6H/6g.",
    "Для {item} нужно поле допуска {part}, а в обозначении его нет. Добавьте его, например M24-6H/6g.",
  ),
  threadItemNotLimited: unavailable(
    "The standard sets no {item}: a nut's major diameter has only a lower limit, and a bolt's minor diameter only an upper one.",
    "Стандарт не нормирует {item}: наружный диаметр гайки ограничен только снизу, а внутренний диаметр болта — только сверху.",
  ),
  engagementAbsent: unavailable(
    "The standard's table has no lengths of engagement for a diameter of {diameter} mm with a pitch of {pitch} mm.",
    "В таблице стандарта нет длин свинчивания для диаметра {diameter} мм с шагом {pitch} мм.",
  ),
};
