// The checker can fail: each engine is broken on purpose, in a temporary copy, and must be caught by what its output does.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { babel, ENGINES, ROOT, swc, WASM } from "../support/engines";
import { check, findFault, samplePrograms } from "./check";
import { FILES } from "./contexts";

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "partial-call-breakage-"));
afterAll(() => fs.rmSync(folder, { recursive: true }));

const programs = samplePrograms(200, 5, "tsx");

function patch(file, from, to) {
  const before = fs.readFileSync(file, "latin1");
  const after = before.replace(from, to);
  expect(after !== before, `${path.basename(file)} no longer holds ${from}`).toBe(true);
  fs.writeFileSync(file, after, "latin1");
}

function brokenBabel(from, to) {
  const copy = fs.mkdtempSync(path.join(folder, "babel-"));
  fs.cpSync(path.join(ROOT, "dist/macro"), copy, { recursive: true });
  const files = fs
    .readdirSync(copy, { recursive: true })
    .filter((file) => file.endsWith(".js"))
    .map((file) => path.join(copy, file));
  const holding = files.filter((file) => from.test(fs.readFileSync(file, "latin1")));
  expect(holding, `the files that hold ${from}`).toHaveLength(1);
  patch(holding[0], from, to);
  const settings = { babelrc: false, configFile: false, parserOpts: { plugins: ["typescript", "jsx"] } };
  return (source, options) =>
    babel.transformSync(source, { ...settings, plugins: [[path.join(copy, "plugin.js"), options]] }).code;
}

function brokenWasm(from, to) {
  const copy = path.join(fs.mkdtempSync(path.join(folder, "swc-")), "plugin.wasm");
  fs.copyFileSync(WASM, copy);
  patch(copy, from, to);
  const jsc = { target: "esnext", parser: { syntax: "typescript", tsx: true } };
  return (source, options) =>
    swc.transformSync(source, {
      swcrc: false,
      jsc: {
        ...jsc,
        transform: { react: { runtime: "preserve" } },
        experimental: { plugins: [[copy, options]], cacheRoot: folder },
      },
    }).code;
}

async function expectWrongBehaviour(broken, sample = programs, name = "broken") {
  const fault = await findFault(sample, { [name]: broken }, "tsx");
  expect(fault?.kind, fault?.detail).toBe("behaviour");
  expect(fault.detail).not.toMatch(/got +throw/);
}

test("the same programs pass on the engines as they are", async () => {
  expect(await check(programs, { babel: ENGINES.babel, swc: ENGINES.swc }, "tsx")).toBeUndefined();
});

test.each([
  ["takes undefined for present", /"=="(?=, \S+ \S+nullValue)/, '"==="'],
  ["passes absent arguments at the end", /values\.length > 0(?= &&)/, "false"],
  ["evaluates a value twice", /function isRepeatable\(\w+\) \{/, "$& return true;"],
  ["takes || absent for ?? absent", /(?<="\|\|": )"truthy"/, '"nonNull"'],
])("a Babel engine that %s is caught", (_name, from, to) => expectWrongBehaviour(brokenBabel(from, to)));

test("an engine that shares variables between calls is caught", () =>
  expectWrongBehaviour((source, options) => {
    const names = [];
    const code = ENGINES.babel(source, options).replace(
      /^ +let (_[\w, ]+);$/gm,
      (_all, list) => (names.push(list), ""),
    );
    return `var ${names};\n${code}`;
  }));

test.each(["$derived(EXPR)", "<Solid"])(
  "an engine that shares a variable between two expansions is caught by %s",
  (form) => {
    const deferred = samplePrograms(
      60,
      5,
      "tsx",
      FILES.functions.filter(({ text }) => text.includes(form)),
    );
    return expectWrongBehaviour(brokenBabel(/host\.site\.scratch \?\?=/, "host.scratch ??="), deferred);
  },
);

test.each([
  [
    "declares a variable at the top level",
    () => (source, options) => `let _spare; _spare = 0;\n${ENGINES.babel(source, options)}`,
    /outside a function/,
  ],
  [
    "lets moved code name a helper",
    () => brokenBabel(/this\.isInlining(?=\)\s+return \{)/, "false"),
    /moved code names/,
  ],
])("an engine that %s is caught", async (_name, make, words) => {
  const fault = await findFault(samplePrograms(100, 5, "tsx", FILES.module), { broken: make() }, "tsx");
  expect(fault).toMatchObject({ kind: "scope", detail: expect.stringMatching(words) });
});

// The helpers stand in the Wasm as CBOR trees. A name follows a byte that holds its length, and an operator is one byte: == is 1, === is 3.
test.each([
  ["keeps absent elements", "\x66filter", "\x66concat"],
  ["copies inherited keys", "\x6ehasOwnProperty", "\x6etoLocaleString"],
  [
    "takes null for undefined",
    new RegExp(`(\xc7\x84\x82..)${String.fromCharCode(3)}(?=\xcf\x84\x82...\x65value\xf4\xc5)`),
    "$1\x01",
  ],
])("a Wasm engine that %s is caught", (_name, from, to) =>
  expectWrongBehaviour(brokenWasm(from, to), programs.slice(100), "swc"),
);

test("a difference in spelling alone is caught", async () => {
  const respelled = (source, options) => ENGINES.swcFirst(source, options).replaceAll("_isAbsent", "_judge");
  expect(
    await findFault(programs.slice(0, 40), { swcFirst: ENGINES.swcFirst, swcRespelled: respelled }, "tsx"),
  ).toMatchObject({
    kind: "spelling",
    engine: "swcRespelled",
  });
});
