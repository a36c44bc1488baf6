// The shape of the two engines: imports point one way, and a reader finds the same files in both.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT } from "./support/engines";

const LAYERS = ["read", "plan", "write", "expand"];

function importsInTypeScript(source, name) {
  return [...source.matchAll(/(?:from|import|require\()\s*"(\.[^"]*)"/g)].map(([, target]) =>
    path.posix.join(path.posix.dirname(name), target),
  );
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

function graphOf(folder, importsIn) {
  const names = LAYERS.flatMap((layer) =>
    readdirSync(path.join(ROOT, folder, layer))
      .filter((file) => file !== "mod.rs")
      .map((file) => `${layer}/${file}`),
  );
  return new Map(
    names.map((name) => [
      name.replace(/\.\w+$/, ""),
      importsIn(readFileSync(path.join(ROOT, folder, name), "utf8"), name),
    ]),
  );
}

const layerOf = (name) => LAYERS.indexOf(name.split("/")[0]);
const upwards = (graph) =>
  [...graph].flatMap(([name, targets]) =>
    targets.filter((target) => layerOf(target) > layerOf(name)).map((target) => `${name} → ${target}`),
  );

/** The files that are left when those that import none of the others are taken away, again and again. */
function inCircles(graph) {
  const rest = new Map([...graph].filter(([, targets]) => targets.some((target) => graph.has(target))));
  return rest.size === graph.size ? [...rest.keys()] : inCircles(rest);
}

const GRAPHS = {
  TypeScript: graphOf("macro", importsInTypeScript),
  Rust: graphOf("swc-plugin/engine/src", importsInRust),
};

describe.each(Object.entries(GRAPHS))("%s", (_language, graph) => {
  test("imports point from expand to write to plan to read, and form no circle", () => {
    expect([upwards(graph), inCircles(graph)]).toEqual([[], []]);
  });

  test("an import the other way would be noticed", () => {
    const broken = new Map([...graph, ["plan/plans", ["write/slots"]]]);
    expect(upwards(broken)).toEqual(["plan/plans → write/slots"]);
    expect(inCircles(broken)).toContain("write/slots");
  });
});

test("both engines have the same files, but for those that their hosts call for", () => {
  const only = (ours, theirs) => [...ours.keys()].filter((name) => !theirs.has(name));
  expect(only(GRAPHS.TypeScript, GRAPHS.Rust)).toEqual(["write/comments", "write/removal"]);
  expect(only(GRAPHS.Rust, GRAPHS.TypeScript)).toEqual(["write/parentheses", "expand/shell", "expand/sites"]);
});
