import { findTask } from "../../src/solutions";
import { loadTask, solveTask } from "../../src/solutions/model/task";

/** Solves a task by its id; without inputs, its example. */
export async function solve(id, inputs?, language: "en" | "ru" = "en") {
  const task = await loadTask(findTask(id));
  return solveTask(task, inputs ?? task.example(language), { language });
}
