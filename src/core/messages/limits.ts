import { invalid, unavailable } from "./message";

export const LIMIT_MESSAGES = {
  sizeBeyondStandard: unavailable(
    "ISO 286 covers sizes up to 3150 mm, not {size} mm.",
    "ГОСТ 25346 (ISO 286) охватывает размеры до 3150 мм, а не {size} мм.",
  ),
  gradeAbsent: unavailable(
    "The standard has no IT{grade} at {size} mm: IT01 and IT0 end at 500 mm.",
    "В стандарте нет IT{grade} для размера {size} мм: IT01 и IT0 установлены до 500 мм.",
  ),
  tooSmallFor: unavailable(
    "The standard does not use {name} for a size as small as {size} mm. Choose another one.",
    "Стандарт не применяет {name} для столь малого размера, как {size} мм. Выберите другое поле или квалитет.",
  ),
  letterAbsent: unavailable(
    "The standard has no {name} at {size} mm: this letter exists over {over} up to {upTo} mm.",
    "В стандарте нет поля {name} для размера {size} мм: это отклонение установлено свыше {over} до {upTo} мм.",
  ),
  letterLacksGrade: unavailable(
    "The standard has no {name} at {size} mm: there this letter goes only with grades {first} to {last}.",
    "В стандарте нет поля {name} для размера {size} мм: это отклонение сочетается здесь только с квалитетами от {first} до {last}.",
  ),
  deviationsContradictClass: invalid(
    "{name} at {size} mm is {upper}/{lower}, which contradicts the deviations written beside it. Correct or remove them.",
    "Поле {name} для размера {size} мм — это {upper}/{lower}, что противоречит указанным рядом отклонениям. Исправьте или уберите их.",
  ),
  dimensionLacksClass: unavailable(
    "This dimension has no tolerance class to write. Ask for form 2, or find its class with TOL.CLASS.",
    "У этого размера не указано поле допуска. Выберите форму 2 или найдите поле функцией TOL.CLASS.",
  ),
  classExpected: invalid(
    '"{text}" has no tolerance class. Give a class such as H7 or d10.',
    "В записи «{text}» нет поля допуска. Укажите поле, например H7 или d10.",
  ),
  finerThanAnyGrade: unavailable(
    "No grade is as fine as {tolerance} mm at {size} mm: the finest has {finest} mm. Check that the tolerance is in mm.",
    "Для размера {size} мм нет квалитета с допуском не более {tolerance} мм: самый точный даёт {finest} мм. Проверьте, что допуск указан в мм.",
  ),
  noSuchClass: unavailable(
    "No class has the deviations {upper}/{lower} at {size} mm. Check that they are in mm; TOL.GRADE gives the nearest finer grade.",
    "Для размера {size} мм нет поля допуска с отклонениями {upper}/{lower}. Проверьте, что они указаны в мм; ближайший более точный квалитет даёт TOL.GRADE.",
  ),
  partContradictsClass: invalid(
    "The class {name} contradicts the kind of part given: a capital means a hole, a small letter a shaft. Correct one of them.",
    "Поле {name} противоречит указанному виду детали: прописная буква — отверстие, строчная — вал. Исправьте одно из них.",
  ),
  measuredNotASize: invalid(
    "The measured size {value} is not above zero. Give the size itself in mm, not its deviation.",
    "Действительный размер {value} не больше нуля. Укажите сам размер в мм, а не его отклонение.",
  ),
  noGeneralTolerance: unavailable(
    "ISO 2768-1 has no tolerance of class {name} at {size} mm. State this size's deviations on the drawing.",
    "В ГОСТ 30893.1 (ISO 2768-1) нет допуска класса {name} для размера {size} мм. Укажите отклонения этого размера на чертеже.",
  ),
  noNormalSize: unavailable(
    "Normal sizes are tabled from {smallest} to {largest} mm, not at {size} mm. Check that the size is in mm.",
    "Нормальные размеры даны от {smallest} до {largest} мм, а не для {size} мм. Проверьте, что размер указан в мм.",
  ),
  leastAboveGreatest: invalid(
    "The least value {min} is above the greatest, {max}. Give the least first, and check the signs.",
    "Наименьшее значение {min} больше наибольшего {max}. Наименьшее указывают первым; проверьте и знаки.",
  ),
  noFitWithin: unavailable(
    "No fit keeps its clearance within {min} to {max} mm at {size} mm. Widen the range, or use selective assembly.",
    "Для размера {size} мм нет посадки с зазором в пределах от {min} до {max} мм. Расширьте пределы или примените селективную сборку.",
  ),
  noRecommendedFitWithin: unavailable(
    'No recommended fit keeps its clearance within {min} to {max} mm at {size} mm. Widen the range, or search every fit with the option "all".',
    "Для размера {size} мм нет рекомендуемой посадки с зазором в пределах от {min} до {max} мм. Расширьте пределы или ищите среди всех посадок: параметр «все».",
  ),
};
