import { cell, notAvailable, valueError } from "../support/cell-functions";

const beam = (length, scheme, ...rest) => cell("STRENGTH.BEAM", length, scheme, ...rest);
const SPAN = [
  ["pin", 0],
  ["roller", 6],
];
const UNIFORM = ["distributed", 0, -10, 6];

describe("closed forms, with q = 10, P = 12, l = 6 and EI = 1000", () => {
  const [q, P, l] = [10, 12, 6];
  const CASES = {
    "simple span": [
      [...SPAN, UNIFORM],
      { R1: (q * l) / 2, Mmax: (q * l ** 2) / 8, xMmax: 3, Qmax: 30, ymax: (-5 * q * l ** 4) / 384 },
    ],
    "triangular load": [
      [...SPAN, ["linear", 0, 0, 6, -q]],
      {
        R1: (q * l) / 6,
        Mmax: (q * l ** 2) / (9 * Math.sqrt(3)),
        xMmax: l / Math.sqrt(3),
        xymax: l * Math.sqrt(1 - Math.sqrt(8 / 15)),
      },
    ],
    "cantilever held on the right": [
      [
        ["fixed", 6],
        ["force", 0, -P],
      ],
      { R1: P, MR1: -P * l, Mmax: -P * l, ymax: (-P * l ** 3) / 3 },
    ],
    "propped cantilever": [
      [["roller", 0], ["fixed", 6], UNIFORM],
      { R1: (3 * q * l) / 8, R2: (5 * q * l) / 8, MR2: (-q * l ** 2) / 8, xymax: (l * (1 + Math.sqrt(33))) / 16 },
    ],
    "both ends fixed": [
      [["fixed", 0], ["fixed", 6], UNIFORM],
      { MR1: (q * l ** 2) / 12, MR2: (-q * l ** 2) / 12, xMmax: 0, ymax: (-q * l ** 4) / 384 },
    ],
    "both ends fixed, a force off centre": [
      [
        ["fixed", 0],
        ["fixed", 6],
        ["force", 2, -P],
      ],
      { MR1: (P * 2 * 16) / 36, MR2: (-P * 4 * 4) / 36, R1: (P * 16 * 10) / 216 },
    ],
    "two equal spans": [
      [...SPAN, ["roller", 3], UNIFORM],
      { R1: (3 * q * 3) / 8, R2: (10 * q * 3) / 8, Mmax: (-q * 9) / 8 },
    ],
    "three equal spans": [
      [...SPAN, ["roller", 2], ["roller", 4], UNIFORM],
      { R1: 0.4 * q * 2, R2: 1.1 * q * 2, Mmax: -0.1 * q * 4, xMmax: 2 },
    ],
    "suspended span": [
      [
        ["fixed", 0],
        ["hinge", 2],
        ["roller", 6],
        ["force", 4, -P],
      ],
      { R2: P / 2, MR1: P },
    ],
    "two cantilevers hinged together": [
      [
        ["fixed", 0],
        ["hinge", 3],
        ["fixed", 6],
        ["force", 3, -P],
      ],
      { R1: P / 2, ymax: (-P * 27) / 6 },
    ],
    "a hinge over a support": [
      [...SPAN, ["roller", 3], ["hinge", 3], UNIFORM],
      { R2: q * 3, Mmax: (q * 9) / 8, xMmax: 1.5 },
    ],
    "a clamp in the middle": [[["fixed", 2], UNIFORM], { R1: q * l, MR1: q * l, Mmax: (-q * 16) / 2 }],
  };
  test.each(Object.entries(CASES))("%s", (_, [scheme, expected]) => {
    for (const [item, value] of Object.entries(expected))
      expect(beam(l, scheme, item, null, 1000)).toBeCloseTo(value, 8);
  });
});

describe("values at a section", () => {
  const scheme = [...SPAN, ["force", 2, -9], ["couple", 2, 6]];

  test("are those right of a jump, but left at the right end", () => {
    const at = (item, x) => beam(6, scheme, item, x);
    expect([at("Q", 0), at("Qleft", 2), at("Q", 2), at("Q", 6), at("Mleft", 2), at("M", 2), at("M", 6)]).toEqual([
      7, 7, -2, -2, 14, 8, 0,
    ]);
  });

  test("show no binary noise, and meet a position that has some", () => {
    const bent = [
      ["pin", 0],
      ["roller", 0.1 + 0.2],
      ["couple", 0, -0.7],
      ["couple", 0.3, 0.7],
    ];
    expect(["R1", "Qmax", "Mmax", "xMmax"].map((item) => beam(0.3, bent, item))).toEqual([0, 0, 0.7, 0]);
  });

  test("include the slope, ql³/24EI, and the next peak of M", () => {
    expect([beam(6, [...SPAN, UNIFORM], "theta", 0, 1000), beam(6, [...SPAN, UNIFORM], "xPeak", 0)]).toEqual([
      -0.09, 3,
    ]);
  });

  test("spill with labels and units", () => {
    expect(
      beam(
        2,
        [
          ["fixed", 0],
          ["force", 2, -3],
        ],
        null,
        null,
        null,
        "ru",
      ),
    ).toEqual([
      ["R1", 3, "кН"],
      ["MR1", 6, "кН·м"],
      ["Qmax", 3, "кН"],
      ["xQmax", 0, "м"],
      ["Mmax", -6, "кН·м"],
      ["xMmax", 0, "м"],
    ]);
  });
});

test.each([
  [
    "a title, a header in other units and order",
    [
      ["Вариант 7"],
      ["Значение, Н", "Тип", "x, см"],
      ["", "Неподвижная", 0],
      [0, 0, 0],
      ["", "каток", "600"],
      ["−9000,0", "СИЛА", 200],
    ],
  ],
  ["an arrow in the kind", [...SPAN, ["↓ force", 2, 9]]],
  ["a column of arrows", [["kind", "x", "value", "direction"], ...SPAN, ["force", 2, 9, "↓"]]],
])("a scheme is read with %s", (_, scheme) => {
  expect(beam(6, scheme, "r1")).toBe(6);
});

test.each([
  [
    [
      ["roller", 0],
      ["force", 2, -1],
    ],
    notAvailable("mechanism"),
  ],
  [[...SPAN, ["hinge", 3]], notAvailable("mechanism")],
  [
    [
      ["fixed", 0],
      ["roller", 2],
      ["hinge", 4],
    ],
    notAvailable("from 4 to 6 m"),
  ],
  [[...SPAN, ["force", 7, -1]], valueError("Row 3: x = 7 m is off the beam")],
  [[...SPAN, ["distributed", 5, -1, 8]], valueError("off the beam")],
  [[...SPAN, ["distributed", 5, -1, 0]], valueError("cannot end at 0")],
  [[...SPAN, ["distributed", 1, -1, 3, -2]], valueError("uniform")],
  [[...SPAN, ["force", 1, -1, 3]], valueError('does not use "x2"')],
  [[...SPAN, ["force ↓", 1, -1]], valueError("given twice")],
  [[...SPAN, ["force ↻", 1, 1]], valueError("↑ ↓")],
  [[...SPAN, ["spring", 1, 1]], valueError('"spring" is unknown')],
  [[...SPAN, ["pin", 6]], valueError("already stands")],
  [
    [
      ["fixed", 0],
      ["hinge", 6],
    ],
    valueError("cannot be at an end"),
  ],
  [
    [
      ["fixed", 0],
      ["hinge", 3],
      ["pin", 6],
      ["couple", 3, 1],
    ],
    valueError("either part"),
  ],
  [[["kind", "x", "value", "x2", "last"], ...SPAN, ["linear", 0, -1, 2, -3]], valueError('no column "Value 2"')],
  [Array.from({ length: 1001 }, () => ["force", 1, 1]), valueError("more than 1000 rows")],
])("a bad scheme is refused with its cause (%#)", (scheme, error) => {
  expect(beam(6, scheme, "Mmax")).toMatchObject(error);
});

test.each([
  [["R3"], notAvailable("no support 3")],
  [["MR1"], notAvailable("not fixed")],
  [["M"], valueError("x: enter a value")],
  [["M", 6.5], valueError("off the beam")],
  [["ymax"], valueError("EI")],
])("the item %j is refused", (rest, error) => {
  expect(beam(6, [...SPAN, UNIFORM], ...rest)).toMatchObject(error);
});

describe("rolled sections", () => {
  test.each([
    ["I20", 184],
    ["i 20", 184],
    ["Двутавр №20", 184],
    ["U16a", 103],
    ["ШВЕЛЛЕР 16А", 103],
    ["швеллер 6,5У", 15],
    ["2U20", 304],
    ["2 двутавра 10", 79.4],
  ])("%s has Wx = %d", (name, modulus) => expect(cell("STRENGTH.PROFILE", name, "wx")).toBe(modulus));

  test("are never guessed", () => {
    expect(cell("STRENGTH.PROFILE", "I21", "Wx")).toMatchObject(notAvailable("no number 21"));
    expect(cell("STRENGTH.PROFILE", 20, "Wx")).toMatchObject(valueError("not a rolled section"));
    expect(cell("STRENGTH.PROFILE", "2U20", "Iy")).toMatchObject(notAvailable("spacing"));
  });

  test("are chosen by the moment's magnitude, up to the very limit", () => {
    const name = (moment, ...rest) => cell("STRENGTH.SECTION", moment, 160, rest[0], "name", ...rest.slice(1));
    expect([name(-29.44), name(29.45), name(23, "U"), name(23, "2U"), name(23, "2I", 0, "ru")]).toEqual([
      "I20",
      "I22",
      "U20",
      "2U16",
      "2 двутавра 14",
    ]);
    expect(cell("STRENGTH.SECTION", 23, 160)).toEqual([
      ["name", "I20", ""],
      ["W", 143.75, "cm³"],
      ["sigma", 125, "MPa"],
    ]);
    expect(name(500)).toMatchObject(notAvailable("too large for any section"));
    expect(name(23, "I", 5)).toMatchObject(valueError("fraction"));
  });

  test("are enlarged when the web fails", () => {
    const short = (force) => [
      ["fixed", 0],
      ["force", 0.1, -force],
    ];
    // I16 bears 15 kN·m, but 2·Q·Sx/(Ix·s) stays within 160 MPa only from I33 on: 147.6 MPa, against 174.7 in I30.
    expect(cell("STRENGTH.BEAMSIZE", 0.1, short(150), 160, "I", "name")).toBe("I33");
    expect(cell("STRENGTH.BEAMCHECK", 0.1, short(150), "I30", "axis", "tau")).toBeCloseTo(
      (150e3 * 268e3) / (7080e4 * 6.5),
      8,
    );
    expect(cell("STRENGTH.BEAMSIZE", 0.1, short(900), 160)).toMatchObject(notAvailable("shear force is too large"));
  });
});

test.each([
  [60, 40, [80, -20, -26.5650511771, 50, 100]],
  [0, -30, [30, -30, 45, 30, 60]],
  [-50, 0, [0, -50, 90, 25, 50]],
])("principal stresses for σ = %d and τ = %d", (sigma, tau, expected) => {
  expect(cell("STRENGTH.PRINCIPAL", sigma, tau).map(([, value]) => value)).toEqual(expected);
});
