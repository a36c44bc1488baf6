// What `convert`, `eject` and `init` need is heavy, so a build must not pay for it.
import { expect, test } from "vitest";
import { Folder, MAIN, need } from "../support/cli";
import { IMPORT } from "../support/engines";

const HEAVY =
  /\/(?:dist\/(?:syntax|compiler|checks|rewrite|project\/(?:setup|tools|runners)|cli\/(?:convert|eject|init|judge))|node_modules\/(?:@babel\/parser|diff|ignore|jsonc-parser))\//;

async function heavyModulesAfter(code: string): Promise<string[]> {
  const folder = new Folder({ "a.js": `${IMPORT}\ncompact([1]);` });
  const report = 'process.on("exit", () => fs.writeFileSync("loaded", Object.keys(require.cache).join("\\n")));';
  // The variable keeps a command from starting again in a process with more memory, which this one could not look into.
  const env = { PARTIAL_CALL_RESTARTED: "1" };
  expect(await folder.node(["-e", `${report}${code}`], { env })).toMatchObject({ status: 0 });
  return folder
    .read("loaded")
    .replaceAll("\\", "/")
    .split("\n")
    .filter((file) => HEAVY.test(file));
}

const command = (line: string): string =>
  `process.argv.push(..."main ${line}".split(" ")); require(${JSON.stringify(MAIN)});`;

test("no entry for a build tool loads them, nor does an expansion", async () => {
  const entries = Object.values(need("./package.json").exports).filter((file) =>
    /integrations|plugin\.js/.test(String(file)),
  );
  const load = (name: string): string => `require(${JSON.stringify(need.resolve(name))})`;
  const expand = `${load("partial-call/transform")}.transform(fs.readFileSync("a.js", "utf8"), "a.js");`;
  expect(entries.length).toBeGreaterThan(10);
  expect(await heavyModulesAfter(`${entries.map(load).join(";")};${expand}`)).toEqual([]);
});

test("nor does `expand`, though `eject` does", async () => {
  expect(await heavyModulesAfter(command("expand a.js --out-dir out"))).toEqual([]);
  expect(await heavyModulesAfter(command("eject --dry-run"))).not.toEqual([]);
});
