/** `kvalitet manifest`: the add-in's files with a manifest for the address that they will have. */
import { cpSync, existsSync, readdirSync, readFileSync, rmdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fail } from "../core/errors";
import { escapeXml } from "../solutions/figures/lettering";
import type { Options } from "./arguments";
import { about } from "./failure";
import { writeWhole } from "./files/write-whole";
import { builtFolder, EXCEL_GUIDE } from "./installation";
import type { Terminal } from "./terminal";

export const SITE_FOLDER = "kvalitet-site";

const MANIFEST = "manifest.xml";
const DEVELOPMENT_ADDRESS = "https://localhost:3000/";

function readAddress(text: string): string {
  const url = /^https:\/\/[^?#]+$/i.test(text) && URL.canParse(text) ? new URL(text) : undefined;
  if (!url || url.username || url.password || /\.(xml|html)$/i.test(url.pathname)) return fail("badSiteAddress");
  return url.href.replace(/\/*$/, "/");
}

export function writeSite(options: Options, terminal: Terminal): void {
  const typed = options.text("url") ?? fail("optionNeeded", { what: "--url https://…", help: "kvalitet --help" });
  const address = about("--url", () => readAddress(typed));
  const folder = options.text("out") ?? SITE_FOLDER;
  const built = builtFolder(MANIFEST);
  const manifest = readFileSync(join(built, MANIFEST), "utf8").replaceAll(DEVELOPMENT_ADDRESS, () =>
    escapeXml(address),
  );
  about(folder, () => {
    if (existsSync(folder) && readdirSync(folder).length > 0) fail("folderNotEmpty");
    writeWhole(folder, (draft) => {
      cpSync(built, draft, { recursive: true });
      writeFileSync(join(draft, MANIFEST), manifest);
      // Windows does not rename onto a folder, even an empty one.
      if (existsSync(folder)) rmdirSync(folder);
    });
  });
  const lines = {
    en: [
      `Written: ${folder}`,
      `1. Put its content at ${address}`,
      '2. Have the host send "Access-Control-Allow-Origin: *" with the .json files.',
      `3. Give Excel ${join(folder, MANIFEST)}, as ${EXCEL_GUIDE} describes.`,
    ],
    ru: [
      `Записано: ${folder}`,
      `1. Разместите содержимое папки по адресу ${address}`,
      "2. Настройте сервер отдавать файлы .json с заголовком «Access-Control-Allow-Origin: *».",
      `3. Подключите ${join(folder, MANIFEST)} к Excel, как описано в ${EXCEL_GUIDE}`,
    ],
  };
  terminal.print(lines[terminal.language]);
}
