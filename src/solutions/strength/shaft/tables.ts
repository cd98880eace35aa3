/** The pulley shaft's loads, reactions and moments. On two bearings, plain arithmetic gives them all. */
import { type LoadedPulley, ROLE_NAMES } from "../../../core/strength/belts";
import { KN, KN_M, METRE } from "../../../core/strength/quantities";
import type { Shaft } from "../../../core/strength/shaft";
import { type Cell, label, result } from "../../model/cell";
import { fx, type Native } from "../../model/formula";
import type { Table } from "../../model/solution";
import { columnOf } from "../../model/table-parts";
import { cellAt, cleanly, FORCE, MOMENT, POSITION } from "../cells";
import { BEARING_LETTERS } from "../figures/shaft-figures";
import type { Writing } from "../writing";
import type { ShaftGivens } from "./fields";

function loadCells({ pulleys: grid, speed, tensionRatio }: ShaftGivens, load: LoadedPulley, { say }: Writing) {
  const { pulley, belt } = load;
  const input = (key: string) => cellAt(grid, pulley.row, key);
  const torque = result(
    belt.torque,
    fx`IF(${input("role")}=${say(ROLE_NAMES.output)},-30,30)*${input("power")}/(PI()*${speed.cell})`,
    MOMENT,
  );
  const slack = result(
    belt.slack,
    fx`IF(${torque}=0,0,2000*ABS(${torque})/(${input("diameter")}*(${tensionRatio.cell}-1)))`,
    FORCE,
  );
  const pull = result(belt.pull, fx`${slack}*(${tensionRatio.cell}+1)`, FORCE);
  const component = (key: "Fy" | "Fz", share: Native) => {
    const other = grid.columns.some((column) => column.key === key) ? fx`+${input(key)}` : null;
    return result(load[key], cleanly(fx`${pull}*${share}${other}`), FORCE);
  };
  const radians = fx`RADIANS(${input("angle")})`;
  const x = result(load.x, fx`${input("x")}`, POSITION);
  return { x, torque, slack, pull, Fy: component("Fy", fx`SIN(${radians})`), Fz: component("Fz", fx`COS(${radians})`) };
}

/** What stands at each section: `A`, `2`, or `B, 3`. */
export function sectionNames({ bearings, loads }: Shaft): Map<number, string> {
  const names = new Map<number, string>();
  const add = (x: number, name: string) => names.set(x, [names.get(x), name].filter(Boolean).join(", "));
  bearings.forEach((x, index) => add(x, BEARING_LETTERS[index] ?? ""));
  loads.forEach(({ x }, index) => add(x, String(index + 1)));
  return names;
}

export function shaftTables(given: ShaftGivens, shaft: Shaft, loaded: readonly LoadedPulley[], writing: Writing) {
  const { say, titled, headers, index } = writing;
  const loads = loaded.map((load) => loadCells(given, load, writing));
  const column = (key: "x" | "torque" | "Fy" | "Fz") => columnOf(loads.map((cells) => cells[key]));
  const [positions, torques, forces] = [column("x"), column("torque"), { Fy: column("Fy"), Fz: column("Fz") }];

  const [first, second] = [given.bearingA.cell, given.bearingB.cell];
  const reactions = (
    [
      [first, second],
      [second, first],
    ] as const
  ).map(([own, other], bearing) => {
    const reactionIn = (plane: "Fy" | "Fz") =>
      result(
        shaft.reactions[bearing]?.[plane] ?? 0,
        cleanly(fx`SUMPRODUCT(${forces[plane]}*(${other}-${positions}))/(${own}-${other})`),
        FORCE,
      );
    return {
      x: result(shaft.bearings[bearing] ?? 0, fx`${own}`, POSITION),
      Fy: reactionIn("Fy"),
      Fz: reactionIn("Fz"),
    };
  });

  const places = new Map([...loads, ...reactions].map(({ x }) => [x.value, x]));
  const names = sectionNames(shaft);
  const moments = shaft.sections.map((section) => {
    const x = result(section.x, fx`${places.get(section.x) ?? null}`, POSITION);
    const momentIn = (plane: "Fy" | "Fz", value: number) => {
      const [ofFirst = null, ofSecond = null] = reactions.map((each) => fx`${each[plane]}*MAX(${x}-${each.x},0)`);
      return result(
        value,
        cleanly(fx`SUMPRODUCT((${positions}<${x})*(${x}-${positions})*${forces[plane]})+${ofFirst}+${ofSecond}`),
        MOMENT,
      );
    };
    const [vertical, horizontal] = [momentIn("Fy", section.vertical), momentIn("Fz", section.horizontal)];
    const resultant = result(section.resultant, fx`SQRT(${vertical}^2+${horizontal}^2)`, MOMENT);
    const sides = fx`ABS(SUMPRODUCT((${positions}>${x})*${torques})),ABS(SUMPRODUCT((${positions}>=${x})*${torques}))`;
    const torque = result(Math.abs(section.torque), cleanly(fx`MAX(${sides})`), MOMENT);
    const equivalent = result(section.equivalent, fx`SQRT(${resultant}^2+${torque}^2)`, MOMENT);
    return {
      equivalent,
      row: [label(names.get(section.x) ?? ""), x, vertical, horizontal, resultant, torque, equivalent],
    };
  });

  const place = titled("x", METRE);
  const tables: Table[] = [
    {
      id: "loads",
      title: say({
        en: "Loads on the shaft (t is the slack side)",
        ru: "Нагрузки на вал (t — натяжение ведомой ветви)",
      }),
      rows: [
        headers(
          say({ en: "Pulley", ru: "Шкив" }),
          place,
          titled("T", KN_M),
          ...["t", "F", "Fy", "Fz"].map((name) => titled(name, KN)),
        ),
        ...loads.map(({ x, torque, slack, pull, Fy, Fz }, number) => [
          label(String(number + 1)),
          x,
          torque,
          slack,
          pull,
          Fy,
          Fz,
        ]),
      ],
    },
    {
      id: "reactions",
      title: say({ en: "Reactions", ru: "Реакции" }),
      rows: [
        headers(say({ en: "Bearing", ru: "Подшипник" }), place, titled("Ry", KN), titled("Rz", KN)),
        ...reactions.map(({ x, Fy, Fz }, bearing) => [label(BEARING_LETTERS[bearing] ?? ""), x, Fy, Fz]),
      ],
    },
    {
      id: "moments",
      title: titled({ en: "Moments", ru: "Моменты" }, KN_M),
      rows: [
        headers(
          say({ en: "Section", ru: "Сечение" }),
          place,
          index("Mv", "Mв"),
          index("Mh", "Mг"),
          "M",
          "|T|",
          index("Meq", "Mэкв"),
        ),
        ...moments.map(({ row }) => row),
      ],
    },
  ];
  const equivalents: Cell[] = moments.map(({ equivalent }) => equivalent);
  return { tables, greatestEquivalent: fx`MAX(${columnOf(equivalents)})` };
}
