import { symlinkSync } from "node:fs";
import { request } from "node:http";
import { serveFolder } from "../../src/cli/server";
import { useFolder } from "../support/command";

const folder = useFolder();
let server;

beforeEach(async () => {
  folder.write("site/index.html", "<p>home");
  folder.write("site/functions.json", "{}");
  folder.write("site/pane/код.js", "code");
  folder.write("site-private/notes.txt", "private");
  server = await serveFolder(folder.path("site"));
});
afterEach(() => server.close());

/** Unlike `fetch`, sends the path just as it is written. */
const ask = (path, options = {}) =>
  new Promise<{ status; headers; body }>((resolve, reject) => {
    request(server.url, { path, ...options }, async (response) =>
      resolve({ status: response.statusCode, headers: response.headers, body: (await response.toArray()).join("") }),
    )
      .on("error", reject)
      .end();
  });

test("serves the folder's files on loopback", async () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await ask("/?lang=ru")).toMatchObject({
    body: "<p>home",
    headers: { "content-type": "text/html; charset=utf-8" },
  });
  expect(await ask(encodeURI("/pane/код.js?v=1"))).toMatchObject({ status: 200, body: "code" });
  expect(await ask("/", { method: "HEAD" })).toMatchObject({ body: "", headers: { "content-length": "7" } });
});

test("lets Excel's origin read the functions' metadata", async () => {
  expect((await ask("/functions.json")).headers["access-control-allow-origin"]).toBe("*");
});

test.each([
  "/../site-private/notes.txt",
  "/%2e%2e/site-private/notes.txt",
  "/pane/..%2f..%2fsite-private/notes.txt",
  "/..%5csite-private%5cnotes.txt",
  "/link/notes.txt",
  "/pane",
  "/pane/",
  "/%",
  "/index.html%00",
])("has nothing at %s", async (path) => {
  symlinkSync(folder.path("site-private"), folder.path("site/link"), "junction");
  expect(await ask(path)).toMatchObject({ status: 404, body: "Not found" });
});

test("answers neither another host's name nor a write", async () => {
  expect((await ask("/", { headers: { host: "other.test" } })).status).toBe(403);
  expect((await ask("/", { method: "PUT" })).status).toBe(405);
});

test("rejects when its port is taken", async () => {
  await expect(serveFolder(folder.path("site"), Number(new URL(server.url).port))).rejects.toMatchObject({
    code: "EADDRINUSE",
  });
});
