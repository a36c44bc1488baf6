// What is taken from a formatter's output. The other real formatters run in tests/e2e/cli/formatters.test.ts.
import { expect, test } from "vitest";
import { aboutFormatting, formatEdits } from "../../../cli/shared/format";
import { takeLayout } from "../../../cli/shared/format/layout";
import { readTextFile } from "../../../project/files/text-file";
import { App } from "../app";

/** Adds a line to each file of a project that has oxfmt, and formats the results. */
function formatted(others, files, options?) {
  const app = new App({ ...others, ...files }, null);
  app.install("oxfmt");
  const edits = Object.keys(files).map((name) => {
    const source = readTextFile(app.path(name));
    return { file: source.file, source, text: `${source.text}b  ;\n` };
  });
  return formatEdits(edits, options);
}
const textsOf = (edits) => edits.map(({ text }) => text);

test("output that changes a string or the order of imports is not taken, and the summary says so", async () => {
  const config = { ".oxfmtrc.json": '{ "sortImports": true }' };
  const files = { "a.js": 'import b from "b";\nimport a from "a";\n', "b.js": "css`a{b:c}`;\n", "c.js": "'✔'\n" };
  const edits = await formatted(config, files);
  expect(textsOf(edits)).toEqual([`${files["a.js"]}b  ;\n`, `${files["b.js"]}b  ;\n`, '"✔";\nb;\n']);
  expect(aboutFormatting(edits)).toEqual([
    [
      "Not formatted, because oxfmt would change more than the layout:",
      [expect.stringMatching(/a\.js$/), expect.stringMatching(/b\.js$/)],
    ],
  ]);
});

test.each([
  ["a formatter that is only a dependency", { "package.json": '{ "devDependencies": { "oxfmt": "*" } }' }, {}],
  ["onlyIfFormatted", { ".oxfmtrc.json": "{}" }, { onlyIfFormatted: true }],
])("%s formats only a file that was formatted before", async (_, others, options) => {
  const edits = await formatted(others, { "a.js": "a;\n", "b.js": "a  ;\n" }, options);
  expect(textsOf(edits)).toEqual(["a;\nb;\n", "a  ;\nb  ;\n"]);
});

test("a formatter that is configured and not installed has no stand-in", async () => {
  const edits = await formatted({ ".oxfmtrc.json": "{}", "app/dprint.json": "{}" }, { "app/a.js": "a;\n" });
  expect(textsOf(edits)).toEqual(["a;\nb  ;\n"]);
});

test("a formatter that fails is named with its reason", async () => {
  const [edit] = await formatted({ ".oxfmtrc.json": "{" }, { "a.js": "a;\n" });
  expect(edit).toMatchObject({ text: "a;\nb  ;\n", notFormatted: expect.stringMatching(/^oxfmt failed \(.+\)$/) });
});

test.each([
  ["a.json", '{"a":[1,],// b\n}', '{\n  "a": [1] // b\n}\n', { text: '{\n  "a": [1] // b\n}\n' }],
  ["a.json", '{"a":"✔"}', '{ "a": "√" }', { fault: "would change more than the layout" }],
  ["a.js", "a", "a(", { fault: "gave text that does not parse" }],
  [
    `${__dirname}/a.vue`,
    "<script setup>a  </script><template>✔</template>",
    "<script setup>\na;\n</script>\n<template>√</template>\n",
    { text: "<script setup>\na;\n</script><template>✔</template>" },
  ],
])("case %#: only layout is taken", (file, text, output, result) =>
  expect(takeLayout(file, text, output)).toEqual(result),
);
