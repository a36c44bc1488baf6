// The built playground in Chromium.
import fs from "node:fs";
import path from "node:path";
import { deflateSync, gzipSync } from "node:zlib";
import { beforeAll, describe, expect, test } from "vitest";
import { EXAMPLES } from "../../playground/build/examples";
import { transform } from "../support/cli";
import { buildInFreshClone, clone, host, SITE, visit } from "./playground-page";
import { FOLDER, ROOT } from "./support/project";

const IMPORT = 'import { absent } from "partial-call/partialCall.macro";\n';
const ENDLESS =
  "Stopped after 5 seconds. Look for an endless loop, a timer that repeats, or a promise that never settles.";
const FLOOD = "Stopped for logging more than 1,000 lines or 200,000 characters.";
const expectedLog = (name) => clone.read(`playground/examples/${name}.txt`).trimEnd();
const expansionOf = (source, output = "spread") => transform(source, "playground.tsx", { output }).code;
const linkOf = (source) => `#v=1&source=${deflateSync(source).toString("base64url")}&output=spread`;

beforeAll(buildInFreshClone);

test("one command serves it from a fresh clone, and it stays out of the package and the root install", async () => {
  for (const folder of ["playground/node_modules", "playground/dist"]) clone.remove(folder);
  const { url } = await clone.serve("env PORT=$PORT npm --prefix playground start");
  const { run } = await visit(url);
  expect(await run()).toBe(expectedLog("query-string"));
  expect(fs.existsSync(clone.path("node_modules"))).toBe(false);
  expect(clone.read("playground/package-lock.json")).toBe(
    fs.readFileSync(path.join(ROOT, "playground/package-lock.json"), "utf8"),
  );
  expect(clone.read("package-lock.json")).not.toMatch(/codemirror|sucrase/);
  expect((await clone.succeed(["tar", "-tzf", path.join(FOLDER, "partial-call.tgz")])).stdout).not.toContain(
    "playground/",
  );
});

test("the expansion follows each key, in TypeScript and JSX, and the switch picks the output", async () => {
  const { page, code, write, text, problems } = await visit();
  const source = `${IMPORT}export const f = (n?: number) => [<a b={n ?? absent} />, { n: n ?? absent }];\n`;
  await write(source);
  expect(await code("expansion")).toBe(expansionOf(source));
  await page.keyboard.type("f(1);");
  await expect.poll(() => code("expansion")).toBe(expansionOf(`${source}f(1);`));
  expect(await page.locator("#expansion .changed").allTextContents()).toEqual(
    expansionOf(source).split("\n").slice(0, 2),
  );

  await page.getByRole("radio", { name: "assign" }).check();
  await expect.poll(() => code("expansion")).toBe(expansionOf(`${source}f(1);`, "assign"));
  expect(expansionOf(source, "assign")).not.toBe(expansionOf(source));

  await write("const a = 1;");
  await page.getByRole("textbox", { name: "Expansion" }).pressSequentially("read only");
  expect(await code("expansion")).toBe("const a = 1;");
  expect(await text("#unchanged:visible")).toContain("does not import");
  expect(problems).toEqual([]);
});

test("an error is underlined at its place, in the build's words", async () => {
  const { page, write, text, run, code } = await visit();
  for (const [line, place, word] of [
    ['f("🦉", { a: absent }, [absent]);', "Line 2:25", "absent"],
    ["const a = ;", "Line 2:11", ";"],
  ]) {
    await write(IMPORT + line);
    expect([await text("#place"), await text(".cm-lintRange-error")]).toEqual([place, word]);
    const reason = await text("#reason");
    expect(() => expansionOf(IMPORT + line)).toThrow(expect.objectContaining({ reason }));
  }
  expect([await run(), await text("#status")]).toEqual(["", "Nothing ran. Mend the error first."]);

  await page.click("#place");
  await page.keyboard.type("1");
  await expect.poll(() => code("expansion")).toContain("const a = 1;");
  expect([await text("#reason"), await page.locator(".cm-lintRange-error").count()]).toEqual(["", 0]);

  await write(`${IMPORT}f(`);
  expect(await page.locator(".cm-lintPoint-error").count()).toBe(1);
});

test("an engine that does not load, or does not answer, gets a message and another try", async () => {
  const { page, write, text, code, expanded } = await visit();
  await page.route("**/engine.js", (route) => route.fulfill({ status: 404 }), { times: 1 });
  await page.reload().then(expanded);
  expect(await text("#reason")).toContain("could not be loaded");
  await page.route(
    "**/engine.js",
    (route) => route.fulfill({ contentType: "text/javascript", body: 'postMessage("loaded")' }),
    { times: 1 },
  );
  await write("1");
  expect(await text("#reason")).toContain("stopped after 5 seconds");
  await write("2");
  expect([await text("#reason"), await code("expansion")]).toEqual(["", "2"]);
});

test("each example in the menu runs, and looking at them loses no code", async () => {
  const { page, write, run, code, problems } = await visit();
  expect(await page.locator("option").allTextContents()).toEqual(EXAMPLES.map(({ title }) => title));
  await write("// mine");
  for (const { name, title } of EXAMPLES) {
    await page.selectOption("#examples", { label: title });
    expect(await run()).toBe(expectedLog(name));
  }
  await page.selectOption("#examples", { label: "Your code" });
  expect([await code("source"), problems]).toEqual(["// mine", []]);
});

describe("Run", () => {
  test("tells undefined from a missing key, waits for timers, shows errors, and keeps text as text", async () => {
    const { page, run } = await visit();
    expect(await run(`${IMPORT}enum E { a }\nconsole.log({ a: undefined }, { a: absent }, E.a as number);`)).toBe(
      "{ a: undefined } {} 0",
    );
    expect(
      await run("await null; setTimeout(console.log, 300, 'late'); clearInterval(setInterval(() => {}, 1));"),
    ).toBe("late");
    expect(await run("setTimeout(() => { throw 1; }); throw new TypeError('no');")).toBe(
      "Uncaught TypeError: no\nUncaught 1",
    );
    expect(await run("Promise.reject(new Error('lost'));")).toBe("Uncaught Error: lost");
    expect(await run("import { z } from 'zod'; z.string();")).toBe(
      'Uncaught Error: Only the macro can be imported here, so "zod" cannot.',
    );

    const markup = "</script><img src=x onerror=alert(1)><b>&amp;</b>";
    expect(await run(`console.log("${markup}"); throw new Error("${markup}");`)).toBe(
      `${markup}\nUncaught Error: ${markup}`,
    );
    expect(await page.locator("#log .line *").count()).toBe(0);
  });

  test("cannot reach the network, by any of the ways that reach it from a plain worker", async () => {
    const [{ page, run }, { origin, requests }] = [await visit(), await host()];
    const ways = {
      fetch: "fetch(url, { mode: 'no-cors' })",
      xhr: "{ const request = new XMLHttpRequest(); request.open('GET', url, false); request.send(); }",
      // The stripper rewrites an import() that it can see.
      import: "(0, eval)(`import('${url}')`)",
      importScripts: "importScripts(url)",
      socket: "new Promise((end) => (new WebSocket(url.replace('http', 'ws')).onerror = end))",
      stream: "new WebSocketStream(url.replace('http', 'ws')).opened",
      events: "new Promise((end) => (new EventSource(url).onerror = end))",
      font: "new FontFace('a', `url(${url})`).load()",
      cache: "caches.open('a').then((cache) => cache.add(url))",
      worker:
        "new Promise((end) => (new Worker(URL.createObjectURL(new Blob([`importScripts('${url}')`]))).onerror = end))",
    };
    const attempts = Object.entries(ways).map(([name, way]) => `(async (url) => ${way})("${origin}/${name}")`);
    const source = `Promise.allSettled([${attempts}]).then((all) => console.log("tried", all.length));`;

    expect(await run(`await ${source}`)).toContain(`tried ${attempts.length}`);
    expect(requests).toEqual([]);

    await page.evaluate((script) => void new Worker(URL.createObjectURL(new Blob([script]))), source);
    await expect.poll(() => new Set(requests)).toEqual(new Set(Object.keys(ways).map((name) => `/${name}`)));
  });

  test("cannot reach the page, its storage or its address", async () => {
    const { page, run } = await visit();
    const address = page.url();
    await page.evaluate(
      "window.heard = []; onmessage = (window.channel = new BroadcastChannel('a')).onmessage = (event) => heard.push(event.data)",
    );
    const names = [
      "window",
      "parent",
      "top",
      "document",
      "localStorage",
      "cookieStore",
      "open",
      "postMessage",
      "Worker",
      "SharedWorker",
      "RTCPeerConnection",
    ];
    expect(await run(`console.log(origin, ${JSON.stringify(names)}.filter((name) => name in globalThis));`)).toBe(
      "null []",
    );

    const uses = [
      "indexedDB.open('a')",
      "caches.open('a')",
      "navigator.storage.getDirectory()",
      "location.href = '#moved'",
      "location.assign('#moved')",
    ];
    const attempts = uses.map(
      (use) => `try { await (${use}); console.log("allowed"); } catch { console.log("refused"); }`,
    );
    expect(await run(`new BroadcastChannel("a").postMessage(1); ${attempts.join("\n")}`)).toBe(
      uses.map(() => "refused").join("\n"),
    );
    expect([page.url(), await page.evaluate("heard")]).toEqual([address, []]);
  });

  test.each([
    ["a loop", "console.log('before'); for (;;);", `before\n${ENDLESS}`],
    ["a timer", "setInterval(() => {}, 10);", ENDLESS],
    [
      "a loop that starts after the code seemed done",
      "AbortSignal.timeout(500).addEventListener('abort', () => { for (;;); });",
      ENDLESS,
    ],
    ["logging", "for (;;) console.log(1);", `${"1\n".repeat(1000)}${FLOOD}`],
    ["one huge line", "console.log('a'.repeat(1e7));", `${"a".repeat(200_000)}\n${FLOOD}`],
  ])("stops %s, says so, and runs again", async (_, source, log) => {
    const { page, run, text } = await visit();
    await run(source);
    await expect.poll(() => text("#status")).toBe("Stopped");
    expect(await text("#log .line")).toBe(log);
    await expect.poll(() => page.workers().map((worker) => path.basename(worker.url()))).toEqual(["engine.js"]);
    expect(await run("console.log(2);")).toBe("2");
  });
});

describe("Share", () => {
  test("copies a link with the source and the option, which opens without running", async () => {
    const { page, write, text } = await visit();
    const source = `${IMPORT}console.log("🦉", { a: absent });`;
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await write(source);
    await page.check("#assign");
    await page.click("#share");
    await expect.poll(() => text("#notice")).toContain("The link is copied.");
    const link = await page.evaluate("navigator.clipboard.readText()");
    expect(link).toMatch(/\/some\/folder\/#v=1&source=[\w-]+&output=assign$/);
    expect(page.url()).toBe(link);

    const { url, requests } = await host();
    const other = await visit(url + new URL(link).hash);
    await expect.poll(() => other.code("expansion")).toBe(expansionOf(source, "assign"));
    expect([await other.code("source"), await other.page.isChecked("#assign"), await other.text("#log")]).toEqual([
      source,
      true,
      "",
    ]);
    expect(requests.join()).not.toContain("sandbox.js");
    expect(await other.run()).toBe("🦉 {}");
    expect(requests.join()).toContain("sandbox.js");

    await other.write("// no longer what the link holds");
    expect(other.page.url()).toBe(url);
  });

  test("a damaged, oversized or newer link gets a message, and the page still works", async () => {
    const { url } = await host();
    const { page, text, run, code, write, problems } = await visit(url + linkOf("1").slice(0, -3));
    await expect.poll(() => text("#notice")).toContain("damaged");
    expect(await run()).toBe(expectedLog("query-string"));

    const links = [
      [linkOf(Buffer.alloc(90e6)), "too large"],
      ["#v=2&anything", "has format 2"],
      [`#v=1&source=${"A".repeat(500_000)}`, "too large"],
      [linkOf("a = 1").replace(/.{4}&o/, "&o"), "damaged"],
    ];
    for (const [link, words] of links) {
      await page.goto(url + link);
      await expect.poll(() => text("#notice")).toContain(words);
      expect(await code("source")).toBe(EXAMPLES[0].source);
    }
    await page.goto(url + linkOf("console.log(3);"));
    await expect.poll(() => code("expansion")).toBe("console.log(3);");
    expect([await text("#notice"), await text("#log"), await run()]).toEqual(["", "", "3"]);

    await write("// a long source\n".repeat(6000));
    await page.click("#share");
    await expect.poll(() => text("#notice")).toContain("too large to share");
    expect([page.url(), problems]).toEqual([url, []]);
  });
});

test("the theme is the system's until it is picked, and both are legible", async () => {
  const { page, expanded, run } = await visit();
  await run();
  const luminance = (colour) =>
    colour
      .match(/\d+/g)
      .slice(0, 3)
      .map((part) => ((part / 255 + 0.055) / 1.055) ** 2.4)
      .reduce((sum, part, index) => sum + part * [0.2126, 0.7152, 0.0722][index], 0.05);
  const pane = async () =>
    luminance(await page.locator("#console").evaluate((element) => getComputedStyle(element).backgroundColor));
  const theme = async () => ((await pane()) > 0.5 ? "light" : "dark");

  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    await expect.poll(theme).toBe(colorScheme);
    const colours = await page
      .locator(".cm-line span, .cm-gutterElement, .line, mark, label, h2")
      .evaluateAll((all) => all.map((it) => getComputedStyle(it).color));
    const behind = await pane();
    expect(Math.min(...colours.map(luminance).map((ink) => Math.max(ink / behind, behind / ink)))).toBeGreaterThan(4.5);
  }
  await page.getByRole("button", { name: "Dark theme", pressed: true }).click();
  await page.reload().then(expanded);
  expect(await theme()).toBe("light");
});

test("the keyboard reaches and works everything, and is never trapped", async () => {
  const { page, text, code } = await visit();
  const focusAfter = async (key) =>
    page.keyboard
      .press(key)
      .then(() =>
        page.evaluate(
          "document.activeElement.id || document.activeElement.ariaLabel || document.activeElement.textContent",
        ),
      );
  const stops = ["share", "theme", "examples", "Source", "spread", "Expansion", "run", "log", "Licences"];
  for (const stop of stops) expect(await focusAfter("Tab")).toBe(stop);
  for (const stop of stops.toReversed().slice(1)) expect(await focusAfter("Shift+Tab")).toBe(stop);

  for (const key of ["Tab", "Space", "Tab", "ArrowDown", "Tab", "ControlOrMeta+Enter"]) await page.keyboard.press(key);
  await expect.poll(() => text("#log .line")).toBe(expectedLog("api-options"));
  expect([await code("source"), await page.getAttribute("html", "data-theme")]).toEqual([EXAMPLES[1].source, "dark"]);

  for (const key of ["Tab", "ArrowRight", "Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  await expect.poll(() => text("#status")).toBe("Finished");
  expect(await code("expansion")).toBe(expansionOf(EXAMPLES[1].source, "assign"));
  for (const key of [...Array(6).fill("Shift+Tab"), "Enter"]) await page.keyboard.press(key);
  await expect.poll(() => page.url()).toMatch(/output=assign$/);
});

test("on a phone the panes are stacked, and nothing is out of reach", async () => {
  const { page, run } = await visit();
  for (const width of [390, 320]) {
    await page.setViewportSize({ width, height: 700 });
    expect(await run(`console.log("${"w".repeat(width)}");`)).toHaveLength(width);
    const boxesOf = (css) =>
      page.locator(css).evaluateAll((all) => all.map((it) => it.getBoundingClientRect().toJSON()));
    const [source, expansion, log] = await boxesOf("section");
    expect([source.bottom < expansion.top, expansion.bottom < log.top, source.width > width * 0.9]).toEqual([
      true,
      true,
      true,
    ]);
    expect(
      (await boxesOf("button:visible, select, label, .cm-line, .line")).filter(
        ({ left, right }) => left < 0 || right > source.right,
      ),
    ).toEqual([]);
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(width);
  }
});

test("it loads only from its own folder, and all of that is under 1 MB gzipped", async () => {
  const { url } = await host();
  const { page, run, expanded, problems } = await visit(url);
  const asked = new Set<string>();
  page.on("request", (request) => asked.add(request.url()));
  await page.reload().then(expanded);
  await run();
  expect([...asked]).toContain(`${url}transform.wasm`);
  expect([[...asked].filter((address) => !address.startsWith(url) && !address.startsWith("blob:")), problems]).toEqual([
    [],
    [],
  ]);

  const sizes = fs.readdirSync(SITE).map((file) => gzipSync(fs.readFileSync(path.join(SITE, file))).length);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(1_000_000);
});

// `npm --prefix playground run screenshot` sets the variable.
test("the README's picture shows the first example whole, with its log", async () => {
  const { page, run } = await visit();
  await page.setViewportSize({ width: 1240, height: 750 });
  await run();
  await page.mouse.move(0, 0);
  expect(
    await page.locator(".cm-scroller, #log").evaluateAll((all) => all.map((it) => it.scrollHeight - it.clientHeight)),
  ).toEqual([0, 0, 0]);
  if (process.env.PLAYGROUND_SCREENSHOT) await page.screenshot({ path: path.join(ROOT, "playground/screenshot.png") });
});
