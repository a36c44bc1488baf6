// The text engine on published code with every object literal tagged. Babel's parser reads the source and the result.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { allGeneratedPositionsFor, originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { describe, expect, test } from "vitest";
import { transform } from "../support/cli";
import { babel, ENGINES, OUTPUTS, reprint, ROOT } from "../support/engines";

const FOLDERS = ["@tanstack/query-core/src", "svelte/src/internal/client", "eslint/lib/linter", "eslint/lib/config"];
const IMPORT = 'import { compact as tagged } from "partialCall.macro";';
/** All that the engine may add outside a site. */
const ADDITIONS = /\{ let [\w$, ]+; return | let [\w$, ]+;|; \}|;/g;

function parse(code, syntax) {
  const parserOpts = { plugins: [syntax === "ts" ? "typescript" : "jsx"], tokens: true };
  const { program, comments, tokens } = babel.parseSync(code, { babelrc: false, configFile: false, parserOpts });
  const nodes = [];
  babel.types.traverseFast(program, (node) => void nodes.push(node));
  return {
    nodes,
    comments,
    tokens: tokens.filter((token) => typeof token.type !== "string" && token.end > token.start),
  };
}

function tag(text, syntax) {
  const literals = parse(text, syntax).nodes.filter(({ type }) => type === "ObjectExpression");
  const edits = literals
    .flatMap(({ start, end }) => [
      [start, "tagged("],
      [end, ")"],
    ])
    .toSorted((a, b) => a[0] - b[0]);
  return `${edits.map(([at, insertion], index) => text.slice(edits[index - 1]?.[0] ?? 0, at) + insertion).join("")}${text.slice(edits.at(-1)?.[0])}\n${IMPORT}`;
}

function filesOf(folder) {
  const root = path.join(ROOT, "node_modules", folder);
  const names = readdirSync(root, { recursive: true, encoding: "utf8" }).filter((name) =>
    /(?<!\.d|\.test)\.[jt]s$/.test(name),
  );
  return names.map((name) => {
    const syntax = name.endsWith(".ts") ? "ts" : "tsx";
    return { name, syntax, source: tag(readFileSync(path.join(root, name), "utf8"), syntax) };
  });
}

/** Checks one file, and gives the number of its sites. */
function check(name, source, syntax, output) {
  const { code, map } = transform(source, name, { output });
  const [before, after] = [parse(source, syntax), parse(code, syntax)];
  const textOf = (text, { start, end }) => text.slice(start, end);
  expect(
    after.comments.map((it) => textOf(code, it)),
    name,
  ).toEqual(before.comments.map((it) => textOf(source, it)));
  expect(code.includes("\r\n") && /(?<!\r)\n/.test(code), `${name} has mixed line endings`).toBe(false);

  const trace = new TraceMap(map);
  const sites = before.nodes.filter((node) => node.callee?.name === "tagged");
  // A key whose value is known to be absent leaves no trace.
  const gone = new Set(
    before.nodes
      .filter(({ value }) => value?.type === "NullLiteral" || value?.operator === "void")
      .map(({ start }) => start),
  );
  const tokenAt = new Map(after.tokens.map((token) => [`${token.loc.start.line}:${token.loc.start.column}`, token]));
  const faults = [];
  let [end, newEnd] = [0, 0];
  for (const token of before.tokens.filter(({ start }) => start < source.lastIndexOf(IMPORT))) {
    const isInSite = sites.some((site) => site.start <= token.start && token.end <= site.end);
    const text = textOf(source, token);
    // The text of a template has no token of its own in the map, and a site's own signs are written anew.
    if (
      token.type.label === "template" ||
      (isInSite && (token.type.label !== "name" || text === "tagged" || gone.has(token.start)))
    )
      continue;
    const places = allGeneratedPositionsFor(trace, { source: name, ...token.loc.start });
    const twin = places
      .map(({ line, column }) => tokenAt.get(`${line}:${column}`))
      .find((it) => it && textOf(code, it) === text);
    const isExact = twin && originalPositionFor(trace, twin.loc.start).column === token.loc.start.column;
    if (!isExact) faults.push(`${text} at ${token.loc.start.line} is not mapped`);
    if (!isExact || isInSite) continue;
    if (twin.loc.start.line !== token.loc.start.line) faults.push(`line ${token.loc.start.line} has moved`);
    const site = sites.find(({ start }) => end <= start && start < token.start);
    const [gap, left, right] = [
      code.slice(newEnd, twin.start),
      source.slice(end, site?.start ?? token.start),
      source.slice(site?.end ?? end, token.start),
    ].map((it) => it.replace(ADDITIONS, ""));
    if (site ? !gap.startsWith(left) || !gap.endsWith(right) : gap !== left)
      faults.push(`bytes have changed before line ${token.loc.start.line}`);
    [end, newEnd] = [token.end, twin.end];
  }
  expect(faults, name).toEqual([]);
  return sites.length;
}

describe.each(FOLDERS)("%s", (folder) => {
  test.each([
    ["spread", "\n"],
    ["assign", "\r\n"],
  ])("keeps its bytes, comments and lines as %s, with %j", (output, ending) => {
    const counts = filesOf(folder).map(({ name, source, syntax }) =>
      check(name, `/* é😀 */ ${source.replace(/\r?\n/g, ending)}`, syntax, output),
    );
    expect(counts.reduce((sum, count) => sum + count)).toBeGreaterThan(10);
  });

  test.each(OUTPUTS)("is the program that Babel makes of it as %s", (output) => {
    for (const { name, source, syntax } of filesOf(folder)) {
      const [ours, theirs] = [ENGINES.text, ENGINES.babel].map((expand) =>
        reprint(expand(source, { output }, syntax), syntax),
      );
      expect(ours, name).toBe(theirs);
    }
  });
});
