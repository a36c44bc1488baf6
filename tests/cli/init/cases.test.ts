// Each case in cases/*.txt is a package. They all stand in one workspace, so one run of the command serves them all.
//
//   === what the case shows
//   --- vite.config.js      a file, in which ⟦this⟧ is added by init and ⟪this⟫ is removed
//   --- says                lines that the output must hold; $ stands for the package's folder
//   --- undone NAME         what `init --undo` leaves of that file when it has only git to go by, if not the original
import fs from "node:fs";
import path from "node:path";
import { format } from "oxfmt";
import { expect, test } from "vitest";
import { Folder } from "../../support/cli";
import { commit, init, loseRecord, snapshot } from "./support";

const before = (text) => text.replace(/⟦[^⟧]*⟧|[⟪⟫]/g, "");
const after = (text) => text.replace(/⟪[^⟫]*⟫|[⟦⟧]/g, "");
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

function sections(text, mark) {
  const parts = text.split(new RegExp(`^${mark} (.*)\n`, "m")).slice(1);
  return parts.flatMap((part, index) => (index % 2 === 0 ? [[part, `${parts[index + 1].trimEnd()}\n`]] : []));
}

const CASES = fs.readdirSync(path.join(__dirname, "cases")).flatMap((name) =>
  sections(fs.readFileSync(path.join(__dirname, "cases", name), "utf8"), "===").map(([title, body], index) => {
    const parts = sections(body, "---");
    const { says = "", ...named } = Object.fromEntries(parts.filter(([file]) => !file.startsWith("undone ")));
    const files = { "package.json": "{}\n", ...named };
    const original = Object.fromEntries(
      Object.entries<string>(mapValues(files, before)).filter(([, text]) => text.trim()),
    );
    const undone = Object.fromEntries(
      parts.filter(([file]) => file.startsWith("undone ")).map(([file, text]) => [file.slice(7), text]),
    );
    const home = `cases/${path.parse(name).name}-${index}`;
    return { title: `${path.parse(name).name}: ${title}`, home, says, files, original, undone };
  }),
);

const LATER = "// A later edit.\n";
const isEdited = (one, name) => /\.[cm]?[jt]s$/.test(name) && one.files[name]?.includes("⟦") && name in one.original;

async function runAll() {
  const folder = new Folder({
    "package.json": JSON.stringify({ workspaces: ["cases/*"], devDependencies: { "partial-call": "*" } }),
  });
  const writeAll = (filesOf) => {
    for (const one of CASES)
      for (const [name, text] of Object.entries<string>(filesOf(one))) folder.write(`${one.home}/${name}`, text);
  };
  const step = async (...words) => ({
    ...(await init(folder, "--yes", ...words)),
    files: new Map(CASES.map(({ home }) => [home, snapshot(folder, home)])),
  });
  writeAll(({ original }) => original);
  commit(folder);
  const first = await step("--force");
  const second = await step("--force");
  const undone = await step("--undo");

  writeAll(({ home }) => first.files.get(home));
  loseRecord(folder);
  const byHistory = await step("--undo");

  // Now with nothing to go by but the text, which another hand has edited and another style has been laid over.
  fs.rmSync(folder.path(".git"), { recursive: true });
  writeAll(({ home }) => first.files.get(home));
  for (const one of CASES)
    for (const [name, text] of Object.entries(first.files.get(one.home))) {
      if (!/\.[cm]?[jt]s$/.test(name) || !one.files[name].includes("⟦")) continue;
      const { code } = await format(name, text, { printWidth: 40, semi: false, singleQuote: true, useTabs: true });
      folder.write(`${one.home}/${name}`, code + (isEdited(one, name) ? LATER : ""));
    }
  return { first, second, undone, byHistory, bySyntax: await step("--undo") };
}

let running;
const outcome = () => (running ??= runAll());

test("each run succeeds, and a second init changes nothing", { timeout: 120_000 }, async () => {
  const runs = await outcome();
  for (const run of Object.values(runs)) expect(run).toMatchObject({ status: 0, stderr: "" });
  expect(runs.second.stdout).not.toContain("+++");
  expect(runs.second.stdout).toContain("Nothing to change.");
});

const TABLE = CASES.map((one) => [one.title, one] as const);

test.each(TABLE)("%s", async (_title, { home, files, says }) => {
  const { first } = await outcome();
  expect(first.files.get(home)).toEqual(mapValues(files, after));
  const lines = first.stdout.split("\n").filter((line) => line.includes(`${home}/`) || line.startsWith("    "));
  for (const line of says.split("\n").filter(Boolean)) expect(lines.join("\n")).toContain(line.replaceAll("$", home));
  if (!says.includes("left alone")) expect(lines.filter((line) => line.includes("left alone"))).toEqual([]);
});

test.each(TABLE)("--undo: %s", async (_title, one) => {
  const { home, original } = one;
  const { undone, byHistory, bySyntax } = await outcome();
  expect(undone.files.get(home)).toEqual(original);
  expect(byHistory.files.get(home)).toEqual({ ...original, ...one.undone });

  const loose = bySyntax.files.get(home);
  expect(Object.keys(loose)).toEqual(Object.keys(original).toSorted());
  for (const [name, text] of Object.entries<string>(loose)) {
    const wanted = one.undone[name] ?? original[name];
    if (!/partial-?call/i.test(wanted)) expect(text).not.toMatch(/partial-?call|phase-production/i);
    // All that the user wrote is still there, in order. What else is left can only be brackets or a name for the config.
    const words = (code) => code.match(/[\w$]+/g) ?? [];
    const extra = words(text.replace(LATER, "")).filter((word) => !words(wanted).includes(word));
    expect(extra.filter((word) => !/^(?:const|nextConfig|plugins|esbuildPlugins)$/.test(word))).toEqual([]);
    if (!/\b(?:plugins|esbuildPlugins)"?: \[\]/.test(wanted))
      expect(words(text)).toEqual(expect.arrayContaining(words(wanted)));
    if (isEdited(one, name)) expect(text).toContain(LATER);
  }
});
