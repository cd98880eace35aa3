import { invalid } from "./message";

export const NOTATION_MESSAGES = {
  valueMissing: invalid("{what}: enter a value.", "{what}: введите значение."),
  notANumber: invalid('{what}: "{text}" is not a number.', "{what}: «{text}» — не число."),
  notPositive: invalid("{what} must be above zero, not {value}.", "{what}: нужно число больше нуля, а не {value}."),
  numberTooLarge: invalid("{what}: the number is too large to be meant.", "{what}: число неправдоподобно велико."),
  textTooLong: invalid("The text is longer than {limit} characters.", "Текст длиннее {limit} знаков."),
  unknownWord: invalid(
    '{what}: "{text}" is unknown. Use one of: {known}.',
    "{what}: «{text}» не распознано. Допустимо: {known}.",
  ),
  ambiguousItem: invalid(
    'The item "{text}" could be {known}: capitals mean the hole or nut, small letters the shaft or bolt.',
    "Величина «{text}» может означать {known}: прописные буквы — отверстие или гайка, строчные — вал или болт.",
  ),
  singleValueExpected: invalid("One value is needed here, not a range.", "Здесь нужно одно значение, а не диапазон."),
  rangesDiffer: invalid(
    "The ranges differ in shape: {first} and {second} cells. Give ranges of one shape, or a single value.",
    "Диапазоны разного размера: {first} и {second} ячеек. Укажите одинаковые диапазоны или одно значение.",
  ),
  numberForClass: invalid(
    "A tolerance class is needed, but this is the number {value}. Excel turns an entry like 45E8 into a number: type it with a space (45 E8) or into a cell formatted as text.",
    "Нужно поле допуска, а здесь число {value}. Excel превращает запись вида 45E8 в число: введите её с пробелом (45 E8) или в ячейку текстового формата.",
  ),
  unreadableDimension: invalid(
    '"{text}" is not a class or a dimension. Write it like H8, 60H8, 20±0.1 or 9 -0.05/-0.15.',
    "«{text}» — не поле допуска и не размер. Пишите так: H8, 60H8, 20±0,1 или 9 -0,05/-0,15.",
  ),
  unreadableFit: invalid(
    '"{text}" is not a fit. Write the hole, then the shaft: H7/g6 or 60 H7/g6.',
    "«{text}» — не посадка. Укажите отверстие, затем вал: H7/g6 или 60 H7/g6.",
  ),
  unknownLetter: invalid(
    'There is no fundamental deviation "{letter}". Holes are A to ZC and shafts a to zc, without I, L, O, Q and W.',
    "Основного отклонения «{letter}» не существует. Отверстия: от A до ZC, валы: от a до zc, кроме I, L, O, Q и W.",
  ),
  unknownGrade: invalid(
    'There is no grade "{text}". Grades are IT01, IT0 and IT1 to IT18.',
    "Квалитета «{text}» не существует. Квалитеты: IT01, IT0 и от IT1 до IT18.",
  ),
  upperBelowLower: invalid(
    "The upper deviation {upper} is below the lower one, {lower}. Give the upper one first, and check the signs.",
    "Верхнее отклонение {upper} меньше нижнего {lower}. Верхнее указывают первым; проверьте и знаки.",
  ),
  sizeMissing: invalid(
    "The nominal size is missing. Give it before the class (60H8) or separately.",
    "Не указан номинальный размер. Укажите его перед полем допуска (60H8) или отдельно.",
  ),
  sizesDiffer: invalid(
    "Two different sizes are given: {written} in the designation and {given} beside it. Leave one.",
    "Указаны два разных размера: {written} в обозначении и {given} отдельно. Оставьте один.",
  ),
};
