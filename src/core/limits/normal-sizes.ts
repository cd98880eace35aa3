/** Normal linear sizes, GOST 6636-69. The exceptions over 1000 mm rest on one source. */
import { exact } from "../decimal";
import { fail } from "../errors";
import { readSize } from "../notation/size";
import { shiftDecimal } from "../notation/units";
import { printedRows } from "../printed-table";

export type SizeSeries = "Ra5" | "Ra10" | "Ra20" | "Ra40";

export type SizeDirection = "up" | "down" | "nearest";

/** One decade, which the others repeat times ten, but for the sizes in the last two columns. */
const DECADE = printedRows(`
  Ra5 Ra10 Ra20 Ra40 from100 from1000
  1.0  1.0  1.0  1.0       ·        ·
    ·    ·    · 1.05       ·     1060
    ·    ·  1.1  1.1       ·     1120
    ·    ·    · 1.15     120     1180
    ·  1.2  1.2  1.2     125     1250
    ·    ·    ·  1.3       ·     1320
    ·    ·  1.4  1.4       ·        ·
    ·    ·    ·  1.5       ·        ·
  1.6  1.6  1.6  1.6       ·        ·
    ·    ·    ·  1.7       ·        ·
    ·    ·  1.8  1.8       ·        ·
    ·    ·    ·  1.9       ·        ·
    ·  2.0  2.0  2.0       ·        ·
    ·    ·    ·  2.1       ·     2120
    ·    ·  2.2  2.2       ·     2240
    ·    ·    ·  2.4       ·     2360
  2.5  2.5  2.5  2.5       ·        ·
    ·    ·    ·  2.6       ·     2650
    ·    ·  2.8  2.8       ·        ·
    ·    ·    ·  3.0       ·        ·
    ·  3.2  3.2  3.2       ·     3150
    ·    ·    ·  3.4       ·     3350
    ·    ·  3.6  3.6       ·     3550
    ·    ·    ·  3.8       ·     3750
  4.0  4.0  4.0  4.0       ·        ·
    ·    ·    ·  4.2       ·     4250
    ·    ·  4.5  4.5       ·        ·
    ·    ·    ·  4.8       ·     4750
    ·  5.0  5.0  5.0       ·        ·
    ·    ·    ·  5.3       ·        ·
    ·    ·  5.6  5.6       ·        ·
    ·    ·    ·  6.0       ·        ·
  6.3  6.3  6.3  6.3       ·        ·
    ·    ·    ·  6.7       ·        ·
    ·    ·  7.1  7.1       ·        ·
    ·    ·    ·  7.5       ·        ·
    ·  8.0  8.0  8.0       ·        ·
    ·    ·    ·  8.5       ·        ·
    ·    ·  9.0  9.0       ·        ·
    ·    ·    ·  9.5       ·        ·
`);

const [SMALLEST, LARGEST] = [0.1, 10_000];

function sizesOf(series: SizeSeries): number[] {
  const rows = DECADE.filter((row) => series in row);
  const decades = [-1, 0, 1, 2, 3].flatMap((power) =>
    rows.map((row) => Number(row[`from${10 ** power}`] ?? shiftDecimal(Number(row[series]), power))),
  );
  return [...decades, LARGEST];
}

const SIZES = { Ra5: sizesOf("Ra5"), Ra10: sizesOf("Ra10"), Ra20: sizesOf("Ra20"), Ra40: sizesOf("Ra40") };

/** The normal size for a computed one, mm, from 0.1 to 10,000. Halfway between two, `nearest` takes the larger. */
export function normalSize(computed: number, series: SizeSeries = "Ra40", direction: SizeDirection = "up"): number {
  const size = readSize(computed);
  const above = SIZES[series].find((normal) => normal >= size);
  const below = SIZES[series].findLast((normal) => normal <= size);
  if (above === undefined || below === undefined) {
    return fail("noNormalSize", { size, smallest: SMALLEST, largest: LARGEST });
  }
  if (direction === "nearest") return exact(size - below) < exact(above - size) ? below : above;
  return direction === "up" ? above : below;
}
