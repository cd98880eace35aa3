import { join } from "node:path";
import ts from "typescript";
import * as library from "../../src/core";
import { functionReference } from "../../build/function-metadata.cjs";
import { TASKS } from "../../src/solutions";
import { loadTask } from "../../src/solutions/model/task";

const choicesOf = (prefix, { choices = [] }) => choices.map(({ value }) => `${prefix} choice ${value}`);

function fieldLines(task, [key, field]) {
  const prefix = `task ${task} field ${key}`;
  const columns = (field.columns ?? []).flatMap((column) => [
    `${prefix} column ${column.key}`,
    ...choicesOf(`${prefix} column ${column.key}`, column),
  ]);
  return [
    `${prefix} is ${field.kind}${field.unit ? ` in ${field.unit.en}` : ""}`,
    ...choicesOf(prefix, field),
    ...columns,
  ];
}

/** The library's exports that have no value at run time. */
function libraryTypes() {
  const entry = join(__dirname, "../../src/core/index.ts");
  const program = ts.createProgram([entry], { noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)));
  return exported.map(({ name }) => name).filter((name) => !(name in library));
}

/** All that workbooks, stored blocks and programs can depend on, a promise a line. */
export async function currentInterface() {
  const tasks = await Promise.all(TASKS.map(loadTask));
  return [
    ...functionReference().flatMap(({ name, parameters }) => [
      `function ${name} needs ${parameters.filter(({ optional }) => !optional).length} arguments`,
      ...parameters.map((parameter, index) => `function ${name} argument ${index + 1} is ${parameter.name}`),
    ]),
    ...tasks.flatMap(({ id, fields }) => [
      `task ${id} takes ${Object.keys(fields)[0]} first`,
      ...Object.entries(fields).flatMap((entry) => fieldLines(id, entry)),
    ]),
    ...Object.keys(library).map((name) => `library exports ${name}`),
    ...libraryTypes().map((name) => `library exports type ${name}`),
  ];
}
