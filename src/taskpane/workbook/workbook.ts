/** The pane's only door to a spreadsheet. Excel and the workbench each have an adapter, held to one contract test. */
import type { CellValue } from "../../core/notation/cell-value";
import type { Box, Position } from "../../solutions/sheet/address";
import type { SheetCell } from "../../solutions/sheet/layout";

export interface Area extends Box {
  /** The sheet's id, which outlives a renaming. */
  readonly sheet: string;
}

export interface Contents {
  /** A blank cell is `""`, and an error its English code, such as `#N/A`. */
  readonly values: readonly (readonly CellValue[])[];
  /** In English with commas; undefined for a constant, even for text that starts with `=`. */
  readonly formulas: readonly (readonly (string | undefined)[])[];
  readonly errors: readonly (readonly boolean[])[];
}

export interface StoredBlock {
  /** Small letters and digits. */
  readonly id: string;
  /** Kept in the workbook as it was given. */
  readonly record: string;
  /** Areas that follow inserted rows and renamed sheets, by a key of letters, digits and `_`. A deleted one is absent. */
  readonly anchors: Readonly<Partial<Record<string, Area>>>;
}

/** All that can be learnt in one round trip. */
export interface Survey {
  /** The selected areas; none when a picture is selected. */
  readonly selection: readonly Area[];
  readonly sheets: readonly { readonly id: string; readonly name: string }[];
  readonly blocks: readonly StoredBlock[];
}

export interface Picture {
  /** Unique within its block. */
  readonly id: string;
  /** Base64, without a `data:` prefix. */
  readonly png: string;
  /** In CSS pixels. */
  readonly width: number;
  readonly height: number;
  readonly description: string;
}

export interface PatchCell extends SheetCell {
  /** Sets the style, format and choices but keeps what the cell holds, which the user may be typing at this moment. */
  readonly keepsContent?: boolean;
}

export interface Patch extends Position {
  /** `null` clears a cell with its format, and `undefined` leaves it alone. */
  readonly cells: readonly (readonly (PatchCell | null | undefined)[])[];
}

/** One change to one sheet, applied in the order of these fields. */
export interface Edit {
  readonly sheet: string;
  /** Follows from the user's own edit. Where the host can, it stays out of the undo history, so that Undo takes back that edit. */
  readonly automatic?: boolean;
  /** Blocks to forget, with their anchors and pictures. Their cells stay. */
  readonly forget?: readonly string[];
  /** Whole rows, each inserted before its `row`, in this order. All that follows is placed after them. */
  readonly insertRows?: readonly { readonly row: number; readonly count: number }[];
  readonly patches?: readonly Patch[];
  /** In pixels. A column that is already wider stays so. */
  readonly widen?: readonly { readonly column: number; readonly width: number }[];
  /** Stores the record and sets these anchors; the block's other anchors stay. */
  readonly block?: { readonly id: string; readonly record: string; readonly anchors: Readonly<Record<string, Box>> };
  /** Replaces a block's pictures, placed by `stackPictures` from the corner of the cell `at`. */
  readonly pictures?: {
    readonly block: string;
    readonly at: Position;
    readonly list: readonly Picture[];
    /** The block has grown wider, so pictures that stand left of `at` move out to it. */
    readonly makesWay?: boolean;
  };
}

/** `downloaded`: handed to the browser. `opened`: shown as a new workbook. `offered`: asked for, but the host may ignore it. */
export type SaveOutcome = "downloaded" | "opened" | "offered";

export type Unsubscribe = () => void;

/** What the user can mend (a protected sheet, merged cells, edit mode) is thrown as a `KvalitetError`. */
export interface Workbook {
  /** Without it, an edit's pictures are ignored. */
  readonly hasPictures: boolean;
  survey(): Promise<Survey>;
  /** One round trip for all the areas. */
  read(areas: readonly Area[]): Promise<Contents[]>;
  /** The part of an area that the sheet's values span, so that a selected whole column can be read. */
  usedPart(area: Area): Promise<Area | undefined>;
  /** At most two round trips. If it fails, the sheet is as it was. */
  write(edit: Edit): Promise<void>;
  /** Adds a sheet, shows it and returns its id. A name in use gets a number. */
  addSheet(name: string): Promise<string>;
  /** Hears of edits, inserted and deleted rows and recalculated values, possibly of its own writes too. */
  onChange(listener: () => void): Unsubscribe;
  onSelect(listener: () => void): Unsubscribe;
  saveFile(name: string, file: Blob): Promise<SaveOutcome>;
}
