// The text engine, on generated programs in untidy files.
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { transform } from "partial-call/transform";
import { expect, test } from "vitest";
import { ENGINES, OUTPUTS } from "../support/engines";
import { check, findFault, samplePrograms } from "./check";
import { FILES } from "./contexts";
import { faithful } from "./faithful";
import { printFile } from "./print";
import { scatter } from "./scatter";

const STYLES = ["\n", "\r\n"]
  .flatMap((lineEnd) => [true, false].map((semicolons) => ({ lineEnd, semicolons })))
  .map((style, salt) => ({ ...style, salt }));
const sample = ({ salt }) => samplePrograms(120, `text ${salt}`, "tsx", salt === 3 ? FILES.module : FILES.functions);

test.each(STYLES)(
  "comments and lines stay, and the program is the one that the SWC plugin gives for the tidy file: %j",
  async (style) => {
    expect(
      await check(sample(style), { swcFirst: ENGINES.swcFirst, text: faithful(ENGINES.text, style) }, "tsx"),
    ).toBeUndefined();
  },
);

test.each(STYLES)("each effect maps to its own line and column: %j", (style) => {
  const { source } = scatter(printFile(sample(style)), style);
  const effectsIn = (text) =>
    text.split("\n").flatMap((line, i) =>
      [...line.matchAll(/\b(?:value|list|object|key)\(\d+\)/g)].map(({ 0: effect, index }) => ({
        effect,
        line: i + 1,
        column: index,
      })),
    );
  const lines = source.split("\n");
  for (const output of OUTPUTS) {
    const { code, map } = transform(source, "case.tsx", { output });
    const [effects, trace] = [effectsIn(code), new TraceMap(map)];
    const isMisplaced = (at) => {
      const { line, column } = originalPositionFor(trace, at);
      return !lines[line - 1]?.startsWith(at.effect, column);
    };
    expect(effects.length).toBeGreaterThan(100);
    expect(effects.filter(isMisplaced)).toEqual([]);
  }
});

test.each([
  ["drops a comment", /\/\* #\d+ \*\//, "", /stands 0 times/],
  ["repeats a comment", /\/\* #\d+ \*\//, "$&$&", /stands 2 times/],
  ["spoils a comment", "日本", "??", /stands 0 times/],
  ["adds a line", /\blet _/, "\r\n$&", /must keep/],
  ["changes a line ending", /\r\n$/, "\n", /another line ending/],
])("an engine that %s is caught", async (_name, from, to, words) => {
  const broken = faithful((...all) => ENGINES.text(...all).replace(from, to), STYLES[2]);
  expect(await findFault(sample(STYLES[2]), { broken }, "tsx")).toMatchObject({
    kind: "text",
    detail: expect.stringMatching(words),
  });
});
