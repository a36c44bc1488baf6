// Each case in cases/*.txt is a package. They all stand in one workspace, so one run of the command serves them all.
//
//   === what the case shows
//   --- vite.config.js      a file, in which ⟦this⟧ is added by init and ⟪this⟫ is removed
//   --- says                lines that the output must hold; $ stands for the package's folder
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { Folder } from "../../support/cli";
import { init } from "./support";

const before = (text) => text.replace(/⟦[^⟧]*⟧|[⟪⟫]/g, "");
const after = (text) => text.replace(/⟪[^⟫]*⟫|[⟦⟧]/g, "");

function sections(text, mark) {
  const parts = text.split(new RegExp(`^${mark} (.*)\n`, "m")).slice(1);
  return parts.flatMap((part, index) => (index % 2 === 0 ? [[part, `${parts[index + 1].trimEnd()}\n`]] : []));
}

const CASES = fs.readdirSync(path.join(__dirname, "cases")).flatMap((name) =>
  sections(fs.readFileSync(path.join(__dirname, "cases", name), "utf8"), "===").map(([title, body], index) => {
    const { says = "", ...files } = Object.fromEntries(sections(body, "---"));
    const home = `cases/${path.parse(name).name}-${index}`;
    return { title: `${path.parse(name).name}: ${title}`, home, says, files: { "package.json": "{}\n", ...files } };
  }),
);

async function runAll() {
  const folder = new Folder({
    "package.json": JSON.stringify({ workspaces: ["cases/*"], devDependencies: { "partial-call": "*" } }),
  });
  for (const { home, files } of CASES)
    for (const [name, text] of Object.entries(files))
      if (before(text).trim()) folder.write(`${home}/${name}`, before(text));
  const first = await init(folder, "--yes", "--force");
  const written = new Map(
    CASES.map(({ home }) => [home, folder.list(home).map((name) => [name, folder.read(`${home}/${name}`)])]),
  );
  return { first, written, second: await init(folder, "--yes", "--force") };
}

let running;
const outcome = () => (running ??= runAll());

test("the run succeeds, and a second one changes nothing", async () => {
  const { first, second } = await outcome();
  expect(first).toMatchObject({ status: 0, stderr: "" });
  expect(second.stdout).not.toContain("+++");
  expect(second.stdout).toContain("Nothing to change.");
});

test.each(CASES.map((one) => [one.title, one]))("%s", async (_title, { home, files, says }) => {
  const { first, written } = await outcome();
  const expected = Object.entries(files).map(([name, text]) => [name, after(text)]);
  expect(Object.fromEntries(written.get(home))).toEqual(Object.fromEntries(expected));
  const lines = first.stdout.split("\n").filter((line) => line.includes(`${home}/`) || line.startsWith("    "));
  for (const line of says.split("\n").filter(Boolean)) expect(lines.join("\n")).toContain(line.replaceAll("$", home));
  if (!says.includes("left alone")) expect(lines.filter((line) => line.includes("left alone"))).toEqual([]);
});
