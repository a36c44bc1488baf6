// What `check` prints in each format, and what it exits with.
import { afterEach, expect, test, vi } from "vitest";
import { projectWith } from "../../compiler/support";
import { Folder, MAIN } from "../../support/cli";
import { check, checkIn, hiddenKey, JOB, LOST_FILTER, tsconfig } from "./support";

afterEach(() => void vi.unstubAllEnvs());

/** The commands that GitHub's runner would find in a log. It tries the newer form first. */
const commandsIn = (log) =>
  log.split(/\r\n?|\n/).flatMap((line) => (/^\s*::/.test(line) || line.includes("##[") ? [line] : []));

test("a finding has its place, a frame, what goes wrong and the mend, and the run ends with an account", () => {
  const { stdout, stderr } = check("7", {
    "tsconfig.json": tsconfig(),
    "job.ts": JOB,
    "src/a.ts": hiddenKey("../job"),
  });
  expect(stderr).toBe("");
  expect(stdout.split("\n")).toEqual([
    "src/a.ts:2:41  no-hidden-key",
    '  1 | import { start } from "../job";',
    '> 2 | start({ cpu: 1, ...(Date.now() > 1 && { ownr: "me" }) });',
    `    | ${" ".repeat(40)}^`,
    expect.stringContaining("ownr"),
    expect.stringContaining("owner"),
    "",
    expect.stringMatching(/^Looked at 2 files for /),
    expect.stringMatching(/^ {2}1 file .* TypeScript 7\S+ with tsconfig.json\.$/),
    "Found 1 problem in 1 file.",
    "",
  ]);
});

test("JSON has just the documented keys, and the account stays out of it", () => {
  const { stdout, stderr } = check(undefined, { "a.js": `"😀";\r\n"😀"; ${LOST_FILTER}` }, [], "json");
  const message = expect.stringContaining("deleteMany");
  expect(JSON.parse(stdout)).toEqual({
    version: 1,
    findings: [{ file: "a.js", line: 2, column: 37, rule: "no-undefined-filter", message }],
  });
  expect(stderr).toContain("Found 1 problem");
  expect(JSON.parse(check(undefined, { "a.js": "" }, [], "json").stdout)).toEqual({ version: 1, findings: [] });
});

test("an annotation counts its path from the top of the checkout", () => {
  const at = projectWith(undefined, { "app/package.json": {}, "app/a.js": LOST_FILTER });
  vi.stubEnv("GITHUB_WORKSPACE", at());
  expect(checkIn(at("app"), [], "github").stdout).toMatch(
    /^::error file=app\/a\.js,line=1,col=31,endColumn=43,title=partial-call\/no-undefined-filter::.*deleteMany.*\n$/,
  );
});

test.skipIf(process.platform === "win32")("a user's text stays text, in every format", () => {
  const name = "::notice::a,b%\n::warning::c ##[group]d.js";
  const key = String.raw`"50%\r\n::error::e ##[error]f \u001b[2J"`;
  const files = {
    [name]: `/*\n::error::g ##[error]h\u2028::error::i */ db.user.deleteMany({ where: { ${key}: user?.id } });`,
    "x\n::error::j/##[error]k.js": `${LOST_FILTER} ##[error]`,
  };
  const [text, json, github] = ["text", "json", "github"].map((format) => check(undefined, files, [], format));

  for (const log of [text.stdout, json.stdout, json.stderr, github.stderr]) {
    expect(commandsIn(log)).toEqual([]);
    expect(log).not.toContain("\u001b");
  }
  const [{ file, message }] = JSON.parse(json.stdout).findings;
  expect(file).toBe(name);
  expect(message).toContain("50%\r\n::error::e ##[error]f");

  const [, properties, data] = /^::error (.*?)::(.*)\n$/.exec(github.stdout);
  const pairs = properties.split(",").map((pair) => pair.split("=").map(decodeURIComponent));
  expect(Object.fromEntries(pairs)).toMatchObject({ file: name, line: "2" });
  expect(decodeURIComponent(data)).toBe(message);
});

test("the command exits with 0, 1 or 2, shows its progress on standard error, and changes no file", async () => {
  const folder = new Folder({ "clean/a.js": "", "bug/a.js": LOST_FILTER, "broken/a.js": `${LOST_FILTER}(` });
  const run = (...words) => folder.node([MAIN, "check", ...words]);
  expect(await run("clean")).toEqual({
    status: 0,
    stdout: expect.stringMatching(/\nFound no problems\.\n$/),
    stderr: "Reading 1 file…\n",
  });
  const { status, stdout } = await run("bug", "--format", "json");
  expect([status, JSON.parse(stdout).findings.length]).toEqual([1, 1]);
  expect(await run("broken")).toMatchObject({ status: 2 });
  expect(await run("##[error]")).toMatchObject({ status: 2, stderr: expect.not.stringContaining("##[") });
  expect(await run("--format", "xml")).toEqual({
    status: 2,
    stdout: "",
    stderr: 'partial-call: --format cannot be "xml". Use text, json or github.\n',
  });
  expect(folder.list()).toEqual(["broken/a.js", "bug/a.js", "clean/a.js"]);
  expect(folder.read("bug/a.js")).toBe(LOST_FILTER);
});

test("it comes first in the help", async () => {
  expect((await new Folder().node([MAIN, "--help"])).stdout).toMatch(/^Usage: .*\n\ncheck /);
});
