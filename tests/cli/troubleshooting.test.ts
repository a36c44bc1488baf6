// Which runs end by naming the troubleshooting page.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { Folder, MAIN } from "../support/cli";
import { IMPORT, ROOT } from "../support/engines";
import { App, tsconfig } from "./app";

const PAGE = "docs/troubleshooting.md";
const FILTER = "db.user.deleteMany({ where: { id: user?.id } });";
const SPREAD = "f({ a: 1, ...(b && { b }) });";

const run = (line, files, options?) =>
  new Folder({ "package.json": "{}", ...files }).node([MAIN, ...line.split(" ")], options);

function expectPageLast(stderr) {
  expect(stderr.split("\n").slice(-2)).toEqual([`For help, see ${PAGE} in the package.`, ""]);
  expect(stderr.split(PAGE)).toHaveLength(2);
}

test("the page exists", () => {
  expect(fs.existsSync(path.join(ROOT, PAGE))).toBe(true);
});

test.each([
  ["check", "a file that does not parse", 2, { "a.js": `${FILTER}(` }],
  ["check", "something not checked, which is no failure", 0, { "a.ts": SPREAD }],
  ["check", "a wrong setting", 2, { "a.js": FILTER, "package.json": '{ "partial-call": { "form": 1 } }' }],
  ["init", "a package that is not installed", 1, {}],
  ["init --check", "a config without the entry", 1, { "vite.config.js": "export default {};" }],
  ["convert a.js", "a file that does not parse", 1, { "a.js": `${SPREAD}(` }],
  ["eject", "a file that does not parse", 1, { "a.js": `${IMPORT}(` }],
])("%s names it last, and once, for %s", async (line, _, expected, files) => {
  const { status, stderr } = await run(line, files);
  expect(status).toBe(expected);
  expectPageLast(stderr);
});

test.each([
  ["eject missing.js", "a mistake on the command line", 2, {}],
  ["eject", "a run that succeeds", 0, { "a.js": "" }],
])("%s does not name it for %s", async (line, _, expected, files) => {
  const { status, stdout, stderr } = await run(line, files);
  expect(status).toBe(expected);
  expect(stdout + stderr).not.toContain(PAGE);
});

test("a finding alone is no failure of check", async () => {
  const files = { "tsconfig.json": tsconfig(), "src/a.ts": FILTER };
  const { status, stdout, stderr } = await new App(files).run("check");
  expect(status).toBe(1);
  expect(stdout + stderr).not.toContain(PAGE);
});

test.skipIf(process.platform === "win32").each([
  ["check", 2],
  ["convert", 137],
])("%s says so when the system kills its second process", async (command, expected) => {
  const files = { "kill.cjs": 'if (process.channel) process.kill(process.pid, "SIGKILL");' };
  const { status, stderr } = await run(command, files, { env: { NODE_OPTIONS: "--require ./kill.cjs" } });
  expect(status).toBe(expected);
  expect(stderr).toContain(`${command} was stopped, most likely for want of memory.`);
  expectPageLast(stderr);
});
