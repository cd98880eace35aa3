import { findTask } from "../../src/solutions";
import { proseLines } from "../../src/solutions/model/prose";
import { loadTask, solveTask } from "../../src/solutions/model/task";

/** Solves a task by its id; without inputs, its example. */
export async function solve(id, inputs?, language: "en" | "ru" = "en") {
  const task = await loadTask(findTask(id));
  return solveTask(task, inputs ?? task.example(language), { language });
}

export const solutionOf = async (id, inputs?, language?) => (await solve(id, inputs, language)).solution;

/** The rows of a solution's table, or undefined if it has none with this id. */
export const tableOf = ({ tables }, id) => tables.find((table) => table.id === id)?.rows;

export const valuesOf = (solution, id) => tableOf(solution, id)?.map((row) => row.map(({ value }) => value));

/** The steps, notes and conclusion, a sentence or an equation a line. */
export const linesOf = (solution, language: "en" | "ru" = "en") =>
  proseLines(solution, language, 1000).map(({ text }) => text.trim());

export const proseOf = ({ solution, language }) => linesOf(solution, language).join("\n");
