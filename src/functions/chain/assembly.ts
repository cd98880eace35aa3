import { compensatorFitting } from "../../core/chains/assembly/fitting";
import { groupVerdict, selectiveAssembly } from "../../core/chains/assembly/groups";
import { numbersUpTo } from "../../core/chains/assembly/listing";
import { shimSet, shimShares } from "../../core/chains/assembly/shims";
import { closingNominal } from "../../core/chains/check";
import { closingName, linkNames } from "../../core/chains/link";
import { readChain } from "../../core/chains/reading/links";
import { readRequired } from "../../core/chains/requirement";
import { sum } from "../../core/decimal";
import type { Deviations } from "../../core/notation/dimension";
import { matrix, single } from "../arguments";
import { itemOrAll, outputFor, readChainItem, readChainOptions, WORDS } from "./output";

const MOST_ROWS = 100_000;
const MOST_SIZES = 1000;

function readAssembly(links: unknown, upper: unknown, lower: unknown, options: unknown) {
  const chosen = readChainOptions(options);
  const chain = readChain(matrix(links), chosen.edition);
  const output = outputFor(chain, chosen);
  const { size, deviation, sizeHeader, amountHeader } = output;
  return {
    chain,
    required: readRequired(chain, single(upper), single(lower)),
    output,
    zoneHeader: [amountHeader(WORDS.upper), amountHeader(WORDS.lower), sizeHeader(WORDS.min), sizeHeader(WORDS.max)],
    zoneCells: (nominal: number, zone: Deviations) => [
      ...[zone.upper, zone.lower].map(deviation),
      ...[sum(nominal, zone.lower), sum(nominal, zone.upper)].map(size),
    ],
  };
}

/**
 * Selective assembly: the number of groups, or each group's limits for every link and the closing link.
 * @ru Селективная сборка: число групп или пределы всех звеньев и замыкающего звена в каждой группе.
 * @customfunction CHAIN.GROUPS CHAIN.GROUPS
 * @param item count, or check (ok if every group keeps the required limits, else out); without it, the whole table. | count (число групп) или check (годно, если все группы выдерживают требуемые пределы); без неё — вся таблица.
 * @example =CHAIN.GROUPS({30,0.3,0,1;20,0.16,-0.08,-1;10,0.04,-0.02,-1},0.2,0,"count") → 3
 */
export function chainGroups(
  links: unknown[][],
  closingUpper: unknown,
  closingLower: unknown,
  item?: unknown,
  chainOptions?: unknown,
): unknown[][] {
  const { chain, required, output, zoneHeader, zoneCells } = readAssembly(
    links,
    closingUpper,
    closingLower,
    chainOptions,
  );
  const { count, group, meetsRequirement } = selectiveAssembly(chain, required);
  const { say, language } = output;
  const wanted = readChainItem(item, ["count", "check"]);
  if (wanted) return [[wanted === "count" ? count : say(groupVerdict(meetsRequirement))]];
  const names = linkNames(chain, language);
  const [closing, nominal] = [closingName(chain, language), closingNominal(chain)];
  const rows = numbersUpTo(count, Math.min(MOST_SIZES, Math.floor(MOST_ROWS / names.length))).flatMap((number) => {
    const own = group(number);
    return [
      ...own.links.map((zone, index) => [
        number,
        names[index],
        ...zoneCells(chain.links[index]?.nominal ?? 0, zone),
        "",
      ]),
      [number, closing, ...zoneCells(nominal, own.closing), say(groupVerdict(own.meetsRequirement))],
    ];
  });
  return [[say({ en: "group", ru: "группа" }), say(WORDS.name), ...zoneHeader, say(WORDS.check)], ...rows];
}

/**
 * Fitting: the greatest stock to remove, and the compensator's corrected deviations.
 * @ru Пригонка: наибольший снимаемый припуск и исправленные отклонения компенсатора.
 * @customfunction CHAIN.FITTING CHAIN.FITTING
 * @param item One of stock upper lower shift; without it, all. | Одна из величин stock (припуск), upper, lower, shift (поправка); без неё — все.
 * @example =CHAIN.FITTING({"size","ratio","role";"50+0.2",1,"";"45-0.4",-1,"";"5-0.05",-1,"balance"},0.2,0,"stock") → 0.45
 */
export function chainFitting(
  markedLinks: unknown[][],
  closingUpper: unknown,
  closingLower: unknown,
  item?: unknown,
  chainOptions?: unknown,
): unknown[][] {
  const { chain, required, output } = readAssembly(markedLinks, closingUpper, closingLower, chainOptions);
  const { stock, shift, compensator } = compensatorFitting(chain, required);
  const { amount, deviation, language } = output;
  const [upper, lower] = [deviation(compensator.upper), deviation(compensator.lower)];
  return itemOrAll({ stock: amount(stock), upper, lower, shift: deviation(shift) }, item, language);
}

/**
 * Adjustment with a fixed compensator: the number of sizes, their step, or each size and the assemblies it serves.
 * @ru Регулирование неподвижным компенсатором: число ступеней, их шаг или все размеры с изделиями, к которым они подходят.
 * @customfunction CHAIN.SHIMS CHAIN.SHIMS
 * @param item count or step; without it, each size, the range of the other links' signed sum that it serves, and its share of assemblies. | count (число) или step (ступень); без неё — каждый размер, обслуживаемый им диапазон алгебраической суммы остальных звеньев и доля изделий.
 * @example =CHAIN.SHIMS({"size","ratio","role";"50+0.2",1,"";"45-0.4",-1,"";"5-0.05",-1,"balance"},0.2,0,"count") → 4
 */
export function chainShims(
  markedLinks: unknown[][],
  closingUpper: unknown,
  closingLower: unknown,
  item?: unknown,
  chainOptions?: unknown,
): unknown[][] {
  const { chain, required, output, zoneHeader, zoneCells } = readAssembly(
    markedLinks,
    closingUpper,
    closingLower,
    chainOptions,
  );
  const set = shimSet(chain, required);
  const { say, size, amount, sizeHeader } = output;
  const wanted = readChainItem(item, ["count", "step"]);
  if (wanted) return [[wanted === "count" ? set.count : amount(set.step)]];
  const shims = numbersUpTo(set.count, MOST_SIZES).map(set.shim);
  const shares = shimShares(set, shims);
  const served = [
    { en: "from", ru: "от" },
    { en: "to", ru: "до" },
  ].map(sizeHeader);
  return [
    [say({ en: "size", ru: "ступень" }), ...zoneHeader, ...served, say(WORDS.share)],
    ...shims.map((shim, index) => [
      index + 1,
      ...zoneCells(set.compensator.nominal, shim),
      size(shim.from),
      size(shim.to),
      shares[index],
    ]),
  ];
}
