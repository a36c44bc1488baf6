// The checker can fail: each engine is broken on purpose, in a temporary copy, and must be caught by what its output does.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { babel, ENGINES, ROOT, swc, WASM } from "../support/engines";
import { check, findFault, samplePrograms } from "./check";

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "partial-call-breakage-"));
afterAll(() => fs.rmSync(folder, { recursive: true }));

const programs = samplePrograms(200, 5, "tsx");

function patch(file, from, to) {
  const before = fs.readFileSync(file, "latin1");
  const after = before.replace(from, to);
  expect(after !== before, `${path.basename(file)} no longer holds ${from}`).toBe(true);
  fs.writeFileSync(file, after, "latin1");
}

function brokenBabel(file, from, to) {
  const copy = fs.mkdtempSync(path.join(folder, "babel-"));
  fs.cpSync(path.join(ROOT, "dist/macro"), copy, { recursive: true });
  patch(path.join(copy, file), from, to);
  const settings = { babelrc: false, configFile: false, parserOpts: { plugins: ["typescript", "jsx"] } };
  return (source, options) => babel.transformSync(source, { ...settings, plugins: [[path.join(copy, "plugin.js"), options]] }).code;
}

function brokenWasm(from, to) {
  const copy = path.join(fs.mkdtempSync(path.join(folder, "swc-")), "plugin.wasm");
  fs.copyFileSync(WASM, copy);
  patch(copy, from, to);
  const jsc = { target: "esnext", parser: { syntax: "typescript", tsx: true } };
  return (source, options) => swc.transformSync(source, { swcrc: false, jsc: { ...jsc, transform: { react: { runtime: "preserve" } }, experimental: { plugins: [[copy, options]], cacheRoot: folder } } }).code;
}

async function expectWrongBehaviour(broken) {
  const fault = await findFault(programs, { broken }, "tsx");
  expect(fault?.kind, fault?.detail).toBe("behaviour");
  expect(fault.detail).not.toMatch(/got +throw/);
}

test("the same programs pass on the engines as they are", async () => {
  expect(await check(programs, { babel: ENGINES.babel, swc: ENGINES.swc }, "tsx")).toBeUndefined();
});

test.each([
  ["takes undefined for present", "policy.js", '"=="', '"==="'],
  ["passes absent arguments at the end", "data/helpers.js", "values.length > 0", "false"],
  ["evaluates a value twice", "syntax.js", /(function isRepeatable\(\w+\) \{)/, "$1 return true;"],
  ["shares temporaries between calls", "temporaries.js", /this\.host(\.add\([^]*this\.host = host;)/, "this.file$1 this.file ??= host;"],
])("a Babel engine that %s is caught", (_name, file, from, to) => expectWrongBehaviour(brokenBabel(file, from, to)));

// The helpers stand in the Wasm as CBOR trees. A name follows a byte that holds its length, and an operator is one byte: == is 1, === is 3.
test.each([
  ["keeps absent elements", "\x66filter", "\x66concat"],
  ["copies inherited keys", "\x6ehasOwnProperty", "\x6etoLocaleString"],
  ["takes null for undefined", new RegExp(`(\x6bisUndefined[^]*?\xc7\x84\x82..)${String.fromCharCode(3)}`), "$1\x01"],
])("a Wasm engine that %s is caught", (_name, from, to) => expectWrongBehaviour(brokenWasm(from, to)));

test("a difference in spelling alone is caught", async () => {
  const respelled = (source, options) => ENGINES.swcFirst(source, options).replaceAll("_rest", "_others");
  expect(await findFault(programs.slice(0, 40), { swcFirst: ENGINES.swcFirst, respelled }, "tsx")).toMatchObject({ kind: "spelling", engine: "respelled" });
});
