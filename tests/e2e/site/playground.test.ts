// The built playground in Chromium.
import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { beforeAll, describe, expect, test } from "vitest";
import { EXAMPLES } from "../../../playground/build/examples";
import { transform } from "../../support/cli";
import { buildPlayground, clone, contrast, host, IMPORT, isInView, linkOf, luminance, visit } from "./visit";
import { FOLDER, ROOT } from "../support/project";

const ENDLESS =
  "Stopped after 5 seconds. Look for an endless loop, a timer that repeats, or a promise that never settles.";
const FLOOD = "Stopped for logging more than 1,000 lines or 200,000 characters.";
const expectedLog = (name) => clone.read(`playground/examples/${name}.txt`).trimEnd();
const expansionOf = (source, output = "spread") => transform(source, "playground.tsx", { output }).code;

beforeAll(buildPlayground);

test("one command serves it from a fresh clone, and it stays out of the package and the root install", async () => {
  for (const folder of ["playground/node_modules", "playground/dist"]) clone.remove(folder);
  const { url } = await clone.serve("env PORT=$PORT npm --prefix playground start");
  const { run } = await visit(url);
  expect(await run()).toBe(expectedLog(EXAMPLES[0].name));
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
  expect(await code("result")).toBe(expansionOf(source));
  await page.keyboard.type("f(1);");
  await expect.poll(() => code("result")).toBe(expansionOf(`${source}f(1);`));
  expect(await page.locator("#result .changed").allTextContents()).toEqual(expansionOf(source).split("\n").slice(0, 2));

  await page.getByRole("radio", { name: "assign" }).check();
  await expect.poll(() => code("result")).toBe(expansionOf(`${source}f(1);`, "assign"));
  expect(expansionOf(source, "assign")).not.toBe(expansionOf(source));

  await write("const a = 1;");
  await page.getByRole("textbox", { name: "Result" }).pressSequentially("read only");
  expect(await code("result")).toBe("const a = 1;");
  expect(await text("#notes")).toContain("does not import");
  expect(problems).toEqual([]);
});

test("a choice of output that changes nothing says why", async () => {
  const { page, text, code, expanded } = await visit();
  await page.check("#assign");
  const same = [];
  for (const { title, sheet } of EXAMPLES.filter((example) => example.sheet.view === "expansion")) {
    await page.selectOption("#menu", { label: title }).then(expanded);
    same.push((await code("result")) === expansionOf(sheet.source));
    expect((await text("#notes")).includes('"assign" writes the same code here')).toBe(same.at(-1));
  }
  expect(new Set(same)).toEqual(new Set([true, false]));
});

test("an error is underlined at its place, a macro's in the build's words and the parser's in plain ones", async () => {
  const { page, write, text, run, code } = await visit();
  const misuse = `${IMPORT}f("🦉", { a: absent }, [absent]);`;
  await write(misuse);
  expect([await text("#problem button"), await text(".cm-lintRange-error")]).toEqual(["Line 2:25", "absent"]);
  const reason = await text(".reason");
  expect(() => expansionOf(misuse)).toThrow(expect.objectContaining({ reason }));

  for (const [source, place, words] of [
    ['const a = "open;', "Line 1:11", "This string is never closed."],
    ["\nconst a = `open;", "Line 2:11", "This template string is never closed."],
    ["f({ a: 1 b: 2 });", "Line 1:10", "A comma or a closing bracket is missing"],
    ["function f() {", "Line 1:15", "The code ends too early. A “}” is missing."],
    ["const = 1;", "Line 1:7", "“=” cannot stand here."],
    ["const a;", "Line 1:7", "This is not valid TypeScript: 'const' declarations"],
    [
      "const first = <T>(xs: T[]) => xs[0];\n\nf({ a: 1 b: 2 });",
      "Line 3:10",
      "A comma or a closing bracket is missing",
    ],
    ['const a = <b id="c">\n<i></b>;', "Line 2:6", "This closing tag does not match"],
    [`${IMPORT}const a = ;`, "Line 2:11", "A value is missing here"],
  ]) {
    await write(source);
    expect([await text("#problem button"), await text(".reason")]).toEqual([place, expect.stringContaining(words)]);
  }
  expect(await text(".cm-lintRange-error")).toBe(";");
  expect([await run(), await text("#status")]).toEqual(["", "Nothing ran. Mend the error first."]);

  await page.click("#problem button");
  await page.keyboard.type("1");
  await expect.poll(() => code("result")).toContain("const a = 1;");
  expect([await text(".reason"), await page.locator(".cm-lintRange-error").count()]).toEqual(["", 0]);

  await write(`${IMPORT}f(`);
  expect(await page.locator(".cm-lintPoint-error").count()).toBe(1);
});

test("a macro with no import is underlined, and one click imports it", async () => {
  const { page, write, text, run } = await visit();
  await write("const { when = 1 } = {}, keep = 2;\nconsole.log(compact({ when, keep, a: null ?? absent }));");
  expect(await text(".cm-lintRange-error")).toBe("compact\nabsent");
  expect(await text(".reason")).toContain("compact and absent are not imported.");
  await page.getByRole("button", { name: "Add the import" }).click();
  expect([await run(), await text("#problem")]).toEqual(["{ when: 1, keep: 2 }", ""]);
  expect(await run(`${IMPORT.replace("absent", "absent as none")}console.log({ a: none });`)).toBe("{}");
});

test("an import of the macros from a wrong path is underlined, and one click mends it", async () => {
  const { page, write, text, run } = await visit();
  for (const wrong of ["partial-call", "partial-call/macro", "partial-call.macro"]) {
    await write(`import { absent } from '${wrong}';\nconsole.log({ a: absent });`);
    expect([await text(".cm-lintRange-error"), await text(".reason")]).toEqual([
      `'${wrong}'`,
      `The macros are not in '${wrong}'. Import them from "partial-call/partialCall.macro".`,
    ]);
  }
  await page.getByRole("button", { name: "Mend the path" }).click();
  expect([await run(), await text("#problem")]).toEqual(["{}", ""]);
  await write('import partialCall from "partial-call/vite";');
  expect(await text("#problem")).toBe("");
});

test("a slow engine says that it is loading, and one that fails gives the cause and another try", async () => {
  const { page, write, text, code, run, expanded } = await visit();
  const request = new Promise((hold) => page.context().route("**/transform.wasm", hold, { times: 1 }));
  await page.reload();
  await page.click("#run");
  expect([await text("#progress"), await text("#status")]).toEqual(["Loading the engine…", "Loading the engine…"]);
  await (await request).fulfill({ status: 503 }).then(expanded);
  expect(await text(".reason")).toBe("The engine could not be loaded. transform.wasm: the server gave status 503.");
  expect([await text("#progress"), await text("#status")]).toEqual(["", "Nothing ran."]);

  await page.route("**/engine.js", (route) => route.fulfill({ status: 404 }), { times: 1 });
  await page.getByRole("button", { name: "Try again" }).click().then(expanded);
  expect(await text(".reason")).toBe("The engine could not be loaded. The request for engine.js failed.");
  await page.getByRole("button", { name: "Try again" }).click();
  expect([await run(), await text("#problem")]).toEqual([expectedLog(EXAMPLES[0].name), ""]);

  const mute = { contentType: "text/javascript", body: 'postMessage("loaded")' };
  await page.route("**/engine.js", (route) => route.fulfill(mute), { times: 1 });
  await page.reload().then(expanded);
  expect(await text(".reason")).toContain("stopped after 5 seconds");
  await write("2");
  expect([await text(".reason"), await code("result")]).toEqual(["", "2"]);
});

test("each example in the menu runs", async () => {
  const { page, run, problems } = await visit();
  expect(await page.locator("option").allTextContents()).toEqual(EXAMPLES.map(({ title }) => title));
  for (const { name, title } of EXAMPLES) {
    await page.selectOption("#menu", { label: title });
    expect(await run()).toBe(expectedLog(name));
  }
  expect(problems).toEqual([]);
});

test("pasted spreads are converted, by code that is loaded only then", async () => {
  const { url, requests, answerForCompiler } = await host();
  // Run needs it for code that only a .ts file allows.
  answerForCompiler(200);
  const { page, write, text, code, run, expanded, problems } = await visit(url);
  await run();
  expect(requests.join()).not.toMatch(/convert/);

  await page.click("#convert").then(expanded);
  await write(
    [
      "const same = <T>(value: T) => value;",
      "const f = (o: { a?: number; b?: null }) => ({",
      "  ...(o.a != null && { a: o.a }),",
      "  ...(o.b !== undefined && { b: o.b }),",
      "});",
      "const g = (db, id) => db.user.deleteMany({ where: { ...(id && { id }) } });",
      "console.log(same(f({ a: 0, b: null })), f({}));",
    ].join("\n"),
  );
  expect(await text("#result .changed")).toBe("  a: o.a ?? absent,\n  b: ifDefined(o.b),");
  expect(await text("#notes")).toMatch(/^Converted 2 of 3\. In your project, .*\nLine 6 is left as it is: \w/s);
  const [converted, log] = [await code("result"), await run()];
  expect(log).toBe("{ a: 0, b: null } {}");

  await page.getByRole("button", { name: "Use it as the source" }).click();
  expect([await run(), await code("source"), await page.isChecked("#expansion")]).toEqual([log, converted, true]);
  await page.goBack();
  await expect.poll(() => code("result")).toBe(converted);
  await write("const a = 1;");
  expect([await text("#notes"), problems]).toEqual([expect.stringContaining("There is nothing to convert."), []]);
  await page.getByRole("button", { name: "Open a sample" }).click().then(expanded);
  expect(await text("#notes")).toMatch(/^Converted [1-9]/);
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
      "Uncaught TypeError: no Line 1\nUncaught 1",
    );
    expect(await run("Promise.reject(new Error('lost'));")).toBe("Uncaught Error: lost Line 1");
    expect(await run("import { z } from 'zod'; z.string();")).toBe(
      'Uncaught Error: Only the macro can be imported here, so "zod" cannot. Line 1',
    );

    const markup = "</script><img src=x onerror=alert(1)><b>&amp;</b>";
    expect(await run(`console.log("${markup}"); throw new Error("${markup}");`)).toBe(
      `${markup}\nUncaught Error: ${markup} Line 1`,
    );
    expect(await page.locator("#log .line :not(button)").count()).toBe(0);
  });

  test("an error comes into view with its line, and the status says so", async () => {
    const { page, run, text, write } = await visit();
    await run(
      `${IMPORT}for (let n = 0; n < 30; n++) console.log(n);\nconst f = (a) => ({ b: a.b ?? absent });\nf(null);`,
    );
    expect([await text("#status"), await text(".line.error button")]).toEqual(["Failed on line 3", "Line 3"]);
    expect(await isInView(page, ".line.error")).toBe(true);
    await page.click(".line.error button");
    expect(await page.evaluate("getSelection().anchorNode.parentElement.closest('.cm-line').textContent")).toContain(
      "const f",
    );

    await write("AbortSignal.timeout(1000).onabort = () => console.log('late');");
    await page.click("#run");
    await expect.poll(() => text("#log")).toBe("late");
    expect(await text("#status")).toBe("Finished");
  });

  test("namespaces and both kinds of decorator work, and an error still has its line", async () => {
    const { url, answerForCompiler } = await host();
    answerForCompiler(200);
    const { run, text } = await visit(url);
    const standard = `${IMPORT}namespace N {\n  export const a = { b: null ?? absent };\n}
const twice = (method) => () => 2 * method();
class A { @twice m() { return 2; } }
console.log(N.a, new A().m(), <br />);
throw new Error("last");`;
    expect(await run(standard)).toBe("{} 4 <br />\nUncaught Error: last Line 8");
    expect(await run("const d = (_, key, n) => console.log(key, n); class A { m(a, @d b) {} }")).toBe("m 1");
    expect(await text("#status")).toBe("Finished");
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
    const workers = () => page.workers().map((worker) => path.basename(worker.url()));
    await expect.poll(() => workers().filter((name) => name !== "typescript.js")).toEqual(["engine.js"]);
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
    expect(link).toMatch(/\/some\/folder\/#v=2&source=[\w-]+&output=assign$/);
    expect(page.url()).toBe(link);

    const { url, requests } = await host();
    const other = await visit(url + new URL(link).hash);
    await expect.poll(() => other.code("result")).toBe(expansionOf(source, "assign"));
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
    expect(await run()).toBe(expectedLog(EXAMPLES[0].name));

    const links = [
      [linkOf(Buffer.alloc(90e6)), "too large"],
      ["#v=3&anything", "has format 3"],
      [`#v=1&source=${"A".repeat(500_000)}`, "too large"],
      [linkOf("a = 1").replace(/.{4}&o/, "&o"), "damaged"],
    ];
    for (const [link, words] of links) {
      await page.goto(url + link);
      await expect.poll(() => text("#notice")).toContain(words);
      expect(await code("source")).toBe(EXAMPLES[0].sheet.source);
    }
    await page.goto(url + linkOf("console.log(3);"));
    await expect.poll(() => code("result")).toBe("console.log(3);");
    expect([await text("#notice"), await text("#log"), await run()]).toEqual(["", "", "3"]);

    await write("// a long source\n".repeat(6000));
    await page.click("#share");
    await expect.poll(() => text("#notice")).toContain("too large to share");
    expect([page.url(), problems]).toEqual([url, []]);
  });
});

test("the theme is the system's until it is picked, and both are legible", async () => {
  const { page, expanded, run } = await visit();
  await run(`${EXAMPLES[0].sheet.source}console.log(undefined);`);
  const pane = () => page.locator("#console").evaluate((element) => getComputedStyle(element).backgroundColor);
  const theme = async () => (luminance(await pane()) > 0.5 ? "light" : "dark");

  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    await expect.poll(theme).toBe(colorScheme);
    const colours = await page
      .locator(".cm-line span, .cm-gutterElement, .line, mark, label, h2, dt, dd")
      .evaluateAll((all) => all.map((it) => getComputedStyle(it).color));
    const behind = await pane();
    expect(Math.min(...colours.map((ink) => contrast(ink, behind)))).toBeGreaterThan(4.5);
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
  const stops = [
    "convert",
    "Install",
    "share",
    "theme",
    "menu",
    "exact",
    "Source",
    "expansion",
    "spread",
    "Result",
    "run",
    "log",
    "Licences",
  ];
  for (const stop of stops) expect(await focusAfter("Tab")).toBe(stop);
  for (const stop of stops.toReversed().slice(1)) expect(await focusAfter("Shift+Tab")).toBe(stop);

  for (const key of ["Tab", "Tab", "Tab", "Space", "Tab", "ArrowDown", "Tab", "Tab", "ControlOrMeta+Enter"])
    await page.keyboard.press(key);
  await expect.poll(() => text("#log .line")).toBe(expectedLog(EXAMPLES[1].name));
  expect([await code("source"), await page.getAttribute("html", "data-theme")]).toEqual([
    EXAMPLES[1].sheet.source,
    "dark",
  ]);

  for (const key of ["Tab", "Tab", "ArrowRight", "Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  await expect.poll(() => text("#status")).toBe("Finished");
  expect(await code("result")).toBe(expansionOf(EXAMPLES[1].sheet.source, "assign"));
  for (const key of [...Array(8).fill("Shift+Tab"), "Enter"]) await page.keyboard.press(key);
  await expect.poll(() => page.url()).toMatch(/output=assign$/);
});

test("on a phone the panes are stacked, and a result or a mistake is in view", async () => {
  const { page, run, write } = await visit();
  for (const width of [390, 320]) {
    await page.setViewportSize({ width, height: 700 });
    await write(`${"\n".repeat(60)}f(`);
    await page.evaluate("scrollTo(0, 0)");
    expect([await isInView(page, "#problem"), await isInView(page, "#run")]).toEqual([true, true]);
    await write(`${"\n".repeat(60)}console.log("${"w".repeat(width)}");`);
    await page.keyboard.press("ControlOrMeta+Enter");
    await expect.poll(() => isInView(page, ".line")).toBe(true);

    expect(await run()).toHaveLength(width);
    await page.evaluate("scrollTo(0, 1e6)");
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

test("it loads only from its own folder, and all but the compiler is under 1 MB gzipped", async () => {
  const { url, answerForCompiler } = await host();
  const { page, run, expanded, checked, problems } = await visit(url);
  const asked = new Set<string>();
  page.on("request", (request) => request.url().startsWith("blob:") || asked.add(request.url()));
  await page.reload().then(expanded);
  await run();
  answerForCompiler(200);
  await checked();
  expect([...asked]).toEqual(expect.arrayContaining([`${url}transform.wasm`, `${url}declarations.json`]));
  expect([[...asked].filter((address) => !address.startsWith(url)), problems]).toEqual([[], []]);

  const files = [...asked]
    .filter((address) => !/typescript|declarations/.test(address))
    .map((address) => clone.path(`playground/dist/${address.slice(url.length) || "index.html"}`));
  expect(files.reduce((sum, file) => sum + gzipSync(fs.readFileSync(file)).length, 0)).toBeLessThan(1_000_000);
});

// `npm --prefix playground run screenshot` sets the variable.
test("the README's picture shows the first example whole, converted, with its log", async () => {
  const { url, answerForCompiler } = await host();
  answerForCompiler(200);
  const { page, run, checked } = await visit(url);
  await page.setViewportSize({ width: 1280, height: 800 });
  await page.getByRole("button", { name: "Convert it" }).click().then(checked);
  await run();
  await page.mouse.move(0, 0);
  expect(
    await page
      .locator(".cm-scroller, .report, #log")
      .evaluateAll((all) => all.map((it) => it.scrollHeight - it.clientHeight)),
  ).toEqual([0, 0, 0, 0, 0]);
  if (process.env.PLAYGROUND_SCREENSHOT) await page.screenshot({ path: path.join(ROOT, "playground/screenshot.png") });
});
