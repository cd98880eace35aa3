/** Office.js's proxy objects: a call waits for `sync`, a failure stops the rest of its batch, and only what was loaded can be read. */
import { officeError } from "./model";

export class Batch {
  private steps = [];

  constructor(readonly book) {}

  queue(step) {
    this.steps.push(step);
  }

  async sync() {
    const steps = this.steps.splice(0);
    await Promise.resolve();
    this.book.roundTrips++;
    if (this.book.isEditing) throw officeError("InvalidOperationInCellEditMode");
    for (const step of steps) step();
  }

  /** An object whose properties are `{ get, set }`; it is sealed, so that a call the mock lacks fails the test. */
  object(properties, members = {}, loaded = new Map()) {
    const object = {
      ...members,
      load: (names) => {
        const list = [names].flat().flatMap((each) => each.split(","));
        this.queue(() => {
          for (const name of properties.isNullObject ? ["isNullObject", ...list] : list) {
            if (!loaded.get("isNullObject")) loaded.set(name, properties[name].get());
          }
        });
        return object;
      },
    };
    for (const [name, { set }] of Object.entries(properties)) {
      Object.defineProperty(object, name, {
        get() {
          if (!loaded.has(name)) throw officeError(`PropertyNotLoaded: ${name}`);
          return loaded.get(name);
        },
        set: (value) => this.queue(() => set(value)),
      });
    }
    return Object.seal(object);
  }

  /** `describe(model)` gives an item's properties and members. */
  collection(models, describe, members = {}) {
    let items;
    const collection = {
      ...members,
      load: (names) => {
        const list = [names].flat().flatMap((each) => each.split(",").map((name) => name.replace("items/", "")));
        this.queue(() => {
          items = models().map((model) => {
            const [properties, own] = describe(model);
            return this.object(properties, own, new Map(list.map((name) => [name, properties[name].get()])));
          });
        });
        return collection;
      },
      get items() {
        if (!items) throw officeError("PropertyNotLoaded: items");
        return items;
      },
    };
    return collection;
  }
}

/** Properties that read and write the same-named fields of a model. */
export const fieldsOf = (model, ...names) =>
  Object.fromEntries(
    names.map((name) => [name, { get: () => model()[name], set: (value) => (model()[name] = value) }]),
  );
