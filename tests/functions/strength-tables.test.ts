import { cell, valueError } from "../support/cell-functions";

const rows = (...lines) => lines.map((line) => line.split("|"));

describe("a unit over one of two like columns", () => {
  const beam = (units, load) => rows(`kind|x|${units}|x2`, "pin|0|||", "roller|4|||", load);
  const reaction = (scheme) => cell("STRENGTH.BEAM", 4, scheme, "R1");

  test("is refused where the other column has numbers", () => {
    const load = "linear|0|-3000|-3000|4";
    expect(reaction(beam("value, N|value2", load))).toEqual(valueError('"value2" does not'));
    expect(reaction(beam("value|value2, N", load))).toEqual(valueError('"value" does not'));
    const tube = rows("length|diameter, cm|torque|bore", "1|5|1|4");
    expect(cell("STRENGTH.TORSION", tube, 8e4, "tau", 1)).toEqual(valueError('"bore" does not'));
  });

  test("is read where nothing is in doubt", () => {
    expect(reaction(beam("value, N|value2, N", "linear|0|-3000|-3000|4"))).toBe(6);
    expect(reaction(beam("value, kN|value2", "linear|0|-3|-3|4"))).toBe(6);
    expect(reaction(beam("value, N|value2", "distributed|0|-3000|0|4"))).toBe(6);
  });
});

describe("a table without a header", () => {
  test.each(["STRENGTH.ROD", "STRENGTH.TORSION"])("is refused by %s if it stops short of the loads", (name) => {
    expect(cell(name, [[1, 10]], 2e5)).toEqual(valueError("no column"));
  });

  test("does not have its row numbers taken for lengths", () => {
    const torque = (table) => cell("STRENGTH.TORSION", table, 8e4, "T", 1);
    expect(torque(rows("1|0.5|50|0.1", "2|0.5|50|0.2"))).toEqual(valueError("row numbers"));
    expect(torque(rows("1|50|0.5|10", "2|50|0.2|10", "3|50|0.1|10"))).toBe(0.8);
  });
});
