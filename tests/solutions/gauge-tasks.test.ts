import { layOut } from "../../src/solutions/sheet/layout";
import { COURSE_FITS } from "../support/course-fits";
import { COURSE_THREADS } from "../support/course-threads";
import { liveDifferences, liveSheet } from "../support/live-sheet";
import { linesOf, solutionOf, solve, valuesOf } from "../support/tasks";

const rowsOf = (solution, id) => valuesOf(solution, id)?.slice(1);
const figureIds = ({ figures }) => figures.map(({ id }) => id);
const noteWith = (text) => expect.arrayContaining([expect.stringContaining(text)]);

describe("gauges for a fit", () => {
  test("works the course's example, with its distorted fit", async () => {
    const solved = await solutionOf("gauges", { fit: "75 H7/d8" });
    expect(rowsOf(solved, "gauges")[2]).toEqual(["Snap gauge GO", 74.897, 74.889, 74.905, 74.889, 0.008]);
    // 75.0325 - 74.850 and 74.997 - 74.905
    expect(rowsOf(solved, "distortion")).toEqual([
      ["As calculated", 0.176, 0.1],
      ["As distorted", 0.1825, 0.092],
    ]);
    expect(linesOf(solved)).toContain("GOmax = Dmin + Z + H/2 = 75 + 0.004 + 0.005/2 = 75.0065 mm");
    expect(linesOf(solved)).toContain("Drawing size: 74.850 +0.008 mm");
    expect(figureIds(solved)).toEqual(["zones", "distorted", "plug", "snap"]);
    expect(solved.notes).toEqual([]);
  });

  test("shows an interference fit turned into a transition one", async () => {
    const { conclusion } = await solutionOf("gauges", { fit: "35 H7/p6" });
    expect(conclusion).toContain("Nmin = 1, Nmax = 42 µm into Smax = 3, Nmax = 48 µm");
  });

  test.each(COURSE_FITS)("%s has the gauges of each part from IT6, and names a finer part", async (fit) => {
    const solved = await solutionOf("gauges", { fit });
    const [hole, shaft] = [...fit.matchAll(/[a-z]+(\d+)/gi)].map(([, grade]) => Number(grade) >= 6);
    expect(rowsOf(solved, "gauges")?.length ?? 0).toBe((hole ? 2 : 0) + (shaft ? 5 : 0));
    expect(solved.notes.filter((note) => /^\w+5 is finer than/.test(note))).toHaveLength(
      Number(!hole) + Number(!shaft),
    );
  });

  test("a typed parameter changes the sizes, the text and the drawings", async () => {
    const solved = await solutionOf("gauges", { fit: "75 H7/d8", Z: "4,5" });
    expect(rowsOf(solved, "gauges")[0].slice(1, 3)).toEqual([75.007, 75.002]);
    expect(solved.conclusion).toContain("75.007 −0.005");
    expect(solved.figures.find(({ id }) => id === "plug").svg).toContain("Ø75.007");
    expect(solved.notes).toEqual(noteWith("Z = 4.5 µm: your own"));
  });

  test("a part that the standard lacks gets gauges from typed parameters", async () => {
    const solved = await solutionOf("gauges", { fit: "15 k5", Z1: 2, Y1: 1, alpha1: 0, H1: 2 });
    expect(rowsOf(solved, "gauges").map((row) => row.slice(1, 4))).toEqual([
      [15.008, 15.006, 15.01],
      [15.002, 15, "—"],
    ]);
  });

  test("names an unconfirmed cell only where it is used", async () => {
    expect((await solutionOf("gauges", { fit: "100 H8/f8" })).notes).toEqual(
      ["Shaft f8, H1 = 10 µm, Hp = 4 µm: unconfirmed"].map(expect.stringContaining),
    );
    expect((await solutionOf("gauges", { fit: "100 H8", faces: "spherical" })).notes).toEqual(
      noteWith("Hs = 4 µm: unconfirmed"),
    );
    expect((await solutionOf("gauges", { fit: "5 H7" })).notes).toEqual(noteWith("rounding"));
  });

  test.each([
    [{ H: 0 }, "notPositive", "H"],
    [{ Y1: -5 }, "gaugeParameterNegative", "Y1"],
    [{ Z: 400 }, "gaugeParameterTooLarge", "Z"],
    [{ Z: "four" }, "notANumber", "Z"],
    [{ Z: 28 }, "gaugeZonesOverlap", "Z"],
    [{ alpha: 6 }, "gaugeWornWhenNew", "alpha"],
    [{ fit: "75" }, "numberForClass", "fit"],
  ])("refuses %j", async (inputs, code, field) => {
    await expect(solve("gauges", { fit: "75 H7/d8", ...inputs })).rejects.toMatchObject({ code, place: { field } });
  });
});

describe("threads", () => {
  test("a parameter that wears out a new gauge is blamed at its own field", async () => {
    await expect(solve("thread-gauges", { thread: "M64x2-7H/8g", plugGoWGO: 0 })).rejects.toMatchObject({
      code: "gaugeWornWhenNew",
      place: { field: "plugGoWGO" },
    });
  });

  test.each(COURSE_THREADS)("%s has a full solution and all its gauges", async (thread) => {
    const [fit, gauges] = [await solutionOf("thread", { thread }), await solutionOf("thread-gauges", { thread })];
    expect(
      rowsOf(fit, "limits")
        .flat()
        .filter((value) => typeof value === "number"),
    ).toHaveLength(16);
    expect(figureIds(fit)).toEqual(["zones", "profile"]);
    expect(rowsOf(gauges, "pitchDiameters")).toHaveLength(12);
    expect(figureIds(gauges)).toEqual(["nutZones", "plugProfiles", "boltZones", "ringProfiles"]);
  });

  test.each(["thread", "thread-gauges"])("%s explains the course's invalid class", async (id) => {
    await expect(solve(id, { thread: "M8x0.75-6H/5h" })).rejects.toThrow(/no grade 5.*5h6h was probably meant/);
  });

  test("the deviations are those that a manual misprints", async () => {
    const rows = rowsOf(await solutionOf("thread", { thread: "M64x2-7H/8g" }), "deviations");
    expect([rows[4][2], rows[1][1], rows[2][1]]).toEqual([-0.318, 0.3, 0.475]);
  });

  test.each([
    [
      "thread",
      { thread: "M28.5x0.65-6g", untabled: "formula" },
      "Td2 = 106 µm, Td = 132 µm: not in the standard's tables",
    ],
    ["thread", { thread: "M40x0.75-6H" }, "special thread"],
    ["thread", { thread: "M68x1-7H/8d" }, "GOST 16093's own"],
    ["thread", { thread: "M68x1-7H/8d" }, "engagement are unconfirmed"],
    ["thread", { thread: "M400x8-8g" }, "Td2 = 600 µm: unconfirmed"],
    [
      "thread-gauges",
      { thread: "M64x2-8g", standard: "1972" },
      "TCP = 6 µm, m = 16.5 µm: from one of the two known rows",
    ],
    ["thread-gauges", { thread: "M6-6g", standard: "1972" }, "known only for"],
    ["thread-gauges", { thread: "M6-6g" }, "major diameters of SET-GO, SET-NOGO"],
  ])("%s of %j says what it rests on", async (id, inputs, note) => {
    expect((await solutionOf(id, inputs)).notes).toEqual(noteWith(note));
  });

  test("typed TCP and m give check plugs where the old standard's row is unknown", async () => {
    const inputs = { thread: "M6-6g", standard: "1972" };
    expect(rowsOf(await solutionOf("thread-gauges", inputs), "pitchDiameters")).toHaveLength(2);
    const rows = rowsOf(await solutionOf("thread-gauges", { ...inputs, ringGoTCP: 6, ringGoM: 14 }), "pitchDiameters");
    // d2max 5.324 - ZR 0.002 - m ± TCP/2
    expect(rows[1].slice(1, 3)).toEqual([5.311, 5.305]);
    expect(rows).toHaveLength(6);
  });
});

const VARIED = {
  gauges: [
    { fit: "75 H7/d8" },
    { fit: "25 JS7/js7", edition: "2010", faces: "spherical", Y1: 2 },
    { fit: "8 H15/h15" },
    { fit: "250 H6/p5" },
    { fit: "5 m6" },
    { fit: "90 H5/r5" },
  ],
  thread: [{ thread: "M64x2-7H/8g" }, { thread: "M28.5x0.65-6G", untabled: "formula" }, { thread: "M24" }],
  "thread-gauges": [
    { thread: "M64x2-7H/8g", standard: "1972", goSide: "owngrade", ringNoGoTR: 20 },
    { thread: "M28.5x0.65-7G/7g6g", untabled: "formula" },
    { thread: "M1-4h", standard: "1972" },
  ],
};

describe.each(Object.entries(VARIED))("the sheet of %s", (id, cases) => {
  test.each(cases)("computes the values of %j", async (inputs) => {
    for (const language of ["en", "ru"] as const)
      expect(await liveDifferences(await solve(id, inputs, language))).toEqual([]);
  });

  test("keeps each input's place in its table", async () => {
    const places = async (inputs) => {
      const rowOf = (section) => (section === "parameters" ? 100 : undefined);
      return layOut(await solve(id, inputs), { origin: { row: 0, column: 0 }, status: "", withSteps: false, rowOf })
        .inputs;
    };
    for (const inputs of cases) expect(await places(inputs)).toEqual(await places(cases[0]));
  });
});

test("the sheet's own formulas follow a new fit and a typed parameter", async () => {
  const solved = await solve("gauges", { fit: "75 H7/d8" });
  const sheet = await liveSheet(solved);
  await sheet.set([solved.given.fit.cell, "200 K7/h6"], [solved.given.H1.cell, 8.5]);
  expect(sheet.differences(await solve("gauges", { fit: "200 K7/h6", H1: 8.5 }))).toEqual([]);
  sheet.close();
});
