/** Serves one folder of static files to this computer alone. */
import { readFile, realpath } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, sep } from "node:path";

export interface RunningServer {
  /** Ends with a slash. */
  readonly url: string;
  readonly close: () => Promise<void>;
}

const LOOPBACK = "127.0.0.1";

/** Any other name is a web page that has pointed its own domain at this computer. */
const OWN_HOST = /^(localhost|127\.0\.0\.1)(:\d+)?$/i;

const CONTENT_TYPES: Partial<Record<string, string>> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".ico": "image/x-icon",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".woff2": "font/woff2",
  ".xml": "application/xml; charset=utf-8",
};

/** The file that a request names, unless it is missing or lies outside `root`, as a link's target may. */
async function findFile(root: string, target: string): Promise<{ path: string; content: Buffer } | undefined> {
  try {
    const name = decodeURIComponent(target.replace(/[?#].*/s, ""));
    const path = await realpath(join(root, name, name.endsWith("/") ? "index.html" : ""));
    return path.startsWith(root + sep) ? { path, content: await readFile(path) } : undefined;
  } catch {
    return undefined;
  }
}

async function respond(root: string, { method, url = "/", headers }: IncomingMessage, response: ServerResponse) {
  if (!OWN_HOST.test(headers.host ?? "")) return response.writeHead(403).end("Forbidden");
  if (method !== "GET" && method !== "HEAD") return response.writeHead(405, { Allow: "GET, HEAD" }).end();
  const file = await findFile(root, url);
  if (!file) return response.writeHead(404).end("Not found");
  const extension = extname(file.path);
  response.writeHead(200, {
    "Content-Type": CONTENT_TYPES[extension] ?? "application/octet-stream",
    "Content-Length": file.content.length,
    "Cache-Control": "no-cache",
    "X-Content-Type-Options": "nosniff",
    // Excel fetches the functions' metadata from an origin of its own.
    ...(extension === ".json" && { "Access-Control-Allow-Origin": "*" }),
  });
  return response.end(file.content);
}

/** Port 0 takes any free one. */
export async function serveFolder(folder: string, port = 0): Promise<RunningServer> {
  const root = await realpath(folder);
  const server = createServer((request, response) => void respond(root, request, response));
  await new Promise<void>((resolve, reject) => server.once("error", reject).listen(port, LOOPBACK, resolve));
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
}
