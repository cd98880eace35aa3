import { functionReference } from "../../build/function-metadata.cjs";
import * as library from "../../src/core";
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
  ];
}
