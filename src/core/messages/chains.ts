import { invalid, unavailable } from "./message";

export const CHAIN_MESSAGES = {
  noDeviations: invalid(
    "The links have no deviations, and a tolerance alone does not say where the zone lies. Give the upper and lower deviations, or a class.",
    "У звеньев нет отклонений, а один допуск не задаёт положения поля. Укажите верхнее и нижнее отклонения или поле допуска.",
  ),
  rowsNumbered: invalid(
    "The first column counts 1, 2, 3, so it may be row numbers rather than sizes. Leave it out, or add a header.",
    "В первом столбце стоят 1, 2, 3: это могут быть номера строк, а не размеры. Исключите его или добавьте заголовок.",
  ),
  threeBareColumns: invalid(
    "Three columns of numbers can be read in more than one way. Add a header, or give only the nominal and the ratio.",
    "Три столбца чисел можно прочесть по-разному. Добавьте заголовок или оставьте только номинал и передаточное отношение.",
  ),
  nominalMissing: invalid(
    "The link has no nominal size. Enter it, or 0 for an offset or a runout.",
    "У звена нет номинального размера. Введите его; для смещения или биения — 0.",
  ),
  ratioMissing: invalid(
    "The link has no ratio. Enter +1 for an increasing link or -1 for a decreasing one; leave the closing link out.",
    "У звена нет передаточного отношения. Укажите +1 для увеличивающего звена или -1 для уменьшающего; замыкающее звено не вносите.",
  ),
  ratioUnnamed: invalid(
    'The table has no ratios, but its column "{header}" has minus signs. If that is the ratio, head it "ratio"; if not, add a ratio column.',
    "В таблице нет передаточных отношений, но в столбце «{header}» есть минусы. Если это они, назовите столбец «ξ»; если нет, добавьте такой столбец.",
  ),
  unreadableRatio: invalid(
    '"{text}" is not a ratio. Enter a number, + or -, increasing or decreasing.',
    "«{text}» — не передаточное отношение. Укажите число, + или -, ув или ум.",
  ),
  negativeNominal: invalid(
    "The nominal is negative in a table that has ratios. Enter it without the sign, and the direction as the ratio.",
    "Номинал отрицателен, а в таблице есть передаточные отношения. Введите его без знака, а направление задайте отношением.",
  ),
  closingAmongLinks: invalid(
    '"{name}" looks like the closing link or a total. Leave this row out, or rename it if it is a link.',
    "«{name}» похоже на замыкающее звено или итог. Исключите эту строку, а если это составляющее звено, переименуйте его.",
  ),
  linkGivenTwice: invalid(
    "The link's size or deviations are given twice, and differ. Leave one.",
    "Размер или отклонения звена заданы дважды и не совпадают. Оставьте одно.",
  ),
  dimensionUnderUnit: invalid(
    "A dimension with its deviations is read in mm only, but the header names another unit. Change the header, or use separate columns.",
    "Размер с отклонениями читается только в мм, а в заголовке другая единица. Измените заголовок или разнесите данные по столбцам.",
  ),
  linkTooLong: invalid(
    "{value} is beyond the limit of {limit} for a link. Check the number and its unit; Excel also turns an entry like 45E8 into a number, so type it as 45 E8.",
    "{value} больше предела {limit} для звена. Проверьте число и единицу измерения; кроме того, Excel превращает запись вида 45E8 в число: пишите 45 E8.",
  ),
  linkValueRange: invalid(
    "{what} must be from {least} to {greatest}, not {value}.",
    "{what}: нужно число от {least} до {greatest}, а не {value}.",
  ),
  unreadableAngle: invalid(
    `"{text}" is not an angle. Write it like 30°15', -10' or 45°±20', with minutes and seconds below 60.`,
    "«{text}» — не угол. Пишите так: 30°15', -10' или 45°±20'; минут и секунд должно быть меньше 60.",
  ),
  anglesAndLengths: invalid(
    "The chain mixes angles and lengths. Write every angle with its ° or ' sign; to join both kinds, use CHAIN.FORMULA.",
    "В цепи смешаны углы и длины. Пишите каждый угол со знаком ° или '; для цепи из тех и других есть CHAIN.FORMULA.",
  ),
  micrometresOfAngle: invalid(
    "An angle cannot be given in µm. Remove the option um, or use dms.",
    "Угол нельзя выразить в мкм. Уберите параметр «мкм» или укажите dms.",
  ),
  riskFactorRange: invalid(
    "The risk factor t must be from {least} to {greatest}; {t} looks like a percentage. A risk of 0.27% is t = 3, and 1% is 2.576.",
    "Коэффициент риска t должен быть от {least} до {greatest}; {t} похоже на проценты. Риску 0,27 % отвечает t = 3, риску 1 % — 2,576.",
  ),
  riskRange: invalid(
    "The risk must be from {least} to {greatest}%, not {risk}. It is the share of assemblies allowed outside the limits.",
    "Риск должен быть от {least} до {greatest} %, а не {risk}. Это доля изделий, которым позволено выйти за пределы.",
  ),
  riskGivenTwice: invalid(
    "A risk of {risk}% means t = {expected}, not {t}. Clear one of the two.",
    "Риску {risk} % отвечает t = {expected}, а не {t}. Очистите одно из двух полей.",
  ),
  limitsReversed: invalid(
    "The smallest size {min} is above the largest, {max}. Swap them, or skip the one you do not need.",
    "Наименьший размер {min} больше наибольшего {max}. Поменяйте их местами или пропустите ненужный.",
  ),
  linkWithoutDeviations: invalid(
    "The link has no deviations, though the others have. Add them, or ±0 if it is exact; if Excel made a number of an entry like 2E4, type it as 2 E4.",
    "У звена нет отклонений, хотя у других они есть. Укажите их или ±0 для точного размера; если Excel превратил запись вида 2E4 в число, пишите 2 E4.",
  ),
  limitsMissing: invalid(
    "Give the smallest allowed size of the closing link, the largest, or both.",
    "Укажите наименьший допустимый размер замыкающего звена, наибольший или оба.",
  ),
  rejectsWithoutLimits: unavailable(
    "There are no rejects without limits. Give the smallest allowed size, the largest, or both.",
    "Без пределов доля брака не определена. Укажите наименьший допустимый размер, наибольший или оба.",
  ),
  closingToleranceZero: unavailable(
    "The closing link's deviations are equal, which leaves it no tolerance. Move them apart.",
    "Отклонения замыкающего звена равны, то есть допуска у него нет. Задайте разные отклонения.",
  ),
  balanceMissing: invalid(
    'No link is marked as the compensator or the unknown one. Add a column "role" and write "balance" in that link\'s row.',
    "Не отмечен компенсатор или искомое звено. Добавьте столбец «Роль» и напишите в строке этого звена «увязочное».",
  ),
  balanceRepeated: invalid(
    'Only one link can have the role "balance". Clear it in the others.',
    "Увязочным может быть только одно звено. Уберите эту роль у остальных.",
  ),
  balanceWithoutEffect: invalid(
    "This link is square to the closing link, so it cannot balance the chain. Choose another.",
    "Это звено перпендикулярно замыкающему и не может увязать цепь. Выберите другое.",
  ),
  fixedWithoutDeviations: invalid(
    "A fixed link keeps its own deviations, but has none. Enter them, or clear its role.",
    "Заданное звено сохраняет свои отклонения, но они не указаны. Введите их или уберите роль.",
  ),
  nothingToAllocate: invalid(
    "Every link that affects the closing link is fixed, so there is nothing to allocate. Free one, or check the chain instead.",
    "Все звенья, влияющие на замыкающее, заданы: распределять нечего. Освободите одно из них или выполните проверочный расчёт.",
  ),
  mrssNotAllocated: invalid(
    "Modified RSS only checks a chain. Allocate by maxmin or prob.",
    "Уточнённый RSS годится только для проверки. Распределяйте допуски методом maxmin или prob.",
  ),
  rulesConflict: invalid(
    "Give only one of the options grade, mixed and equal.",
    "Укажите только один из параметров grade, mixed и equal.",
  ),
  anglesHaveNoGrades: invalid(
    "Grades apply to lengths only. Allocate an angular chain by equal tolerances (option equal).",
    "Квалитеты относятся только к длинам. Угловую цепь рассчитывайте способом равных допусков (параметр equal).",
  ),
  fixedLinksUseAll: unavailable(
    "The fixed links alone use {used} of the {allowed} allowed. Widen the closing link, buy more accurate parts, or use fitting or shims.",
    "Одни заданные звенья занимают {used} из допустимых {allowed}. Расширьте допуск замыкающего звена, возьмите более точные покупные детали или примените пригонку либо регулирование.",
  ),
  toleranceTooFine: unavailable(
    "The closing link's tolerance is too small to share among the links: none could be made. Widen it, or use selective assembly, fitting or shims.",
    "Допуск замыкающего звена слишком мал: звенья с такой точностью не изготовить. Расширьте его или примените селективную сборку, пригонку либо регулирование.",
  ),
  knownLinksUseAll: unavailable(
    "The known links alone use {used} of the {allowed} allowed. Tighten them, or widen the closing link.",
    "Одни известные звенья занимают {used} из допустимых {allowed}. Ужесточите их допуски или расширьте допуск замыкающего звена.",
  ),
  unknownLinkNegative: unavailable(
    "The unknown link comes out negative, {nominal}. Check its ratio and the closing link's nominal.",
    "Искомое звено получается отрицательным: {nominal}. Проверьте его передаточное отношение и номинал замыкающего звена.",
  ),
  compensatorTooCoarse: unavailable(
    "The compensator's own tolerance uses {used} of the {allowed} allowed, which leaves no step. Make it more accurately, or widen the closing link.",
    "Допуск самого компенсатора занимает {used} из допустимых {allowed}, и на ступень ничего не остаётся. Ужесточите его или расширьте допуск замыкающего звена.",
  ),
  compensatorVanishes: unavailable(
    "The compensator would have to be as small as {size}. Increase its nominal, and change another link to match.",
    "Размер компенсатора пришлось бы довести до {size}. Увеличьте его номинал, изменив соответственно другое звено.",
  ),
  tooManyToList: unavailable(
    "This takes {count} groups or sizes, and at most {limit} are listed. Tighten the links, widen the closing link, or use fitting.",
    "Потребуется групп или ступеней: {count}, а выводится не более {limit}. Ужесточите допуски звеньев, расширьте допуск замыкающего или примените пригонку.",
  ),
  trialsRange: invalid(
    "The number of trials must be a whole number from 1 to {limit}, not {trials}.",
    "Число испытаний должно быть целым от 1 до {limit}, а не {trials}.",
  ),
  tooManyDraws: invalid(
    "With {links} links at most {limit} trials are run. Ask for fewer, or use CHAIN.REJECT, which needs none.",
    "При числе звеньев {links} выполняется не более {limit} испытаний. Уменьшите их число или примените CHAIN.REJECT: ей испытания не нужны.",
  ),
  seedNotWhole: invalid(
    "The seed must be a whole number, not {seed}.",
    "Начальное число генератора должно быть целым, а не {seed}.",
  ),
  formulaUnreadable: invalid(
    'The formula cannot be read at "{token}". Join link names with + - * / ^ and brackets, as in 2*L*cos(phi).',
    "Формулу не удаётся прочесть на «{token}». Соединяйте имена звеньев знаками + - * / ^ и скобками, например 2*L*cos(phi).",
  ),
  formulaUnfinished: invalid(
    "The formula ends too soon: a name, a number or a closing bracket is missing.",
    "Формула не закончена: не хватает имени, числа или закрывающей скобки.",
  ),
  formulaName: invalid(
    'The formula names "{name}", but no link is called that. Check the spelling; put a name that has spaces in [brackets].',
    "В формуле есть «{name}», но такого звена нет. Проверьте написание; имя с пробелами берите в [скобки].",
  ),
  formulaFunction: invalid(
    'The formula has no function "{name}". Use one of: {known}.',
    "В формуле не может быть функции «{name}». Допустимо: {known}.",
  ),
  formulaArguments: invalid(
    'The number of arguments of "{name}" must be {count}. Separate them with a semicolon.',
    "Число аргументов «{name}» должно быть равно {count}. Разделяйте их точкой с запятой.",
  ),
  linkNameRepeated: invalid(
    'The name "{name}" fits two different links. Rename one.',
    "Имя «{name}» подходит к двум разным звеньям. Переименуйте одно из них.",
  ),
  formulaUndefined: unavailable(
    "The formula has no usable value at the nominal sizes: look for a division by zero or the root of a negative number.",
    "При номинальных размерах формула не имеет значения: проверьте, нет ли деления на нуль или корня из отрицательного числа.",
  ),
  formulaNotSmooth: unavailable(
    "The formula has no derivative by this link at the nominal sizes, so it cannot be made linear. Check the nominals.",
    "При номинальных размерах у формулы нет производной по этому звену, и линеаризовать её нельзя. Проверьте номиналы.",
  ),
};
