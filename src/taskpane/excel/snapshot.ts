import { GENERAL_FORMAT, TEXT_FORMAT } from "../../solutions/sheet/styles";
import { asEntry } from "./cells";
import { CONTENT_PROPERTIES, contentsOf } from "./contents";

const EDGES = ["top", "bottom", "left", "right"] as const;

/** Excel reports a colour for a missing fill or border too, and would draw them if it were set again. */
function settable({ style, format = {} }: Excel.CellProperties): Excel.SettableCellProperties {
  const { fill, borders = {}, ...rest } = format;
  const drawn = EDGES.filter((edge) => borders[edge]?.style && borders[edge].style !== "None");
  return {
    style,
    format: {
      ...rest,
      ...(fill?.pattern && fill.pattern !== "None" ? { fill } : {}),
      borders: Object.fromEntries(drawn.map((edge) => [edge, borders[edge]])),
    },
  };
}

/** Queues the loading of all that writing over `range` destroys. After a sync, the result queues putting it back. */
export function snapshot(range: Excel.Range): () => void {
  range.load([...CONTENT_PROPERTIES, "numberFormat"]);
  const properties = range.getCellProperties({
    style: true,
    format: {
      font: { name: true, size: true, bold: true, italic: true, underline: true, strikethrough: true, color: true },
      fill: { color: true, pattern: true },
      borders: { color: true, style: true, weight: true },
      protection: true,
      horizontalAlignment: true,
      verticalAlignment: true,
      indentLevel: true,
      textOrientation: true,
      wrapText: true,
    },
  });

  return () => {
    const { values, formulas, errors } = contentsOf(range);
    const [entries, formats] = [range.formulas, range.numberFormat];
    const isText = (row: number, column: number) =>
      typeof values[row]?.[column] === "string" && !formulas[row]?.[column] && !errors[row]?.[column];
    range.clear("Formats");
    range.setCellProperties(properties.value.map((cells) => cells.map(settable)));
    // Text goes back through a text format, or it would be read as a number, a date or a formula.
    range.numberFormat = values.map((cells, row) =>
      cells.map((_, column) => (isText(row, column) ? TEXT_FORMAT : GENERAL_FORMAT)),
    );
    range.formulas = entries.map((cells) => cells.map(asEntry));
    range.numberFormat = formats;
  };
}
