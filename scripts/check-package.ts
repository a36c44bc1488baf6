// Checks the packed package as a user gets it: its manifest, its types, and that each resolution mode finds them.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { npm } from "./npm";

const ROOT = path.resolve(__dirname, "..");
const MODULES = path.join(ROOT, "node_modules");

interface Manifest {
  exports: Record<string, unknown>;
  dependencies: Record<string, string>;
}

interface Mode {
  name: string;
  file: string;
  options: Record<string, unknown>;
  compilers: string[];
}

const BOTH = ["typescript-7", "typescript"];
const MODES: Mode[] = [
  { name: "bundler", file: "user.ts", options: { module: "esnext", moduleResolution: "bundler" }, compilers: BOTH },
  { name: "nodenext, ESM", file: "user.mts", options: { module: "nodenext" }, compilers: BOTH },
  { name: "nodenext, CommonJS", file: "user.cts", options: { module: "nodenext" }, compilers: BOTH },
  {
    name: "node10",
    file: "user.ts",
    options: { module: "commonjs", moduleResolution: "node10", esModuleInterop: true },
    compilers: ["typescript"],
  },
];

/** The exports make the compiler name each result in a declaration file, as it does for a library's author. */
const USES_THE_MACROS = `
import partialCall, { _, compact, keep, named, partial, when } from "partial-call/partialCall.macro";
declare function connect(options: { host: string; port?: number }, timeout?: number): boolean;
declare const port: number | null;
export const connected: boolean = partialCall(connect, { host: "db", port });
export const options = compact({ host: "db", port, proxy: keep(null), tls: when(port, { version: 3 }) });
export const reconnect = partial.nonNull(connect, { host: "db", ..._ }, _);
export const connectWith = partial(connect, named(_));
// @ts-expect-error
partialCall(connect, { host: null });
`;

/** Its type refers to the package's own, which TypeScript 5.9 cannot name through a CommonJS `export =`. */
const GENERIC_EXPORT = "export const wrap = <Value,>(value: Value | null) => compact({ value });";

const manifest = JSON.parse(readFileSync(path.join(ROOT, "package.json"), "utf8")) as Manifest;
/** The Wasm files and the manifest are not modules, so they have no types. */
const UNTYPED = ["./swc-plugin", "./transform.wasm", "./package.json"];
const entries = Object.keys(manifest.exports).filter((entry) => !UNTYPED.includes(entry));

function check(name: string, script: string, args: string[]): void {
  const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...args], { encoding: "utf8" });
  console.log(`${status === 0 ? "ok    " : "FAILED"} ${name}`);
  if (status === 0) return;
  console.log(stdout + stderr);
  process.exitCode = 1;
}

/** `npm pack` builds first, through `prepare`. */
function pack(folder: string): string {
  npm(["pack", "--silent", "--pack-destination", folder], ROOT);
  const [tarball = ""] = readdirSync(folder);
  return path.join(folder, tarball);
}

/** Unpacks the tarball and links its dependencies from this checkout, so the check needs no network. */
function install(tarball: string, folder: string): void {
  const target = path.join(folder, "node_modules/partial-call");
  mkdirSync(target, { recursive: true });
  execFileSync("tar", ["-xzf", tarball, "-C", target, "--strip-components=1"]);
  for (const name of Object.keys(manifest.dependencies)) {
    const link = path.join(folder, "node_modules", name);
    mkdirSync(path.dirname(link), { recursive: true });
    symlinkSync(path.join(MODULES, name), link, "junction");
  }
}

function checkResolution(folder: string, { name, file, options, compilers }: Mode): void {
  const importsEveryEntry = entries.map(
    (entry, index) => `export type Entry${index} = typeof import("partial-call${entry.slice(1)}");`,
  );
  const compile = (compiler: string, what: string, source: string, skipLibCheck: boolean): void => {
    const project = path.join(folder, "tsconfig.json");
    const compilerOptions = {
      strict: true,
      target: "es2022",
      lib: ["es2022"],
      types: [],
      declaration: true,
      outDir: "out",
      skipLibCheck,
      ...options,
    };
    writeFileSync(path.join(folder, file), source);
    writeFileSync(project, JSON.stringify({ compilerOptions, files: [file] }));
    check(`${what}: ${name}, ${compiler}`, path.join(MODULES, compiler, "bin/tsc"), ["-p", project]);
  };
  for (const compiler of compilers) {
    compile(compiler, "the macros", USES_THE_MACROS + (file.endsWith(".cts") ? "" : GENERIC_EXPORT), false);
    // The bundlers that the plugins' types refer to are not installed here.
    compile(compiler, "every entry", importsEveryEntry.join("\n"), true);
  }
}

const folder = mkdtempSync(path.join(os.tmpdir(), "partial-call-package-"));
try {
  const tarball = pack(folder);
  check("publint", path.join(MODULES, ".bin/publint"), ["run", tarball, "--strict"]);
  check("attw", path.join(MODULES, ".bin/attw"), [
    tarball,
    "--no-definitely-typed",
    "--format",
    "ascii",
    "--entrypoints",
    ...entries,
  ]);
  install(tarball, folder);
  for (const mode of MODES) checkResolution(folder, mode);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
