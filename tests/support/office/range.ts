import { boxAround, boxesOverlap } from "../../../src/solutions/sheet/address";
import { officeError } from "./model";

export const placeOf = (box) => ({
  rowIndex: { get: () => box().row },
  columnIndex: { get: () => box().column },
  rowCount: { get: () => box().rows },
  columnCount: { get: () => box().columns },
});

const typeOf = ({ value, isError }) =>
  isError ? "Error" : value === "" ? "Empty" : typeof value === "number" ? "Double" : "String";

export function rangeProxy(batch, sheet, box) {
  if (box.rows < 1 || box.columns < 1)
    batch.queue(() => {
      throw officeError("InvalidArgument");
    });
  const map = (pick) =>
    Array.from({ length: box.rows }, (_, down) =>
      Array.from({ length: box.columns }, (_, across) => pick(box.row + down, box.column + across, down, across)),
    );
  const read = (pick) => () => map((row, column) => pick(sheet().cell(row, column)));
  const write = (apply) => (values) => {
    if (values.length !== box.rows || values.some(({ length }) => length !== box.columns))
      throw officeError("InvalidArgument");
    map((row, column, down, across) => values[down][across] !== null && apply(row, column, values[down][across]));
  };
  const change = (changes) => map((row, column) => sheet().change(row, column, changes));
  const restyle = (row, column, changes) =>
    sheet().change(row, column, { format: { ...sheet().cell(row, column).format, ...changes } });
  const styling = (key) => ({ set: (value) => map((row, column) => restyle(row, column, { [key]: value })) });

  const format = batch.object(
    {
      horizontalAlignment: styling("align"),
      columnWidth: { get: () => sheet().width(box.column), set: (width) => sheet().widths.set(box.column, width) },
    },
    {
      font: batch.object({ color: styling("colour"), bold: styling("bold"), size: styling("size") }),
      fill: batch.object({ color: styling("fill") }),
      borders: { getItem: () => batch.object({ style: styling("border"), color: styling("borderColour") }) },
    },
  );

  function usedBox() {
    const used = [...sheet().cells].flatMap(([key, { value, formula }]) => {
      const [row, column] = key.split(",").map(Number);
      return value !== "" || formula ? [{ row, column, rows: 1, columns: 1 }] : [];
    });
    const inside = used.filter((cell) => boxesOverlap(cell, box));
    return inside.length > 0 ? boxAround(inside) : undefined;
  }

  return batch.object(
    {
      values: { get: read(({ value }) => value) },
      valueTypes: { get: read(typeOf) },
      formulas: {
        get: read(({ value, formula }) => formula ?? value),
        set: (values) => {
          batch.book.allow("formulas");
          write((row, column, entry) => sheet().enter(row, column, entry))(values);
        },
      },
      numberFormat: {
        get: read(({ numberFormat }) => numberFormat),
        set: write((row, column, numberFormat) => sheet().change(row, column, { numberFormat })),
      },
      left: {
        get: () => Array.from({ length: box.column }, (_, column) => sheet().width(column)).reduce((a, b) => a + b, 0),
      },
      top: { get: () => box.row * 15 },
    },
    {
      place: () => ({ sheet: sheet(), box }),
      format,
      dataValidation: batch.object(
        {
          rule: { set: ({ list }) => change({ choices: list.source.split(",") }) },
          errorAlert: { set: () => undefined },
        },
        { clear: () => batch.queue(() => change({ choices: undefined })) },
      ),
      clear: (what) => batch.queue(() => change({ Formats: { numberFormat: "General", format: {} } }[what])),
      getEntireRow: () => ({
        insert: () => batch.queue(() => sheet().shift("row", box.row, box.rows)),
        delete: () => batch.queue(() => sheet().shift("row", box.row, -box.rows)),
      }),
      getMergedAreasOrNullObject: () =>
        batch.object({ isNullObject: { get: () => !sheet().isMerged(box) }, address: { get: () => "" } }),
      getUsedRangeOrNullObject: () => batch.object({ isNullObject: { get: () => !usedBox() }, ...placeOf(usedBox) }),
      getCellProperties() {
        const result = { value: undefined };
        const propertiesOf = ({ format: { colour, bold, size, fill, align } }) => ({
          format: {
            font: { color: colour, bold, size },
            horizontalAlignment: align,
            fill: { color: fill ?? "#FFFFFF", pattern: fill ? "Solid" : "None" },
          },
        });
        batch.queue(() => (result.value = read(propertiesOf)()));
        return result;
      },
      setCellProperties: (properties) =>
        batch.queue(() =>
          write((row, column, { format: { font, fill, horizontalAlignment } }) =>
            restyle(row, column, {
              colour: font.color,
              bold: font.bold,
              size: font.size,
              fill: fill?.color,
              align: horizontalAlignment,
            }),
          )(properties),
        ),
    },
  );
}
