import { invalid, unavailable } from "./message";

export const GAUGE_MESSAGES = {
  gaugeNeedsClass: invalid(
    '"{text}" names no tolerance class, and gauges go by the grade. Write it like 75 H7, 75 d8 or 75 H7/d8.',
    "В записи «{text}» нет поля допуска, а калибры зависят от квалитета. Пишите так: 75 H7, 75 d8 или 75 H7/d8.",
  ),
  threadGaugeNeedsClass: invalid(
    "Gauges go by the thread's tolerance class. Add it, as in M24-6H or M24-6g.",
    "Калибры зависят от поля допуска резьбы. Добавьте его, например M24-6H или M24-6g.",
  ),
  gaugePartUnclear: invalid(
    'A gauge checks one part. Give one class, or a fit with one of the options "{first}" and "{second}".',
    "Калибр проверяет одну деталь. Укажите одно поле допуска или посадку с одним из параметров: «{first}» или «{second}».",
  ),
  gaugePartAbsent: invalid(
    'The option "{part}" contradicts the class, which is the other part\'s. Remove it, or check the case of the letter.',
    "Параметр «{part}» противоречит полю допуска: оно относится к другой детали. Уберите его или проверьте регистр буквы.",
  ),
  gaugeMissing: invalid(
    "Name the gauge whose {item} is wanted: {known}.",
    "Укажите калибр, для которого нужна величина {item}: {known}.",
  ),
  gradeTooFineForGauges: unavailable(
    "{name} is finer than GOST 24853 covers: its gauges start at IT6. Check such a part with a measuring instrument.",
    "Поле {name} точнее, чем охватывает ГОСТ 24853: калибры установлены начиная с IT6. Такую деталь контролируют измерительным прибором.",
  ),
  gradeTooCoarseForGauges: unavailable(
    "{name} is coarser than GOST 24853 covers: its gauges end at IT17. Check such a part with a measuring instrument.",
    "Поле {name} грубее, чем охватывает ГОСТ 24853: калибры установлены до IT17. Такую деталь контролируют измерительным прибором.",
  ),
  sizeTooLargeForGauges: unavailable(
    "GOST 24853 covers sizes up to 500 mm, not {size} mm. Check such a part with a measuring instrument.",
    "ГОСТ 24853 охватывает размеры до 500 мм, а не {size} мм. Такую деталь контролируют измерительным прибором.",
  ),
  gaugeSizeNotPositive: unavailable(
    "The zone of {name} is too wide for a size of {size} mm: this gauge would be no larger than zero. Choose a finer class.",
    "Поле {name} слишком широко для размера {size} мм: размер этого калибра не больше нуля. Выберите более точное поле.",
  ),
  sphericalGaugeAbsent: unavailable(
    "GOST 24853 has no Hs for {name} at {size} mm. Use a plug with cylindrical faces.",
    "В ГОСТ 24853 нет допуска Hs для поля {name} при размере {size} мм. Возьмите пробку с цилиндрическими поверхностями.",
  ),
  checkGaugeForInnerPart: unavailable(
    "There is no {gauge} gauge for {name}: plugs have no check gauges, only GO and NOGO.",
    "Калибра {gauge} для поля {name} нет: для пробок контрольные калибры не предусмотрены, есть только ПР и НЕ.",
  ),
  gaugeItemAbsent: unavailable(
    'The standard sets no "{item}" for this gauge of {name}.',
    "Для этого калибра на поле {name} величина «{item}» стандартом не установлена.",
  ),
  threadGaugeRowAbsent: unavailable(
    "GOST 24997 covers pitch diameter tolerances over 24 up to 900 µm, and {name} needs the row for {tolerance} µm.",
    "ГОСТ 24997 охватывает допуски среднего диаметра свыше 24 до 900 мкм, а для поля {name} нужна строка для {tolerance} мкм.",
  ),
  checkPlugRowUnknown: unavailable(
    "TCP and m of GOST 18107-72 are known only for tolerances over 125 up to 315 µm, not for {tolerance} µm. Use GOST 24997, or your handbook's figures.",
    "TCP и m по ГОСТ 18107-72 известны только для допусков свыше 125 до 315 мкм, а не для {tolerance} мкм. Считайте по ГОСТ 24997 или возьмите значения из справочника.",
  ),
  gaugeParameterNegative: invalid(
    "{name} cannot be negative. Give its size without a sign, in µm.",
    "{name} не может быть отрицательным. Укажите значение без знака, в мкм.",
  ),
  gaugeParameterTooLarge: invalid(
    "{name} of {value} µm is more than the whole tolerance of the part, {tolerance} µm. Check it against the handbook.",
    "{name} = {value} мкм больше всего допуска детали, {tolerance} мкм. Сверьте значение со справочником.",
  ),
  gaugeZonesOverlap: invalid(
    "With these parameters the GO and NOGO gauges of {name} overlap, so no part would pass. Check them against the handbook.",
    "При таких параметрах поля калибров ПР и НЕ для {name} перекрываются, и годных деталей не будет. Сверьте их со справочником.",
  ),
  gaugeWornWhenNew: invalid(
    "With these parameters a new {gauge} gauge of {name} would be past its wear limit. Check them against the handbook.",
    "При таких параметрах новый калибр {gauge} для {name} выходит за границу износа. Сверьте их со справочником.",
  ),
};
