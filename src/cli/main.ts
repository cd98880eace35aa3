#!/usr/bin/env node
import { languageOf } from "../core/language";
import { run } from "./run";

const { argv, stdout, stderr } = process;

stdout.on("error", ({ code, message }: NodeJS.ErrnoException) => {
  // A reader that has seen enough, as `head` does, is no failure.
  if (code === "EPIPE") return;
  stderr.write(`${message}\n`);
  process.exit(1);
});

const language = languageOf(new Intl.DateTimeFormat().resolvedOptions().locale);
void run(argv.slice(2), { stdout, stderr, language }).then((code) => (process.exitCode = code));
