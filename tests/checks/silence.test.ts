// Each case is a file with findings at every §. A comment must silence just those that it silences in the real linter.
import { describe, expect, test } from "vitest";
import { createFolder, need } from "../eslint/support";

const { isSilenced } = need("./dist/checks/silence.js");
const { parse } = need("./dist/syntax/parse");

const RULE = "partial-call/no-undefined-filter";
const BUG = "db.user.deleteMany({ where: { id: user?.id } });";

const IN_BOTH = [
  `// eslint-disable-next-line ${RULE}\n§\n§`,
  `// eslint-disable-next-line\n§\n§`,
  `// eslint-disable-next-line ${RULE}\n\n§`,
  `// eslint-disable-next-line no-console, ${RULE} -- every row is meant\n§`,
  `// eslint-disable-next-line no-console -- not ${RULE}\n§`,
  `// eslint-disable-next-line -- every row is meant\n§`,
  `// eslint-disable-next-line partial-call/no-hidden-key\n§`,
  `/* eslint-disable-next-line no-console,\n  ${RULE} */\n§\n§`,
  `§ // eslint-disable-line ${RULE}\n§`,
  `§\n/* eslint-disable ${RULE} */\n§\n§\n/* eslint-enable ${RULE} */\n§`,
  `/* eslint-disable */\n§\n/* eslint-enable no-console */\n§\n/* eslint-enable */\n§`,
  `§ /* eslint-disable */ §`,
  `// see eslint-disable-next-line\n§\n"/* eslint-disable */";\n§\n/* eslint-disabled */\n§`,
];
const IN_ESLINT = [
  `/* eslint-disable-line */ § §\r\n§`,
  `/* eslint-disable "${RULE}" */\n§`,
  `/* eslint-disable */\n§\n/* eslint-enable ${RULE} */\n§`,
  `/* eslint-disable ${RULE} */\n§\n/* eslint-enable */\n§`,
  `// eslint-disable-next-line\u2028§\u2028§`,
  `§\n/* eslint ${RULE}: off */`,
  `/* eslint no-console: 0, "${RULE}": ["off"] */\n§`,
  `/* eslint no-console: off, ${RULE}: error */\n§`,
];
const IN_OXLINT = [
  `// oxlint-disable-next-line ${RULE}\n§\n§`,
  `§ // oxlint-disable-line ${RULE}\n§`,
  `§\n/* oxlint-disable ${RULE} */\n§\n/* oxlint-enable ${RULE} */\n§`,
  `§\n// oxlint-disable\n§\n// oxlint-enable\n§`,
  `§\n// eslint-disable ${RULE}\n§`,
];

const sourceOf = (code) => code.replaceAll("§", BUG);

/** The offset of each finding that is left. */
function leftByUs(code) {
  const { source } = parse(sourceOf(code), "a.js");
  const starts = [...source.text.matchAll(/id: /g)].map(({ index }) => index);
  return starts.filter((start) => !isSilenced(source, { rule: "no-undefined-filter", range: [start, start + 1] }));
}

test.each([...IN_BOTH, ...IN_ESLINT])("as in ESLint: %j", (code) => {
  const linter = new (need("eslint").Linter)();
  const config = { plugins: { "partial-call": need("partial-call/eslint") }, rules: { [RULE]: "error" } };
  const messages = linter.verify(sourceOf(code), config).filter(({ ruleId }) => ruleId === RULE);
  const starts = messages.map(({ line, column }) =>
    linter.getSourceCode().getIndexFromLoc({ line, column: column - 1 }),
  );
  expect(leftByUs(code)).toEqual(starts);
});

describe("as in oxlint", () => {
  const cases = [...IN_BOTH, ...IN_OXLINT];
  const { write, run } = createFolder();
  let diagnostics;

  function lintAll() {
    write(".oxlintrc.json", JSON.stringify({ jsPlugins: ["partial-call/eslint"], rules: { [RULE]: "error" } }));
    cases.forEach((code, index) => write(`src/${index}.js`, sourceOf(code)));
    const { stdout } = run("oxlint/bin/oxlint", "--format", "json", "src");
    return JSON.parse(stdout).diagnostics.filter(({ code }) => code.includes("no-undefined-filter"));
  }

  test.each(cases)("%j", (code) => {
    const own = (diagnostics ??= lintAll()).filter(({ filename }) => filename === `src/${cases.indexOf(code)}.js`);
    expect(leftByUs(code)).toEqual(own.map(({ labels }) => labels[0].span.offset).toSorted((a, b) => a - b));
  });
});
