/** Reads the data of a fatigue check from rows of name and value. */
import { fail } from "../errors";
import { same } from "../language";
import { isBlank, type Matrix } from "../notation/cell-value";
import { tableReader, type TableRow } from "../notation/table";
import { Vocabulary } from "../notation/words";
import { MAX_ROWS } from "./columns";
import { checkAsymmetry, type CyclicStress, type FatigueData } from "./fatigue";
import { readMagnitude } from "./precision";

const COLUMNS = {
  name: {
    title: { en: "Name", ru: "Величина" },
    names: ["quantity", "parameter", "symbol", "имя", "название", "параметр", "обозначение"],
  },
  value: { title: { en: "Value", ru: "Значение" }, unit: "MPa" },
} as const;

const SPELLINGS = {
  "sigma-1": ["σ-1", "σ₋₁"],
  "tau-1": ["τ-1", "τ₋₁"],
  sigmaU: ["σu", "σв", "sigmaB"],
  sigmaMax: ["σmax"],
  tauMax: ["τmax"],
  Rsigma: ["Rσ"],
  Rtau: ["Rτ"],
  "Ksigma/Kd": ["Kσ/Kd"],
  "Ktau/Kd": ["Kτ/Kd"],
  KF: [],
  psiSigma: ["ψσ"],
  psiTau: ["ψτ"],
};

type Name = keyof typeof SPELLINGS;

const NAMES = new Vocabulary<Name>(COLUMNS.name.title, SPELLINGS);

const withoutUnit = (text: string): string => text.replace(/[,(] ?(MPa|МПа)\)? ?$/i, "");

const readTable = tableReader({
  columns: COLUMNS,
  maxRows: MAX_ROWS,
  withoutHeader: ["name", "value"],
  isEntry: (text) => NAMES.find(withoutUnit(text)) !== undefined,
});

function rowsByName(matrix: Matrix): Map<Name, TableRow<"name" | "value">> {
  const { header, columns, rows } = readTable(matrix);
  // The column holds plain factors too, which another unit would scale along with the stresses.
  if (columns.value?.power) fail("unknownUnit", { header: String(header?.[columns.value.index]), known: "MPa" });
  const found = new Map<Name, TableRow<"name" | "value">>();
  for (const row of rows.filter((each) => !isBlank(each.cell("value")))) {
    row.read("name", (cell) => {
      const name =
        NAMES.read(typeof cell === "string" ? withoutUnit(cell) : cell) ??
        fail("valueMissing", { what: COLUMNS.name.title });
      if (found.has(name)) fail("quantityRepeated", { name });
      found.set(name, row);
    });
  }
  return found;
}

/** What belongs to a kind of stress is needed only if that stress is there. */
export function readFatigueData(matrix: Matrix): FatigueData {
  const rows = rowsByName(matrix);
  const optional = (name: Name) => rows.get(name)?.number("value");
  const required = (name: Name, check = (value: number) => readMagnitude(value, same(name))) => {
    const row = rows.get(name) ?? fail("quantityMissing", { name });
    return row.read("value", () => check(row.number("value")));
  };
  const stressOf = (max: Name, ratio: Name, limit: Name, factor: Name, psi: Name): CyclicStress | undefined => {
    const stress = optional(max);
    if (!stress) return undefined;
    return {
      max: stress,
      asymmetry: required(ratio, checkAsymmetry),
      enduranceLimit: required(limit),
      concentration: required(factor),
      // A blank cell may arrive as 0.
      sensitivity: optional(psi) || undefined,
    };
  };
  return {
    bending: stressOf("sigmaMax", "Rsigma", "sigma-1", "Ksigma/Kd", "psiSigma"),
    torsion: stressOf("tauMax", "Rtau", "tau-1", "Ktau/Kd", "psiTau"),
    ultimate: required("sigmaU"),
    surface: required("KF"),
  };
}
