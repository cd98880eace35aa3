import { randomUUID } from "node:crypto";
import { renameSync, rmSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

/** Has `write` make a file or a folder under a passing name, so that `path` gets all of it or stays as it was. */
export function writeWhole(path: string, write: (draft: string) => void): void {
  const draft = join(dirname(resolve(path)), `.kvalitet-${randomUUID()}`);
  try {
    write(draft);
    renameSync(draft, path);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}
