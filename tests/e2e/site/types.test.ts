// The playground's reason to adopt, and its converter, in each browser and on each size of screen.
import { beforeAll, describe, expect, test } from "vitest";
import { EXAMPLES } from "../../../playground/build/examples";
import { buildPlayground, host, IMPORT, isInView, visit } from "./visit";

const SPREAD = "...(page != null && { page })";

beforeAll(buildPlayground);

describe.each([
  { browser: "Chromium", screen: "desktop" },
  { browser: "Chromium", screen: "phone" },
  { browser: "Firefox", screen: "desktop" },
  { browser: "Firefox", screen: "phone" },
])("in $browser, on a $screen", (device) => {
  // Loading the compiler is most of a test's cost, so one visit goes through all that needs it.
  test("the compiler comes last, may fail, and then shows who finds what", async () => {
    const server = await host();
    const { page, text, code, write, run, checked, problems } = await visit(server.url, device);
    const tooltipOn = async (word) => {
      await page.mouse.move(0, 0);
      await page.locator("#source .cm-line span", { hasText: word }).last().hover();
      return page.innerText(".cm-tooltip:has(.type)");
    };

    // The host has not yet answered the request for the compiler.
    await expect.poll(() => text("#source-report .errors")).toBe("Loading the TypeScript compiler…");
    expect(await code("result")).toContain("...(coupon == null ? null : { coupon: coupon })");
    expect(await run()).toContain("custmer");
    expect(server.requests.findIndex((it) => it.endsWith("typescript.js"))).toBeGreaterThan(
      server.requests.findIndex((it) => it.endsWith("transform.wasm")),
    );

    server.answerForCompiler(503);
    await checked();
    expect(await text("#source-report dd")).toMatch(
      /^The TypeScript compiler could not be loaded\..* all else works\. Try again\nNot checked/,
    );
    const requests = server.requests.length;
    await page.check("#assign").then(checked);
    expect([await run(), server.requests.length]).toEqual([expect.stringContaining("custmer"), requests]);
    problems.length = 0;

    server.answerForCompiler(200);
    await page.getByRole("button", { name: "Try again" }).click().then(checked);
    expect(await text("#source-report .errors")).toBe("No errors.");
    expect(await text("#source-report .findings .remark")).toMatch(/^Line 8:\d+ .*custmer.*customer/);
    expect([await text("#source .cm-lintRange-warning"), await text(".cm-lintRange-error")]).toEqual(["custmer", ""]);
    await page.hover("#source .cm-lintRange-warning");
    expect(await page.innerText(".cm-diagnosticSource")).toBe("partial-call check, no-hidden-key");
    expect(await tooltipOn("checkout")).toContain("const checkout: (id?: string, coupon?: string) => Session");

    await page.mouse.move(0, 0);
    await page.getByRole("button", { name: "Convert it" }).click().then(checked);
    expect(await text("#result .changed")).toBe("  custmer: id ?? absent,");
    expect(await text("#result .cm-lintRange-error")).toBe("custmer");
    expect(await text("#result-report .errors")).toContain("Did you mean to write 'customer'?");
    expect([await code("source"), await text("#source-report .errors")]).toEqual([
      EXAMPLES[0].sheet.source,
      "No errors.",
    ]);
    expect([await isInView(page, "#result .changed"), await isInView(page, "#result-report .errors")]).toEqual([
      true,
      true,
    ]);

    await page.check("#expansion");
    await write("const a = 1;\nconst a = 2;\nconst options: { k?: number } = { k: undefined };").then(checked);
    expect([await text("#source .cm-lintRange-error"), await page.isVisible("#result-report")]).toEqual([
      "a\na",
      false,
    ]);
    await page.check("#exact").then(checked);
    expect(await text("#source .cm-lintRange-error")).toBe("a\na\noptions");
    await page.locator(".cm-lintRange-error").last().hover();
    expect(await page.innerText(".cm-diagnosticSource")).toBe("TypeScript, TS2375");
    expect(await page.evaluate("document.documentElement.scrollWidth <= innerWidth")).toBe(true);

    await write("f(").then(checked);
    expect(await text("#source-report .errors")).toBe("Not checked. Mend the error first.");
    expect(problems).toEqual([]);
  });

  test("Convert takes the pasted code, or a piece of it, into view, and Run runs what is shown", async () => {
    const { page, write, code, text, run, expanded, problems } = await visit(undefined, device);
    await write(`${"//\n".repeat(25)}const f = (page) => ({ ${SPREAD} });\nconsole.log(f(1), String(f));\nf.a.b;`);
    await page.click("#convert").then(expanded);
    expect(await text("#result .changed")).toBe("const f = (page) => ({ page: page ?? absent });");
    await expect.poll(() => isInView(page, "#result .changed")).toBe(true);
    // The source tests with `&&`, and the expansion of what is shown with `?`. Its import has moved each line down.
    expect(await run()).toMatch(/^\{ page: 1 \} .*page == null \? null : .*\nUncaught TypeError: .* Line 30$/);

    for (const [piece, converted] of [
      [SPREAD, "page: page ?? absent"],
      [`{ q, ${SPREAD} }`, "{ q, page: page ?? absent }"],
      [`return { q, ${SPREAD} };`, "return { q, page: page ?? absent };"],
    ]) {
      await write(piece);
      expect([await code("result"), await text("#problem")]).toEqual([`${IMPORT}\n${converted}`, ""]);
    }
    await page.getByRole("button", { name: "Copy" }).click();
    await expect.poll(() => text("#copy-result")).toBe("Copied");
    const copied = await code("result");
    expect([await run(), await text("#status")]).toEqual(["", "Nothing ran. This is only a piece of a program."]);
    await write("");
    await page.getByRole("textbox", { name: "Source" }).press("ControlOrMeta+v");
    await expect.poll(() => code("source")).toBe(copied);
    expect(problems).toEqual([]);
  });

  test("a draft and a link keep exactOptionalPropertyTypes", async () => {
    const { url } = await host();
    const { page, write, code, expanded } = await visit(url, device);
    await write("// exact");
    await page.check("#exact");
    await page.click("#share");
    await expect.poll(() => page.url()).toContain("#v=2");
    const link = page.url();

    await page.goto("about:blank");
    await page.goto(url).then(expanded);
    expect([await code("source"), await page.isChecked("#exact")]).toEqual(["// exact", true]);
    const other = await visit(`${link}).`, device);
    expect([await other.code("source"), await other.page.isChecked("#exact")]).toEqual(["// exact", true]);
  });
});
