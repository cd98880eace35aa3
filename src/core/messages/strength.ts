import { invalid, unavailable } from "./message";

const SCHEME_MESSAGES = {
  magnitudeTooSmall: invalid("{what}: the number is too small to be meant.", "{what}: число неправдоподобно мало."),
  arrowAndSign: invalid(
    "The direction is given twice, by an arrow and by a minus. Enter the magnitude, and turn the arrow if need be.",
    "Направление задано дважды: стрелкой и минусом. Введите модуль и при необходимости разверните стрелку.",
  ),
  twinWithoutUnit: invalid(
    'The header "{named}" names a unit, but "{bare}" does not. Give both the same unit.',
    "В заголовке «{named}» единица указана, а в «{bare}» — нет. Укажите в обоих одну и ту же.",
  ),
  arrowsDiffer: invalid(
    "The row has two opposite arrows. Leave one.",
    "В строке две встречные стрелки. Оставьте одну.",
  ),
  cellNotUsed: invalid(
    'A row of the kind "{kind}" does not use "{name}". Clear that cell, or change the kind.',
    "В строке вида «{kind}» столбец «{name}» не используется. Очистите ячейку или измените вид.",
  ),
  samePlaceTwice: invalid(
    "Another row already stands at x = {x} m. Move or remove one of the two.",
    "В точке x = {x} м уже есть такой же элемент. Сдвиньте или удалите один из двух.",
  ),
  noLoad: unavailable("Nothing loads the member. Add a load.", "Стержень не нагружен. Добавьте нагрузку."),
  noSuchSegment: unavailable(
    "There is no segment {segment}: they are numbered 1 to {count}.",
    "Участка {segment} нет: они нумеруются от 1 до {count}.",
  ),
};

const BEAM_MESSAGES = {
  offTheBeam: invalid(
    "x = {x} m is off the beam, which runs from 0 to {length} m. Correct the position or the length.",
    "Точка x = {x} м лежит вне балки (от 0 до {length} м). Исправьте координату или длину.",
  ),
  loadEndsBeforeStart: invalid(
    "The load starts at {x} m, so it cannot end at {x2} m. Give its right end as x2.",
    "Нагрузка начинается в точке {x} м и не может кончаться в точке {x2} м. Укажите в x2 её правый конец.",
  ),
  uniformLoadVaries: invalid(
    'A distributed load is uniform, but this one has two values. Clear the second, or use the kind "linear".',
    "У равномерной нагрузки указаны два разных значения. Очистите второе или выберите вид «линейная».",
  ),
  hingeAtEnd: invalid(
    "A hinge joins two parts of the beam, so it cannot be at an end. For a support use pin or roller.",
    "Шарнир соединяет две части балки и не может стоять на её конце. Для опоры выберите подвижную или неподвижную.",
  ),
  momentAtHinge: invalid(
    "A couple or a fixed support at the hinge x = {x} m could act on either part. Move it a little to its side.",
    "Момент или заделка в шарнире x = {x} м может относиться к любой из двух частей. Немного сдвиньте в нужную сторону.",
  ),
  mechanism: unavailable(
    "The beam is a mechanism: from {from} to {to} m it can move freely. Add a support, fix an end or remove a hinge.",
    "Балка — механизм: часть от {from} до {to} м может свободно двигаться. Добавьте опору или заделку либо уберите шарнир.",
  ),
  noSuchSupport: unavailable(
    "There is no support {number}: the beam has {count}.",
    "Опоры {number} нет: у балки их {count}.",
  ),
  supportNotFixed: unavailable(
    "Support {number} is not fixed, so it has no couple. Supports are numbered from the left.",
    "Опора {number} — не заделка, реактивного момента в ней нет. Опоры нумеруются слева.",
  ),
  noMomentPeak: unavailable(
    "Right of x = {x} m the shear force does not pass smoothly through zero.",
    "Правее x = {x} м поперечная сила нигде не проходит плавно через нуль.",
  ),
  unreadableProfile: invalid(
    '"{text}" is not a rolled section. Write it like I20, U16a or 2U20.',
    "«{text}» — не прокатный профиль. Пишите так: двутавр 20, швеллер 16а или 2U20.",
  ),
  noSuchProfile: unavailable(
    "{standard} has no number {number}. It has: {known}.",
    "В {standard} нет номера {number}. Есть: {known}.",
  ),
  pairHasNoFigure: unavailable(
    "{item} of a pair depends on its spacing. Ask for one piece.",
    "{item} пары профилей зависит от расстояния между ними. Укажите один профиль.",
  ),
  overstressOutOfRange: invalid(
    "The overstress must be from 0 to 50%. In a function it is a fraction: 0.05 for 5%.",
    "Перенапряжение должно быть от 0 до 50 %. В функции его задают долей: 0,05 для 5 %.",
  ),
  noSectionLargeEnough: unavailable(
    "The load is too large for any section: {moment} kN·m needs W = {required} cm³, and the largest ({family}) has {largest}. Reduce the load or take another kind of section.",
    "Нагрузка велика для любого сечения: при {moment} кН·м нужен W = {required} см³, а у наибольшего ({family}) — {largest}. Уменьшите нагрузку или выберите другой вид сечения.",
  ),
  noSectionPassesCheck: unavailable(
    "The shear force is too large for any section: the web of the largest ({family}) is at {stress} MPa. Reduce the load or take another kind of section.",
    "Поперечная сила велика для любого сечения: в стенке наибольшего ({family}) — {stress} МПа. Уменьшите нагрузку или выберите другой вид сечения.",
  ),
};

const SHAFT_MESSAGES = {
  boreTooLarge: invalid(
    "The bore, {bore} mm, must be from 0 to less than the diameter, {diameter} mm.",
    "Отверстие ({bore} мм) должно быть не меньше нуля и меньше диаметра ({diameter} мм).",
  ),
  hollowRatio: invalid(
    "D/d is the outer diameter over the bore, so it must be above 1, not {ratio}.",
    "D/d — отношение наружного диаметра к внутреннему, оно должно быть больше 1, а не {ratio}.",
  ),
  driverOnPulley: invalid(
    "A driven pulley already stands at x = {x} m. Put the driving one elsewhere.",
    "В точке x = {x} м уже стоит ведомый шкив. Поставьте ведущий в другое место.",
  ),
  twoBearings: invalid("Give the positions of exactly two bearings.", "Укажите координаты ровно двух подшипников."),
  bearingsCoincide: unavailable(
    "Both bearings stand at one place, so the shaft is a mechanism. Move them apart.",
    "Оба подшипника стоят в одной точке, и вал — механизм. Разнесите их.",
  ),
  offTheShaft: invalid(
    "x = {x} m is off the shaft, which runs from {from} to {to} m.",
    "Точка x = {x} м лежит вне вала (от {from} до {to} м).",
  ),
  torquesUnbalanced: invalid(
    "The torques do not balance: their sum is {sum} kN·m. Driving and driven ones need opposite signs and equal totals.",
    "Крутящие моменты не уравновешены: их сумма {sum} кН·м. У ведущих и ведомых должны быть разные знаки и равные суммы.",
  ),
  powerUnbalanced: invalid(
    "The torques do not balance: the shaft takes in {input} kW and gives out {output} kW. Make the two equal.",
    "Крутящие моменты не уравновешены: вал принимает {input} кВт, а отдаёт {output} кВт. Уравняйте мощности.",
  ),
  tensionRatio: invalid(
    "The tight side of a belt pulls harder than the slack one, so their ratio must be above 1, not {ratio}.",
    "Ведущая ветвь ремня натянута сильнее ведомой: их отношение должно быть больше 1, а не {ratio}.",
  ),
};

const FATIGUE_MESSAGES = {
  quantityMissing: invalid('Add a row "{name}" with its value.', "Добавьте строку «{name}» со значением."),
  quantityRepeated: invalid('"{name}" is given twice. Leave one.', "Величина «{name}» задана дважды. Оставьте одну."),
  asymmetryOutOfRange: invalid(
    "The stress ratio R must be from -1 to 1, not {ratio}: divide by the stress of greater magnitude.",
    "Коэффициент асимметрии R должен быть от -1 до 1, а не {ratio}: делите на большее по модулю напряжение.",
  ),
  sensitivityOutOfRange: invalid(
    "The factor ψ must be from 0 to 1, not {value}. Check it and the ultimate strength.",
    "Коэффициент ψ должен быть от 0 до 1, а не {value}. Проверьте его и предел прочности.",
  ),
  enduranceAboveUltimate: invalid(
    "The endurance limit, {limit} MPa, must be below the ultimate strength, {ultimate} MPa.",
    "Предел выносливости ({limit} МПа) должен быть меньше предела прочности ({ultimate} МПа).",
  ),
  concentrationBelowOne: invalid(
    "{what} cannot be below 1, but is {value}.",
    "{what} не может быть меньше 1: {value}.",
  ),
  noCyclicStress: unavailable(
    "There is no varying stress of this kind, so it has no safety factor. Check the loads.",
    "Переменных напряжений этого вида нет, поэтому нет и коэффициента запаса. Проверьте нагрузки.",
  ),
  holeTooLarge: unavailable(
    "The table of net sections covers d1/d from 0 to 0.6, not {ratio}. Take a smaller hole or a larger shaft.",
    "Таблица ослабленных сечений охватывает d1/d от 0 до 0,6, а не {ratio}. Уменьшите отверстие или увеличьте вал.",
  ),
  noEstimate: unavailable(
    "The estimate of {name} does not hold for these data. Read the factor off a chart.",
    "Оценка коэффициента {name} при таких данных неприменима. Возьмите его по графику.",
  ),
};

export const STRENGTH_MESSAGES = { ...SCHEME_MESSAGES, ...BEAM_MESSAGES, ...SHAFT_MESSAGES, ...FATIGUE_MESSAGES };
