import { invalid } from "./message";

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
  ratioMissing: invalid(
    "The link has no ratio. Enter +1 for an increasing link or -1 for a decreasing one; leave the closing link out.",
    "У звена нет передаточного отношения. Укажите +1 для увеличивающего звена или -1 для уменьшающего; замыкающее звено не вносите.",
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
    '"{name}" looks like the closing link or a total. Leave this row out.',
    "«{name}» похоже на замыкающее звено или итог. Исключите эту строку.",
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
};
