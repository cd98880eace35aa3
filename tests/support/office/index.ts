/** A mocked Office with state, which office-addin-mock has not: what is written can be read back, moved and refused. */
import { columnName } from "../../../src/solutions/sheet/address";
import { Batch, fieldsOf } from "./batch";
import { BookModel, officeError } from "./model";
import { placeOf, rangeProxy } from "./range";

const SHAPE_FIELDS = ["name", "left", "top", "width", "height", "lockAspectRatio", "altTextDescription", "placement"];

function sheetProxy(batch, sheet) {
  const shapeParts = (shape) => [
    fieldsOf(() => shape, ...SHAPE_FIELDS),
    { delete: () => batch.queue(() => (sheet().shapes = sheet().shapes.filter((other) => other !== shape))) },
  ];
  const addImage = (png) => {
    const shape = { png, name: "Picture", left: 0, top: 0 };
    batch.queue(() => {
      batch.book.allow("addImage");
      sheet().shapes.push(shape);
    });
    return batch.object(...shapeParts(shape));
  };
  return batch.object(fieldsOf(sheet, "id", "name"), {
    protection: batch.object({ protected: { get: () => sheet().isProtected } }),
    shapes: batch.collection(() => sheet().shapes, shapeParts, { addImage }),
    getRangeByIndexes: (row, column, rows, columns) => rangeProxy(batch, sheet, { row, column, rows, columns }),
    activate: () => batch.queue(() => (batch.book.active = sheet())),
  });
}

function formulaOf({ sheet, box }) {
  const prefix = /^\w+$/.test(sheet.name) ? sheet.name : `'${sheet.name.replaceAll("'", "''")}'`;
  if (!box) return `=${prefix}!#REF!`;
  const corner = (row, column) => `$${columnName(column)}$${row + 1}`;
  const [first, last] = [corner(box.row, box.column), corner(box.row + box.rows - 1, box.column + box.columns - 1)];
  return `=${prefix}!${first === last ? first : `${first}:${last}`}`;
}

function namesProxy(batch) {
  const { book } = batch;
  const parts = (item) => [
    { ...fieldsOf(() => item, "name", "visible"), formula: { get: () => formulaOf(item) } },
    { delete: () => batch.queue(() => (book.names = book.names.filter((other) => other !== item))) },
  ];
  function add(name, range) {
    const item = { name, visible: true };
    batch.queue(() => {
      if (!/^[a-z_][\w.]*$/i.test(name)) throw officeError("InvalidArgument");
      if (book.names.some((other) => other.name.toLowerCase() === name.toLowerCase()))
        throw officeError("ItemAlreadyExists");
      book.names.push(Object.assign(item, range.place()));
    });
    return batch.object(...parts(item));
  }
  return batch.collection(() => book.names, parts, { add });
}

function workbookProxy(batch) {
  const { book } = batch;
  const events = Object.keys(book.handlers).map((event) => [
    event,
    { add: (handler) => batch.queue(() => book.handlers[event].push(handler)) },
  ]);
  function addSheet(name) {
    let sheet;
    batch.queue(() => (sheet = book.addSheet(name)));
    return sheetProxy(batch, () => sheet);
  }
  function selectedAreas() {
    if (book.selection.length === 0) throw officeError("InvalidSelection");
    return book.selection;
  }
  return {
    worksheets: batch.collection(
      () => book.sheets,
      (sheet) => [fieldsOf(() => sheet, "id", "name")],
      {
        ...Object.fromEntries(events),
        getItem: (id) => sheetProxy(batch, () => book.sheet(id)),
        getActiveWorksheet: () => sheetProxy(batch, () => book.active),
        add: addSheet,
      },
    ),
    names: namesProxy(batch),
    settings: batch.collection(
      () => [...book.settings],
      ([key, value]) => [
        fieldsOf(() => ({ key, value }), "key", "value"),
        { delete: () => batch.queue(() => book.settings.delete(key)) },
      ],
      { add: (key, value) => batch.queue(() => book.settings.set(key, value)) },
    ),
    getSelectedRanges: () => ({ areas: batch.collection(selectedAreas, (box) => [placeOf(() => box)]) }),
  };
}

/** Puts `Office` and `Excel` in place for a new workbook, and returns that workbook's state. */
export function mockOffice({ minorApiVersion = 20, platform = "PC" } = {}) {
  const book = Object.assign(new BookModel(), { startup: "Inactive", created: [] });
  const Excel = {
    async run(...args) {
      const batch = new Batch(book);
      return args.at(-1)({ workbook: workbookProxy(batch), sync: () => batch.sync() });
    },
    createWorkbook: async (base64) => book.created.push(base64),
  };
  const Office = {
    context: {
      diagnostics: { platform },
      requirements: {
        isSetSupported: (set, version) => set === "ExcelApi" && Number(version.split(".")[1]) <= minorApiVersion,
      },
    },
    addin: { setStartupBehavior: async (behaviour) => (book.startup = behaviour) },
    PlatformType: { OfficeOnline: "OfficeOnline" },
    StartupBehavior: { load: "Load" },
  };
  Object.assign(globalThis, { Excel, Office });
  return book;
}
