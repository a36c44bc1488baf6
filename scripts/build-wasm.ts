// Builds both shells of the Rust engine and replaces the committed Wasm files.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, realpathSync, statSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { CRATE, digestSources, WASM_FILES, withDigest } from "./wasm-sources";

const TARGET = "wasm32-wasip1";
const DEBIAN_PACKAGES = "rustc-web cargo-web rust-web-src wasi-libc lld-22";

/**
 * V8 compiles a function of the text engine when it is first called, and compiles it again, at far greater cost, once its
 * size times its calls passes a budget. Both costs fall when functions are small. So cold paths are split off, and LLVM's
 * costs and thresholds are scaled up together, which shrinks only its fixed bonus for a function with one caller.
 */
const SMALL_FUNCTIONS = [
  "-inline-instr-cost=400",
  "-inline-call-penalty=2000",
  "-inline-threshold=2000",
  "-inlinehint-threshold=4000",
  "-hot-cold-split=true",
  "-hotcoldsplit-threshold=0",
].map((option) => `-Cllvm-args=${option}`);

/** It is fetched when needed, since it is 100 MB. It must not inline again what the options above keep apart. */
const WASM_OPT = [
  "--package=binaryen@132.0.0",
  "--",
  "wasm-opt",
  "-Os",
  "--one-caller-inline-max-function-size=10",
  "--flexible-inline-max-function-size=0",
  ...["bulk-memory", "sign-ext", "nontrapping-float-to-int", "reference-types", "multivalue"].map(
    (it) => `--enable-${it}`,
  ),
];

interface Toolchain {
  env: NodeJS.ProcessEnv;
  cargoFlags: string[];
  rustFlags: string[];
}

function outputOf(command: string, args: string[], env: NodeJS.ProcessEnv = process.env): string {
  const { status, stdout } = spawnSync(command, args, { encoding: "utf8", env });
  return status === 0 ? stdout.trim() : "";
}

function installedToolchain(): Toolchain | undefined {
  const libraries = outputOf("rustc", ["--print", "target-libdir", "--target", TARGET]);
  return existsSync(libraries) ? { env: process.env, cargoFlags: [], rustFlags: [] } : undefined;
}

/** Debian ships no standard library for the target, so this one builds it from source. */
function debianToolchain(): Toolchain | undefined {
  const fileOf = (name: string, ending: string): string | undefined =>
    outputOf("dpkg", ["-L", name])
      .split("\n")
      .find((file) => file.endsWith(ending));
  const [rustc, libc] = [fileOf("rustc-web", "bin/rustc"), fileOf("wasi-libc", "/libc.a")];
  if (!rustc || !libc) return undefined;
  return {
    env: { ...process.env, PATH: `${path.dirname(rustc)}${path.delimiter}${process.env.PATH}`, RUSTC_BOOTSTRAP: "1" },
    cargoFlags: ["-Zbuild-std=std,panic_abort"],
    rustFlags: [
      "-Clinker=wasm-ld-22",
      `-L${path.dirname(libc)}`,
      "-Clink-self-contained=no",
      "-Clink-arg=--allow-undefined",
    ],
  };
}

/** Panic messages hold source paths, which would otherwise name the builder's folders. The last match wins. */
function remapFlags(env: NodeJS.ProcessEnv, targetDir: string): string[] {
  const cargoHome = env.CARGO_HOME ?? path.join(os.homedir(), ".cargo");
  const registry = path.join(cargoHome, "registry", "src");
  const indexes = existsSync(registry) ? readdirSync(registry).map((name) => path.join(registry, name)) : [];
  const sysroot = outputOf("rustc", ["--print", "sysroot"], env);
  const standardSources = path.join(sysroot, "lib/rustlib/src/rust");
  const rust = existsSync(standardSources) ? [standardSources, realpathSync(standardSources)] : [];
  return [
    `${targetDir}=target`,
    ...rust.map((folder) => `${folder}=rust`),
    ...indexes.map((folder) => `${folder}=crates`),
  ].map((pair) => `--remap-path-prefix=${pair}`);
}

/** Runs wasm-opt, and gives the path of its result. */
function optimised(file: string): string {
  const [npm, result] = [process.env.npm_execpath, `${file}.optimised`];
  if (!npm) throw new Error("Run this script with `npm run build:wasm`.");
  execFileSync(process.execPath, [npm, "exec", "--yes", ...WASM_OPT, file, "-o", result], { stdio: "inherit" });
  return result;
}

const toolchain = installedToolchain() ?? debianToolchain();
if (!toolchain) {
  console.error(
    `No Rust toolchain for ${TARGET}. Run \`rustup target add ${TARGET}\`, or on Debian \`apt-get install ${DEBIAN_PACKAGES}\`.`,
  );
  process.exit(1);
}

const targetDir = process.env.CARGO_TARGET_DIR ?? path.join(os.tmpdir(), "partial-call-target");
const cargo = (...args: string[]): void => {
  execFileSync("cargo", args, { cwd: CRATE, env: toolchain.env, stdio: "inherit" });
};
const digest = digestSources();
cargo("fetch", "--locked");
const rustFlags = [...toolchain.rustFlags, ...remapFlags(toolchain.env, targetDir)];
// One at a time, or each would get the other's features.
for (const [shell, name] of Object.entries(WASM_FILES)) {
  cargo(
    "rustc",
    "--package",
    `partial-call-${shell}`,
    "--release",
    "--locked",
    "--target",
    TARGET,
    "--target-dir",
    targetDir,
    ...toolchain.cargoFlags,
    "--config",
    `target.${TARGET}.rustflags=${JSON.stringify(rustFlags)}`,
    "--",
    ...(shell === "text" ? SMALL_FUNCTIONS : []),
  );
  const file = path.join(CRATE, name);
  const built = path.join(targetDir, TARGET, `release/partial_call_${shell}.wasm`);
  writeFileSync(file, withDigest(readFileSync(shell === "text" ? optimised(built) : built), digest));
  console.log(`${name}: ${Math.round(statSync(file).size / 1000)} kB`);
}
