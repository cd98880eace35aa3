/** `kvalitet` and `kvalitet serve`. */
import { fail } from "../core/errors";
import type { Options } from "./arguments";
import { about } from "./failure";
import { alignColumns, indent } from "./columns";
import { builtFolder, EXCEL_GUIDE, isCheckout } from "./installation";
import { type RunningServer, serveFolder } from "./server";
import type { Terminal } from "./terminal";

/** Fixed, since the browser keeps the workbook by address; not 3000, where `npm run start:excel` serves. */
export const USUAL_PORT = 3030;

const readPort = (text: string): number =>
  /^\d+$/.test(text) && Number(text) < 2 ** 16 ? Number(text) : fail("badPort");

async function serveOnUsualPort(folder: string, terminal: Terminal): Promise<RunningServer> {
  try {
    return await serveFolder(folder, USUAL_PORT);
  } catch {
    terminal.tell({
      en: `Port ${USUAL_PORT} is in use, so another is taken. The browser keeps a separate workbook for each address.`,
      ru: `Порт ${USUAL_PORT} занят, поэтому взят другой. Для каждого адреса браузер хранит отдельную книгу.`,
    });
    return serveFolder(folder);
  }
}

export async function serve(options: Options, terminal: Terminal): Promise<void> {
  const { say } = terminal;
  const port = options.text("port");
  const folder = builtFolder("index.html");
  const { url } = await about(`--port ${port ?? USUAL_PORT}`, () =>
    port === undefined ? serveOnUsualPort(folder, terminal) : serveFolder(folder, readPort(port)),
  );
  const ways = [
    ...(isCheckout() ? [["npm run start:excel", say({ en: "on this computer", ru: "на этом компьютере" })]] : []),
    ["kvalitet manifest --url https://…", say({ en: "from any HTTPS host", ru: "с любого HTTPS-сервера" })],
  ];
  terminal.print([
    say({ en: `The workbench is at ${url}`, ru: `Таблица с надстройкой открывается по адресу ${url}` }),
    "",
    say({ en: "To load the add-in into Excel:", ru: "Чтобы загрузить надстройку в Excel:" }),
    ...indent(alignColumns(ways.map((way) => way.map((text) => ({ text }))))),
    say({ en: `Step by step: ${EXCEL_GUIDE}`, ru: `По шагам: ${EXCEL_GUIDE}` }),
    "",
    say({
      en: "Ctrl+C stops the server. Other commands: kvalitet --help",
      ru: "Ctrl+C останавливает сервер. Другие команды: kvalitet --help",
    }),
  ]);
}
