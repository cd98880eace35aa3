/** Russian Excel's names for the functions that engineers use most. Univer knows only the English ones. */
const PAIRS = `
  СУММ SUM  СУММКВ SUMSQ  СУММПРОИЗВ SUMPRODUCT  СУММЕСЛИ SUMIF  ПРОИЗВЕД PRODUCT  СРЗНАЧ AVERAGE  МИН MIN  МАКС MAX
  СЧЁТ COUNT  СЧЕТ COUNT  СЧЁТЗ COUNTA  СЧЕТЗ COUNTA  СЧЁТЕСЛИ COUNTIF  СЧЕТЕСЛИ COUNTIF  СТАНДОТКЛОН STDEV
  КОРЕНЬ SQRT  СТЕПЕНЬ POWER  ПИ PI  РАДИАНЫ RADIANS  ГРАДУСЫ DEGREES  ЗНАК SIGN  ОСТАТ MOD  ЦЕЛОЕ INT
  ОКРУГЛ ROUND  ОКРУГЛВВЕРХ ROUNDUP  ОКРУГЛВНИЗ ROUNDDOWN  ОКРВВЕРХ CEILING  ОКРВНИЗ FLOOR
  ЕСЛИ IF  ЕСЛИОШИБКА IFERROR  И AND  ИЛИ OR  НЕ NOT  ЕЧИСЛО ISNUMBER
  ИНДЕКС INDEX  ПОИСКПОЗ MATCH  ВПР VLOOKUP  ГПР HLOOKUP  ТРАНСП TRANSPOSE  СЦЕПИТЬ CONCATENATE  СОВПАД EXACT`;

const ENGLISH = new Map([...PAIRS.matchAll(/(\S+) (\S+)/g)].map(([, russian, english]) => [russian, english]));

export const englishName = (name: string): string | undefined => ENGLISH.get(name.toUpperCase());
