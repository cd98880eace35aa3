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
};
