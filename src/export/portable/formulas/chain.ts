/** The check of a linear chain whose links are a task's grid. */
import { METHOD, METHOD_NAMES, readStacking, RISK_FACTORS, USUAL_RISK_FACTOR } from "../../../core/chains/method";
import { LAWS } from "../../../core/chains/reading/words";
import { attempt, KvalitetError } from "../../../core/errors";
import { type Operand, quoted } from "../../../solutions/model/formula";
import type { GivenGrid } from "../../../solutions/model/given";
import { chainSums, entriesOf, readableGrid } from "./link-table";
import { readOptions } from "./options";
import { exactly, numberOf } from "./text";
import type { Context, Translation, Translations } from "./translation";
import { readWord } from "./words";

const METHOD_WORDS = [...Object.entries(METHOD_NAMES).flatMap(([key, { en, ru }]) => [key, en, ru]), "", "wc", "rss"];

function methodMeant(word: string): string | undefined {
  const stacking = attempt(() => readStacking(word, undefined));
  return stacking instanceof KvalitetError ? undefined : quoted(stacking.method);
}

function closingLink(context: Context, grid: GivenGrid, [, methodWord, riskFactor, words]: readonly Operand[]) {
  const { workings, write } = context;
  const sums = chainSums(context, grid, words);
  const args = [write(methodWord), write(riskFactor), write(words)] as const;
  return workings.row({ en: "closing links", ru: "замыкающие звенья" }, [sums.nominal, ...args], (step) => {
    const { inUnit } = readOptions(step, args[2]);
    const method = readWord(step, METHOD, args[0], {
      spellings: METHOD_WORDS,
      meaningOf: methodMeant,
      otherwise: () => "NA()",
    });
    const typed = `N(${numberOf(step, "t", args[1])})`;
    const t = step(
      "t",
      `IF(${typed}=0,${USUAL_RISK_FACTOR},IF(AND(${typed}>=${RISK_FACTORS.least},${typed}<=${RISK_FACTORS.greatest}),${typed},NA()))`,
    );
    const maxMin = step("Σ |ξ|·T", `${sums.upper}-${sums.lower}`);
    const rss = step("t·√(Σ ξ²·λ²·T²)", `${t}*SQRT(${sums.squares})`);
    const modified = `MIN(${maxMin},IF(${sums.count}=1,${rss},${rss}+MAX(0,${maxMin}-${rss})/2/(SQRT(${sums.count})-1)))`;
    const isMaxMin = `AND(${method}="maxmin",${t}>0)`;
    const tolerance = step("TΔ", `IF(${isMaxMin},${maxMin},IF(${method}="prob",${rss},${modified}))`);
    const middle = step("EcΔ", `IF(${isMaxMin},(${sums.upper}+${sums.lower})/2,${sums.mean})`);
    const upper = step("ESΔ", exactly(`${middle}+${tolerance}/2`));
    const lower = step("EIΔ", exactly(`${middle}-${tolerance}/2`));
    return { inUnit, nominal: sums.nominal, tolerance, middle, upper, lower };
  });
}

const ofClosingLink =
  (pick: (closing: ReturnType<typeof closingLink>) => string): Translation =>
  (args, given) => {
    const grid = readableGrid(args[0], given);
    return grid && ((context) => pick(closingLink(context, grid, args)));
  };

/** Normal links make a normal closing link. Other laws need a convolution, so with one of them this is #N/A. */
const rejectShare: Translation = ([links, smallest, largest, words], given) => {
  const grid = readableGrid(links, given);
  if (!grid || entriesOf(grid, "law").some((word) => (LAWS.find(word) ?? "normal") !== "normal")) return undefined;
  return (context) => {
    const { nominal, mean, squares, areNormal } = chainSums(context, grid, words);
    const limits = [context.write(smallest), context.write(largest)] as const;
    return context.workings.row({ en: "rejects", ru: "брак" }, [nominal, ...limits], (step) => {
      const [min, max] = [numberOf(step, "min", limits[0]), numberOf(step, "max", limits[1])];
      const sigma = step(
        "σ",
        `IF(AND(${areNormal},IF(OR(${min}="",${max}=""),${min}&${max}<>"",${min}<=${max})),SQRT(${squares})/2,NA())`,
      );
      const tail = (limit: string, excess: string) =>
        `IF(${limit}="",0,IF(${sigma}=0,IF(${exactly(excess)}>0,1,0),NORMSDIST(${exactly(excess)}/${sigma})))`;
      const centre = `(${nominal}+${mean})`;
      return step(
        { en: "Share", ru: "Доля" },
        `0*${sigma}+${tail(min, `${min}-${centre}`)}+${tail(max, `${centre}-${max}`)}`,
      );
    });
  };
};

export const CHAIN_TRANSLATIONS: Translations = {
  "CHAIN.NOM": ofClosingLink(({ nominal }) => nominal),
  "CHAIN.TOL": ofClosingLink(({ inUnit, tolerance }) => inUnit(tolerance)),
  "CHAIN.ES": ofClosingLink(({ inUnit, upper }) => inUnit(upper)),
  "CHAIN.EI": ofClosingLink(({ inUnit, lower }) => inUnit(lower)),
  "CHAIN.EC": ofClosingLink(({ inUnit, middle }) => inUnit(middle)),
  "CHAIN.MIN": ofClosingLink(({ nominal, lower }) => exactly(`${nominal}+${lower}`)),
  "CHAIN.MAX": ofClosingLink(({ nominal, upper }) => exactly(`${nominal}+${upper}`)),
  "CHAIN.REJECT": rejectShare,
};
