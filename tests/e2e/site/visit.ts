// The site and its playground as a visitor meets them: built in a fresh copy of the checkout, and served under a sub-path.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { deflateSync } from "node:zlib";
import { expect, onTestFinished } from "vitest";
import { open } from "../support/browser";
import { Project, ROOT } from "../support/project";

const BASE = "/some/folder/";
/** A plain host, which does not know the type of Wasm or of a font. */
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

export const IMPORT = 'import { absent } from "partial-call/partialCall.macro";\n';
export const linkOf = (source) => `#v=1&source=${deflateSync(source).toString("base64url")}&output=spread`;

export function freshClone(name: string): Project {
  const copy = new Project(name);
  const files = execFileSync("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
    cwd: ROOT,
    encoding: "utf8",
  }).split("\0");
  for (const file of files.filter(
    (each) => each && fs.statSync(path.join(ROOT, each), { throwIfNoEntry: false })?.isFile(),
  ))
    copy.write(file, fs.readFileSync(path.join(ROOT, file)));
  return copy;
}

export const clone = new Project("playground-clone");
export const BUILT = clone.path("playground/dist");

/** The test files share one build. */
export async function buildPlayground(): Promise<void> {
  if (!fs.existsSync(BUILT)) await freshClone("playground-clone").succeed("npm run playground:build");
}

/** `requests` has each path that was asked for, sockets too. */
export async function serveFolder(folder: string) {
  const requests: string[] = [];
  const server = http.createServer(({ url }, response) => {
    requests.push(url);
    const file = path.join(folder, url.replace(/\/$/, "/index.html").slice(BASE.length));
    const isFound = url.startsWith(BASE) && fs.existsSync(file);
    response.writeHead(isFound ? 200 : 404, {
      "content-type": TYPES[path.extname(file)] ?? "application/octet-stream",
      "access-control-allow-origin": "*",
    });
    response.end(isFound ? fs.readFileSync(file) : "");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { origin, url: origin + BASE, requests, close: () => server.close().closeAllConnections() };
}

/** Serves the built playground until the current test ends. */
export async function host() {
  const server = await serveFolder(BUILT);
  onTestFinished(server.close);
  return server;
}

export async function visit(url?: string) {
  const tab = await open(url ?? (await host()).url);
  const playground = controlsOf(tab.page);
  await playground.expanded();
  return { ...tab, ...playground };
}

export function controlsOf(page) {
  const expanded = (): Promise<unknown> => page.waitForSelector("#result:not([aria-busy])");

  /** The text of an editor, which must be short enough to be drawn whole. */
  const code = async (id: string): Promise<string> =>
    (await page.locator(`#${id} .cm-line`).allTextContents()).join("\n");

  /** Pastes over the source. */
  async function write(source: string): Promise<void> {
    const editor = page.getByRole("textbox", { name: "Source" });
    await editor.press("ControlOrMeta+a");
    await editor.evaluate((element, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    }, source);
    await expanded();
  }

  /** Gives the log, once the run has finished or been stopped. */
  async function run(source?: string): Promise<string> {
    if (source !== undefined) await write(source);
    await page.getByRole("button", { name: "Run" }).click();
    await expect.poll(() => page.textContent("#status")).toMatch(/^(?:Finished|Failed|Stopped|Nothing ran)/);
    return (await page.locator("#log .line").allTextContents()).join("\n");
  }

  return { page, expanded, code, write, run };
}
