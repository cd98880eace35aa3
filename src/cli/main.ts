#!/usr/bin/env node
import { join } from "node:path";
import { serveFolder } from "./server";

void serveFolder(join(__dirname, "../../dist"), 3030).then(({ url }) => {
  console.log(`The workbench is at ${url}\nTo load the add-in into Excel: npm run start:excel (see docs/excel.md).`);
});
