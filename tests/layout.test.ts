// The shape of the project: imports point one way and form no circle, and each host has its own folder and tests.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { ROOT } from "./support/engines";

/** The folders that each may import, beside its own. */
const MAY_IMPORT = {
  macro: [],
  transform: ["macro"],
  syntax: ["transform", "macro"],
  project: ["syntax", "transform", "macro"],
  compiler: ["project", "syntax", "transform", "macro"],
  checks: ["compiler", "project", "syntax", "transform", "macro"],
  rewrite: ["checks", "compiler", "project", "syntax", "transform", "macro"],
  integrations: ["transform", "macro"],
  eslint: ["rewrite", "checks", "compiler", "project", "syntax", "transform", "macro"],
  cli: ["rewrite", "checks", "compiler", "project", "syntax", "transform", "macro"],
};
/** No other host imports another. */
const BUILDS_ON = { vite: "rollup", next: "webpack", playwright: "node" };
/** The folders of an engine, lowest first. */
const LAYERS = ["read", "plan", "write", "expand"];

const read = (file) => readFileSync(path.join(ROOT, file), "utf8");
const withoutExtension = (file) => file.replace(/\.(?:[cm]?[jt]s|rs)$/, "");
const filesIn = (folder, ending) =>
  readdirSync(path.join(ROOT, folder), { recursive: true, encoding: "utf8" })
    .filter((file) => ending.test(file))
    .map((file) => file.replaceAll(path.sep, "/"));

/** Imports of types and calls of `require` count too. */
function importsInTypeScript(file) {
  return ts
    .preProcessFile(read(file), true, true)
    .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
    .map(({ fileName }) => path.posix.join(path.posix.dirname(file), fileName).replace(/\.([cm]?)js$/, ".$1ts"))
    .map((target) => [`${target}.ts`, `${target}/index.ts`].find((it) => existsSync(path.join(ROOT, it))) ?? target)
    .map((target) => path.posix.normalize(target));
}

/** `use crate::{a::{b, c::D}}` gives `a/b` and `a/c`. */
function importsInRust(source, name) {
  const paths = [
    ...source.replaceAll("super::", `crate::${path.posix.dirname(name)}::`).matchAll(/crate::([^;]*)/g),
  ].flatMap(([, tree]) => {
    let flat = tree.replace(/\s/g, "");
    while (/::\{[^{}]*\}/.test(flat))
      flat = flat.replace(/([\w:]+)::\{([^{}]*)\}/, (_, head, items) =>
        items
          .split(",")
          .filter(Boolean)
          .map((item) => `${head}::${item}`)
          .join(),
      );
    return flat.split(/[{},]/).filter(Boolean);
  });
  return paths.map((it) => it.split("::").slice(0, 2).join("/"));
}

/** Each import that `isAllowed` refuses. A graph maps each file to those that it imports. */
const refused = (graph, isAllowed) =>
  [...graph].flatMap(([from, targets]) => targets.filter((to) => !isAllowed(from, to)).map((to) => `${from} → ${to}`));

/** The files that are left when those at either end of every chain of imports are taken away, again and again. */
function inCircles(graph) {
  const imported = new Set([...graph.values()].flat());
  const rest = new Map(
    [...graph].filter(([file, targets]) => imported.has(file) && targets.some((it) => graph.has(it))),
  );
  return rest.size === graph.size ? [...rest.keys()] : inCircles(rest);
}

const PROJECT = new Map(
  Object.keys(MAY_IMPORT)
    .filter((folder) => existsSync(path.join(ROOT, folder)))
    .flatMap((folder) => filesIn(folder, /\.[cm]?ts$/).map((file) => `${folder}/${file}`))
    .map((file) => [file, importsInTypeScript(file)]),
);

describe("the project", () => {
  const hostOf = (file) => /^integrations\/([^/]+)\//.exec(file)?.[1];

  function isAllowed(from, to) {
    const [[own], [other]] = [from.split("/"), to.split("/")];
    if (own !== other) return MAY_IMPORT[own].includes(other);
    return hostOf(to) === undefined || [hostOf(from), BUILDS_ON[hostOf(from)]].includes(hostOf(to));
  }

  test("imports point down, and no host imports another", () => expect(refused(PROJECT, isAllowed)).toEqual([]));

  test("imports form no circle", () => expect(inCircles(PROJECT)).toEqual([]));

  test("an import the other way would be noticed", () => {
    const broken = new Map([
      ...PROJECT,
      ["transform/error.ts", ["integrations/vite/index.ts"]],
      ["integrations/jest/index.ts", ["integrations/node/index.ts"]],
    ]);
    expect(refused(broken, isAllowed)).toEqual([
      "transform/error.ts → integrations/vite/index.ts",
      "integrations/jest/index.ts → integrations/node/index.ts",
    ]);
    expect(inCircles(broken)).toContain("transform/error.ts");
  });

  const hosts = [...new Set([...PROJECT.keys()].flatMap((file) => hostOf(file) ?? []))];

  test.each(hosts)("the host %s has an entry and a folder of end-to-end tests", (host) => {
    expect(Object.values(JSON.parse(read("package.json")).exports)).toContain(`./dist/integrations/${host}/index.js`);
    expect(filesIn(`tests/e2e/${host}`, /\.test\.ts$/)).not.toEqual([]);
  });
});

/** An engine's files, by names such as `plan/slots`. */
function engineIn(folder, importsOf) {
  const names = LAYERS.flatMap((layer) =>
    filesIn(`${folder}/${layer}`, /(?<!^mod)\.(?:ts|rs)$/).map((file) => `${layer}/${file}`),
  );
  return new Map(names.map((name) => [withoutExtension(name), importsOf(name)]));
}

const RUST = "swc-plugin/engine/src";
const GRAPHS = {
  TypeScript: engineIn("macro", (name) =>
    PROJECT.get(`macro/${name}`).map((to) => withoutExtension(to).replace("macro/", "")),
  ),
  Rust: engineIn(RUST, (name) => importsInRust(read(`${RUST}/${name}`), name)),
};

describe.each(Object.entries(GRAPHS))("the engine in %s", (_language, graph) => {
  const layerOf = (name) => LAYERS.indexOf(name.split("/")[0]);
  const isAllowed = (from, to) => layerOf(to) <= layerOf(from);

  test("imports point from expand to write to plan to read, and form no circle", () => {
    expect([refused(graph, isAllowed), inCircles(graph)]).toEqual([[], []]);
  });

  test("an import the other way would be noticed", () => {
    const broken = new Map([...graph, ["plan/plans", ["write/slots"]]]);
    expect(refused(broken, isAllowed)).toEqual(["plan/plans → write/slots"]);
    expect(inCircles(broken)).toContain("write/slots");
  });
});

test("both engines have the same files, but for those that their hosts call for", () => {
  const only = (ours, theirs) => [...ours.keys()].filter((name) => !theirs.has(name));
  expect(only(GRAPHS.TypeScript, GRAPHS.Rust)).toEqual(["read/scopes", "write/comments", "write/removal"]);
  expect(only(GRAPHS.Rust, GRAPHS.TypeScript)).toEqual(["write/parentheses", "expand/shell", "expand/sites"]);
});
