import { invalid } from "./message";

/** Files and the command line. The command puts the name of the file or the option in front. */
export const FILE_MESSAGES = {
  pathMissing: invalid("There is no such file or folder.", "Такого файла или папки нет."),
  pathIsFolder: invalid("This is a folder, not a file.", "Это папка, а не файл."),
  pathDenied: invalid(
    "Access is denied. Close the file in other programs, or check the permissions.",
    "Нет доступа. Закройте файл в других программах или проверьте права.",
  ),
  systemRefused: invalid("The system refused: {cause}.", "Отказ системы: {cause}."),
  fileTooLarge: invalid(
    "The file is too large. Save the table alone in a new file.",
    "Файл слишком велик. Сохраните в новый файл одну только таблицу.",
  ),
  notATableFile: invalid(
    "The file is damaged, has a password or is of another format. Save it as .xlsx or .csv.",
    "Файл повреждён, защищён паролем или имеет другой формат. Сохраните его как .xlsx или .csv.",
  ),
  encodingUnclear: invalid(
    "The text is not in {tried}. Save it as UTF-8, or name its encoding, as in --encoding cp866.",
    "Текст не в кодировке {tried}. Сохраните его в UTF-8 или укажите кодировку, например --encoding cp866.",
  ),
  quoteUnclosed: invalid(
    "A quotation mark opens a cell but does not close it. Close it or remove it.",
    "Кавычка открывает ячейку, но не закрывает её. Закройте кавычку или удалите её.",
  ),
  rowTooWide: invalid(
    "The row has more cells than the header. If commas are decimal marks here, separate the cells with semicolons.",
    "В строке больше ячеек, чем в заголовке. Если запятые здесь десятичные, разделите ячейки точкой с запятой.",
  ),
  commasInDoubt: invalid(
    "The commas could be decimal marks or separators. Write decimal points, or separate the cells with semicolons.",
    "Запятые можно понять и как десятичные, и как разделители. Пишите десятичные точки или разделите ячейки точкой с запятой.",
  ),
  formulaNotComputed: invalid(
    "The formula in {cell} has no stored value. Open the workbook in a spreadsheet and save it.",
    "У формулы в {cell} нет сохранённого значения. Откройте книгу в табличном редакторе и сохраните её.",
  ),
  notAList: invalid("A list is one column or one row.", "Список должен занимать один столбец или одну строку."),
  outputIsInput: invalid(
    "The result would overwrite its own input. Choose another name.",
    "Результат затёр бы исходные данные. Выберите другое имя.",
  ),
  folderNotEmpty: invalid(
    "The folder is not empty. Remove it, or name another with --out.",
    "Папка не пуста. Удалите её или укажите другую в --out.",
  ),
  notBuilt: invalid("The add-in is not built. Run npm run build.", "Надстройка не собрана. Выполните npm run build."),

  unknownOption: invalid("There is no such option. Use: {known}.", "Такого параметра нет. Допустимо: {known}."),
  optionNeeded: invalid("Give {what}. See {help}.", "Укажите {what}. См. {help}."),
  optionRepeated: invalid("It is given more than once. Leave one.", "Указано несколько раз. Оставьте одно значение."),
  optionValueMissing: invalid("A value must follow.", "Не указано значение."),
  optionValueExtra: invalid("This option takes no value.", "Этот параметр пишется без значения."),
  optionsConflict: invalid("{first} does not go with {second}.", "{first} не сочетается с {second}."),
  reportOnly: invalid(
    "{option} needs a report: add --out report.docx.",
    "Для {option} нужен отчёт: добавьте --out отчёт.docx.",
  ),
  unknownOutput: invalid("The name must end in .docx or .xlsx.", "Имя должно оканчиваться на .docx или .xlsx."),
  extraArgument: invalid('"{text}" is one argument too many.', "Лишний аргумент «{text}»."),
  badPort: invalid("A port is a whole number from 0 to 65535.", "Порт — целое число от 0 до 65535."),
  portTaken: invalid("The port is in use. Name another.", "Порт занят. Укажите другой."),
  badSiteAddress: invalid(
    "Excel needs the HTTPS address of a folder, such as https://example.org/kvalitet/, with no password, ? or #.",
    "Excel нужен HTTPS-адрес папки, например https://example.org/kvalitet/, без пароля, ? и #.",
  ),
  variantColumnsUnnamed: invalid(
    "The list needs a header that names its columns: {known}.",
    "Списку нужен заголовок с именами столбцов: {known}.",
  ),
};
