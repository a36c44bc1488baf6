// The CPU time of the answer to "who runs this file?", for a made-up app and for one with ten times its files.
//
//   npm run build && npx tsx bench/runners/time.mts [FOLDER]
//
// With FOLDER, it measures that project instead. It changes no file there.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { ROOT } from "../support/project.mjs";
import { usageOf } from "../support/usage.mjs";

const FILES = 4000;
const PER_FOLDER = 20;
const nameOf = (index: number): string => `f${Math.floor(index / PER_FOLDER)}/m${index}`;

/** About 3 kB with five imports, as the files of real apps have. One in twenty also has a dynamic import, at its end. */
function moduleText(index: number, count: number): string {
  const others = [1, 2, 3, 4, 5].map((step) => (index * 5 + step) % count);
  const body = "  const row = rows.find((one) => one.id === id) ?? { id, name: `row ${id}` };\n";
  return [
    ...others.map((other) => `import { f${other} } from "@/${nameOf(other)}";\n`),
    `export function f${index}(rows: Row[], id: number) {\n${`{\n${body}}\n`.repeat(35)}}\n`,
    index % 20 === 0 ? `export const later = () => import("../${nameOf((index + 7) % count)}");\n` : "",
  ].join("");
}

/** A Vite app that is set up, with one script for each 40 files. The scripts reach all of it too. */
function makeApp(count: number): string {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), "partial-call-runners-"));
  const write = (name: string, text: string): void => {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), text);
  };
  write("package.json", JSON.stringify({ scripts: { build: "vite build", seed: "tsx scripts/s0.ts" } }));
  write("tsconfig.json", JSON.stringify({ compilerOptions: { paths: { "@/*": ["./src/*"] } } }));
  write("vite.config.ts", 'import plugin from "partial-call/vite";\nexport default { plugins: [plugin()] };\n');
  write("index.html", `<script type="module" src="/src/${nameOf(0)}.ts"></script>`);
  for (let index = 0; index < count; index++) {
    write(`src/${nameOf(index)}.ts`, moduleText(index, count));
    if (index % 40 === 0)
      write(`scripts/s${index}.ts`, `import { f${index} } from "@/${nameOf(index)}";\nf${index}([], 1);\n`);
  }
  return root;
}

async function secondsFor(folder: string): Promise<number> {
  const ask = `new (require(${JSON.stringify(path.join(ROOT, "dist/project/runners"))}).Runners)(".").unexpandedMacros()`;
  const { seconds, memory, status, stderr } = await usageOf(["-e", ask], folder);
  if (status !== 0) throw new Error(stderr);
  console.log(`${seconds.toFixed(1)} s of CPU time, ${Math.round(memory)} MiB`);
  return seconds;
}

const [given] = process.argv.slice(2);
if (given !== undefined) await secondsFor(given);
else {
  const times: number[] = [];
  for (const count of [FILES, FILES * 10]) {
    const root = makeApp(count);
    process.stdout.write(`${count} files: `);
    times.push(await secondsFor(root).finally(() => fs.rmSync(root, { recursive: true })));
  }
  console.log(`Ten times the files take ${(times[1]! / times[0]!).toFixed(1)} times as long.`);
}
