// The site and its playground as a visitor meets them: built in a fresh copy of the checkout, and served under a sub-path.
import { execFileSync } from "node:child_process";
import { EventEmitter, once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { deflateSync } from "node:zlib";
import { afterAll, expect, onTestFinished } from "vitest";
import { LAUNCH, openIn } from "../support/browser";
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

/**
 * `requests` has each path that was asked for, sockets too. The compiler takes seconds to load and few tests need it, so
 * a request for it waits until `answerForCompiler` gives a status.
 */
export async function serveFolder(folder: string) {
  const requests: string[] = [];
  const changes = new EventEmitter().setMaxListeners(0);
  let compilerStatus: number | undefined;
  const server = http.createServer(async ({ url }, response) => {
    requests.push(url);
    const named = path.join(folder, url.slice(BASE.length));
    // As some hosts do, it serves a folder whose name has no last slash, and does not redirect.
    const file = fs.statSync(named, { throwIfNoEntry: false })?.isDirectory() ? path.join(named, "index.html") : named;
    let status = url.startsWith(BASE) && fs.existsSync(file) ? 200 : 404;
    if (url.endsWith("/typescript.js")) status = compilerStatus ?? (await once(changes, "status"))[0];
    response.writeHead(status, {
      "content-type": TYPES[path.extname(file)] ?? "application/octet-stream",
      "access-control-allow-origin": "*",
    });
    response.end(status === 200 ? fs.readFileSync(file) : "");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    origin,
    url: origin + BASE,
    requests,
    answerForCompiler: (status: number) => void changes.emit("status", (compilerStatus = status)),
    close: () => server.close().closeAllConnections(),
  };
}

/** Serves the built playground until the current test ends. */
export async function host() {
  const server = await serveFolder(BUILT);
  onTestFinished(server.close);
  return server;
}

const SCREENS = {
  desktop: { viewport: { width: 1280, height: 720 } },
  phone: { viewport: { width: 390, height: 760 }, hasTouch: true },
};

/** The tests of a file share each browser, and each has a profile of its own in it. */
const browsers = {};
afterAll(() => Promise.all(Object.values(browsers).map(async (browser) => (await browser).close())));

/** Opens a page until the current test ends. */
export async function open(url: string, { browser = "Chromium", screen = "desktop" } = {}) {
  const profile = await (await (browsers[browser] ??= LAUNCH[browser]())).newContext(SCREENS[screen]);
  onTestFinished(() => profile.close());
  const tab = await openIn(await profile.newPage(), url);
  // In Firefox the driver adds a style to each frame. The frame in which code runs refuses it, and that is logged.
  tab.page.on("pageerror", ({ message }) => message.includes("(style-src-elem)") && tab.problems.pop());
  return tab;
}

export async function visit(url?: string, device?: Parameters<typeof open>[1]) {
  const tab = await open(url ?? (await host()).url, device);
  const playground = controlsOf(tab.page);
  await playground.expanded();
  return { ...tab, ...playground };
}

/** Whether a tap on the middle of the element would reach it, with no scrolling. */
export const isInView = (page, css: string): Promise<boolean> =>
  page.locator(css).evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  });

/** The WCAG luminance of an `rgb(…)` colour, plus 0.05, so that the ratio of two is their contrast. */
export const luminance = (colour: string): number =>
  colour
    .match(/\d+/g)
    .slice(0, 3)
    .map((part) => ((Number(part) / 255 + 0.055) / 1.055) ** 2.4)
    .reduce((sum, part, index) => sum + part * [0.2126, 0.7152, 0.0722][index], 0.05);

export const contrast = (a: string, b: string): number =>
  Math.max(luminance(a) / luminance(b), luminance(b) / luminance(a));

export function controlsOf(page) {
  const expanded = (): Promise<unknown> => page.waitForSelector("#result:not([aria-busy])");

  const checked = (): Promise<unknown> =>
    page.waitForFunction(() => !document.querySelector(".report[aria-busy]:not([hidden])"));

  /** The text of an editor, which must be short enough to be drawn whole. */
  const code = async (id: string): Promise<string> =>
    (await page.locator(`#${id} .cm-line`).allTextContents()).join("\n");

  /** Pastes over the source. */
  async function write(source: string): Promise<void> {
    const editor = page.getByRole("textbox", { name: "Source" });
    await editor.press("ControlOrMeta+a");
    await editor.evaluate((element, text) => {
      // Firefox empties the clipboard data of a `ClipboardEvent` that a script makes.
      const clipboardData = { getData: () => text };
      element.dispatchEvent(Object.assign(new Event("paste", { bubbles: true, cancelable: true }), { clipboardData }));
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

  return { page, expanded, checked, code, write, run };
}
