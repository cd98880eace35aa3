import { invalid } from "./message";

export const TABLE_MESSAGES = {
  tableEmpty: invalid("The table has no rows with data.", "В таблице нет строк с данными."),
  tableTooLong: invalid("The table has more than {limit} rows.", "В таблице больше {limit} строк."),
  columnRepeated: invalid(
    'The columns "{first}" and "{second}" mean the same. Leave one, or rename the other.',
    "Столбцы «{first}» и «{second}» означают одно и то же. Оставьте один или переименуйте другой.",
  ),
  columnMissing: invalid('The table has no column "{name}".', "В таблице нет столбца «{name}»."),
  unknownUnit: invalid(
    'The header "{header}" names a unit that does not suit this column. Use one of: {known}.',
    "В заголовке «{header}» указана единица, не подходящая этому столбцу. Допустимо: {known}.",
  ),
  unitInTitle: invalid(
    "The title names the unit {unit}, but units are read only from the header. Put it after the name of each column it applies to, or remove it from the title.",
    "В названии таблицы указана единица «{unit}», но единицы читаются только из заголовков столбцов. Допишите её к заголовкам нужных столбцов или уберите из названия.",
  ),
  dataAboveHeader: invalid(
    "There is data above the header. Put the header first, or leave this row out.",
    "Над заголовком стоят данные. Поставьте заголовок первым или исключите эту строку.",
  ),
  tooManyColumns: invalid(
    "Without a header the table may have only these columns: {known}. Add a header, or leave the others out.",
    "В таблице без заголовка допустимы только столбцы: {known}. Добавьте заголовок или исключите лишние.",
  ),
};
