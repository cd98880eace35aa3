import {
  groupVerdict,
  type SelectiveAssembly,
  selectiveAssembly,
  type SizeGroup,
} from "../../core/chains/assembly/groups";
import { numbersUpTo } from "../../core/chains/assembly/listing";
import { middleOf, toleranceOf } from "../../core/chains/link";
import { at } from "../../core/errors";
import type { Deviations } from "../../core/notation/dimension";
import { significant } from "../../core/notation/write-number";
import { DEVIATION, header, keyResult } from "../model/cell";
import type { Step, Table } from "../model/solution";
import { defineTask } from "../model/task";
import { type Assembly, readAssembly, spilled } from "./assembly";
import { abridged } from "./chain-wording";
import { chainGroupZones } from "./figures/group-zones";
import { chainRanges } from "./figures/ranges";
import { chainScheme } from "./figures/scheme";
import { exampleLinks, linksField, TOLERANCED_COLUMNS } from "./links-field";
import { REQUIRED_FIELDS } from "./required-fields";
import { CHECK_OF_LIMITS, extremeEquations, middleTerms, toleranceTerms } from "./steps";

const MOST_GROUPS = 30;
const MOST_ROWS = 2000;

/** Shops seldom sort into more, bearing works apart. */
const USUAL_GROUPS = 5;

function groupsTable(groups: readonly SizeGroup[], { chain, words, show, ask, withUnit }: Assembly): Table {
  const { say, nameOf } = words;
  const spill = ask("CHAIN.GROUPS");
  const names = [...chain.links.map(nameOf), words.closing];
  const rows = groups.flatMap(({ links, closing, meetsRequirement }, group) =>
    [...links, closing].map((zone: Deviations, index) => {
      const row = 2 + group * names.length + index;
      return [
        spilled(spill, row, 2, names[index] ?? ""),
        spilled(spill, row, 1, group + 1),
        spilled(spill, row, 3, show(zone.upper), DEVIATION),
        spilled(spill, row, 4, show(zone.lower), DEVIATION),
        spilled(spill, row, 7, zone === closing ? say(groupVerdict(meetsRequirement)) : ""),
      ];
    }),
  );
  const titles = [
    say({ en: "Link", ru: "Звено" }),
    say({ en: "Group", ru: "Группа" }),
    "ES",
    "EI",
    say({ en: "Check", ru: "Проверка" }),
  ];
  return {
    id: "groups",
    title: withUnit({ en: "Deviations in each group", ru: "Отклонения по группам" }),
    rows: [titles.map(header), ...rows],
  };
}

function ownSteps(
  sorting: SelectiveAssembly,
  groups: readonly SizeGroup[],
  { chain, required, asMade, words }: Assembly,
): Step[] {
  const { say, tex, figure, result, signedResult, nameTex } = words;
  const { count, increasingTolerance, decreasingTolerance } = sorting;
  const side = (sign: number, total: number) => {
    const links = chain.links.filter(({ ratio }) => ratio * sign > 0);
    return links.length > 1 ? tex`${toleranceTerms(links, words)}=${result(total)}` : result(total);
  };
  const isCentred = asMade.middle === middleOf(required);
  const ends = groups.flatMap((group, index) =>
    index === 0 || index === count - 1 ? [{ group, number: index + 1 }] : [],
  );
  return [
    {
      title: say({ en: "Number of groups", ru: "Число групп" }),
      text: say({
        en: "The ratio is rounded up, and each link's zone is cut into that many equal parts.",
        ru: "Отношение округляем вверх и делим поле каждого звена на столько равных частей.",
      }),
      equations: [
        tex`g\ge\frac{T'_\Delta}{T_\Delta}=\frac{${figure(asMade.tolerance)}}{${figure(required.tolerance)}}=${significant(asMade.tolerance / required.tolerance)},\quad g=${count}`,
        ...abridged(
          chain.links,
          (link) =>
            tex`T(${nameTex(link)})=\frac{${figure(toleranceOf(link))}}{${count}}=${result(toleranceOf(link) / count)}`,
          tex`\dots`,
        ),
      ],
    },
    {
      title: say({ en: "Conditions for all groups to agree", ru: "Условия совпадения групп" }),
      text: say({
        en: "The increasing and the decreasing links must have equal sums of tolerances, and the middles must add up to the required one.",
        ru: "Суммы допусков увеличивающих и уменьшающих звеньев должны быть равны, а середины полей — давать требуемую середину.",
      }),
      equations: [
        tex`\sum|\xi|T'_{${say({ en: "inc", ru: "ув" })}}=${side(1, increasingTolerance)}`,
        tex`\sum|\xi|T'_{${say({ en: "dec", ru: "ум" })}}=${side(-1, decreasingTolerance)}`,
        tex`\sum\xi_i Ec'_i=${middleTerms(chain.links, false, words)}=${signedResult(asMade.middle)}${isCentred ? tex`=` : tex`\ne`} Ec_\Delta`,
      ],
    },
    ...ends.map(({ group, number }) => ({
      title: `${say(CHECK_OF_LIMITS)}: ${say({ en: "group", ru: "группа" })} ${number}`,
      text: group.meetsRequirement
        ? say({
            en: "The closing link is within the required limits.",
            ru: "Замыкающее звено лежит в требуемых пределах.",
          })
        : say({
            en: "The closing link leaves the required limits.",
            ru: "Замыкающее звено выходит за требуемые пределы.",
          }),
      equations: extremeEquations(
        chain.links.map((link, index) => ({ ...link, ...group.links[index] })),
        words,
      ),
    })),
  ];
}

/** Why some groups miss, and what would help. */
function remedy(
  { increasingTolerance, decreasingTolerance }: SelectiveAssembly,
  { required, asMade, words }: Assembly,
): string {
  const { say, amount, deviation } = words;
  const [increasing, decreasing] = [amount(increasingTolerance), amount(decreasingTolerance)];
  const [actual, wanted] = [deviation(asMade.middle), deviation(middleOf(required))];
  return [
    increasingTolerance !== decreasingTolerance &&
      say({
        en: `Make the sums of tolerances equal: the increasing links have ${increasing}, the decreasing ones ${decreasing}.`,
        ru: `Уравняйте суммы допусков: у увеличивающих звеньев ${increasing}, у уменьшающих ${decreasing}.`,
      }),
    asMade.middle !== middleOf(required) &&
      say({
        en: `Shift a link's zone: the middles add up to ${actual} rather than ${wanted}.`,
        ru: `Сместите поле одного из звеньев: середины полей дают ${actual} вместо ${wanted}.`,
      }),
  ]
    .filter(Boolean)
    .join(" ");
}

export const task = defineTask({
  fields: {
    links: linksField("check", TOLERANCED_COLUMNS, {
      en: "Economical deviations in mm; ξ is +1 or −1.",
      ru: "Экономичные отклонения в мм; ξ равно +1 или −1.",
    }),
    ...REQUIRED_FIELDS,
  },
  example: (language) => ({
    links: exampleLinks(language, TOLERANCED_COLUMNS, [
      [30, 0.3, 0, 1],
      [20, 0.16, -0.08, -1],
      [10, 0.04, -0.02, -1],
    ]),
    upper: 0.2,
    lower: 0,
  }),

  solve(given, wording) {
    const assembly = readAssembly(given, wording);
    const { chain, required, words, target, ask } = assembly;
    const { say } = words;
    const sorting = selectiveAssembly(chain, required);
    const { count, meetsRequirement } = sorting;
    const limit = Math.max(1, Math.min(MOST_GROUPS, Math.floor(MOST_ROWS / chain.links.length)));
    const groups = at({ field: "links" }, () => numbersUpTo(count, limit)).map(sorting.group);
    const missing = groups.flatMap((group, index) => (group.meetsRequirement ? [] : [index + 1])).join(", ");
    const bars = groups.map(({ closing }, index) => ({
      ...closing,
      label: `${say({ en: "Group", ru: "Группа" })} ${index + 1}`,
    }));
    const manyGroups = say({
      en: `More than ${USUAL_GROUPS} groups pay only in mass production: parts must be measured and stored by group, and some find no match.`,
      ru: `Более ${USUAL_GROUPS} групп оправданы лишь в массовом производстве: детали нужно измерять и хранить по группам, а части из них не найдётся пары.`,
    });
    return {
      title: say({ en: `Selective assembly for ${target}`, ru: `Селективная сборка: ${target}` }),
      statement: assembly.statement({ en: "selective assembly", ru: "методом групповой взаимозаменяемости" }),
      tables: [
        assembly.linksTable,
        assembly.summary({ en: "Selective assembly", ru: "Селективная сборка" }, [
          [say({ en: "Number of groups", ru: "Число групп" }), keyResult(count, ask("CHAIN.GROUPS", "count"))],
          [
            say({ en: "Check of all groups", ru: "Проверка всех групп" }),
            keyResult(say(groupVerdict(meetsRequirement)), ask("CHAIN.GROUPS", "check")),
          ],
        ]),
        groupsTable(groups, assembly),
      ],
      steps: [...assembly.firstSteps, ...ownSteps(sorting, groups, assembly)],
      figures: [
        chainScheme(chain, required, words),
        chainGroupZones(chain, groups, words),
        chainRanges(
          say({ en: "The closing link in each group", ru: "Замыкающее звено по группам" }),
          bars,
          required,
          words,
        ),
      ],
      notes: [...assembly.notes, ...(count > USUAL_GROUPS ? [manyGroups] : [])],
      conclusion: meetsRequirement
        ? say({
            en: `Number of groups: ${count}. Parts of one group always give ${target}.`,
            ru: `Число групп: ${count}. Детали одной группы всегда дают ${target}.`,
          })
        : `${say({ en: `Number of groups: ${count}. These miss the required ${target}: ${missing}.`, ru: `Число групп: ${count}. Требуемое ${target} не выдерживается в группах: ${missing}.` })} ${remedy(sorting, assembly)}`,
      verdict: meetsRequirement ? "pass" : "fail",
    };
  },
});
