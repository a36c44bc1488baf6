// Inputs other than a plain script: text, code that has a source map, MDX, and Vue under webpack.
import fs from "node:fs";
import path from "node:path";
import { transformSync } from "esbuild";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { BUNDLERS, failureOf, IMPORT, MACRO, OBJECT, PLUGINS, printedBy, WEBPACKS } from "./support/bundlers";
import { expectBuildError, expectNoPackageCode, MISTAKE } from "./support/checks";
import { fixture, type Project } from "./support/project";
import { installTools } from "./support/tools";

const TEXT = `${IMPORT}\r\n// é😀\r\nexport   default ${OBJECT}`;
const BYTES = Buffer.concat([Buffer.from(`\uFEFF${TEXT}`), Buffer.from([0xff, 0xfe])]);

/** The ways in which each bundler imports a script as text. */
const AS_TEXT: [RegExp, string[]][] = [
  [/Vite|Rollup/, ['"./a.js?raw"']],
  [/Rolldown/, ['"./a.js?raw"', '"./a.text.js"']],
  [/esbuild/, ['"./a.js?raw"', '"./a.text.js"', '"./a.js" with { type: "text" }']],
  [/pack/, ['"./a.js?raw"', '"./a.text.js"', '"raw-loader!./a.js"']],
];

/** Compiling drops the interface, so the stack trace is taken on another line than 8. */
const FIRST_SOURCE = `${IMPORT}\ninterface Gone {\n  a: 1;\n  b: 2;\n}\nexport default compact({\n  ...Math.missing,\n  trace: new Error().stack,\n});\n`;

const PAGE = `${IMPORT}
export const defaults = { size: 8, colour: null };
export const keys = Object.keys(compact({ ...defaults }));

# partialCall.macro, and compact(text)

<p {...compact({ id: "a", title: props.title })}>{partialCall(Object.keys({ ...defaults, page: props.page })).join()}</p>
`;

let project: Project;

beforeAll(async () => {
  project = await installTools();
  project.writeAll("src/text", { "a.js": TEXT, "a.text.js": TEXT, "a.file.js": BYTES });

  for (const name of ["inline", "linked", "earlier"]) {
    const { code, map } = transformSync(FIRST_SOURCE, {
      loader: "ts",
      sourcefile: `../first/${name}.ts`,
      sourcemap: name === "inline" ? "inline" : true,
    });
    project.writeAll("src", {
      [`first/${name}.ts`]: FIRST_SOURCE,
      [`maps/${name}.js`]: name === "inline" ? code : `${code}//# sourceMappingURL=${name}.js.map\n`,
    });
    if (map) project.write(`src/maps/${name}.js.map`, map);
  }
  project.write(
    "src/maps/main.js",
    'import a from "./inline.js";\nimport b from "./linked.js";\nimport c from "./earlier.js";\nconsole.log(JSON.stringify([a, b, c]));',
  );

  project.writeAll("node_modules/elements", {
    "package.json": '{ "name": "elements", "type": "module", "exports": { "./jsx-runtime": "./index.js" } }',
    "index.js": 'export const Fragment = "", jsx = (_tag, props) => props, jsxs = jsx;',
  });
  project.writeAll("src/mdx", {
    "page.mdx": PAGE,
    "main.js":
      'import page, { keys } from "./page.mdx";\nconst props = page({}).children.at(-1);\nconsole.log(JSON.stringify([keys, Object.keys(props), props.children]));',
  });
});

describe.each(BUNDLERS)("%s", (name, command, bundle) => {
  test("leaves a script that is imported as text as it is", async () => {
    const [, imports] = AS_TEXT.find(([names]) => names.test(name));
    const main = imports.map((from, index) => `import t${index} from ${from};`).join("\n");
    project.write(
      "src/text/main.js",
      `${main}\nconsole.log(JSON.stringify([${imports.map((_, index) => `t${index}`)}]));`,
    );
    expect(await printedBy(project, command, bundle, { ENTRY: "src/text/main.js" })).toEqual(imports.map(() => TEXT));
  });

  test.each(/Vite|Roll/.test(name) ? ["", "inline"] : [""])(
    "leads a stack trace to the first source (the bundle's map: %j)",
    async (MAP) => {
      const results = await printedBy(project, command, bundle, { ENTRY: "src/maps/main.js", MAP });
      expect(results.map(({ trace }) => /\w+\/\w+\.[jt]s:\d+/.exec(trace)[0])).toEqual(
        ["inline", "linked", "earlier"].map((file) => `first/${file}.ts:8`),
      );
    },
  );

  // Only Rollup's family has MDX's plugin in the same list.
  test.each(/Vite|Roll/.test(name) ? ["", "on"] : [""])("expands MDX (first in the list: %j)", async (FIRST) => {
    expect(await printedBy(project, command, bundle, { ENTRY: "src/mdx/main.js", FIRST })).toEqual([
      ["size"],
      ["id", "children"],
      "size",
    ]);
  });

  test("places a mistake in the MDX", async () => {
    const line = await project.edit("src/mdx/page.mdx", 'compact({ id: "a", title: props.title })', MISTAKE);
    expectBuildError(failureOf(await project.run(command, { ENTRY: "src/mdx/main.js" })), "page.mdx", line);
  });
});

test("a tagged element in MDX is refused", async () => {
  const line = await project.edit(
    "src/mdx/page.mdx",
    "# partialCall.macro",
    '{partialCall.truthy(<img alt="" title={props.title} />)}',
  );
  const log = failureOf(await project.run("rollup --config", { ENTRY: "src/mdx/main.js" }));
  expect(log).toContain("partial-call: partialCall cannot tag an element in MDX");
  expect(log).toContain(`page.mdx (${line}:`);
});

test.each(BUNDLERS.filter(([name]) => /esbuild|pack/.test(name)))(
  "%s copies a script that is an asset byte for byte",
  async (name, command, bundle) => {
    const url =
      name === "esbuild" ? 'import url from "./a.file.js";' : 'const url = new URL("./a.file.js", import.meta.url);';
    project.write("src/text/main.js", `${url}\nconsole.log(JSON.stringify(String(url).split("/").at(-1)));`);
    // Other tests look for the macro's name in this folder.
    onTestFinished(() => project.remove(path.dirname(bundle)));
    const asset = await printedBy(project, command, bundle, { ENTRY: "src/text/main.js" });
    expect(fs.readFileSync(project.path(bundle.replace(/main.*/, asset)))).toEqual(BYTES);
  },
);

test.each(PLUGINS.filter(([name]) => name.endsWith("pack")))(
  "%s still finds a worker whose options hold a macro",
  async (_name, command, bundle) => {
    project.writeAll("src/worker", {
      "worker.js": `${IMPORT}\nimport { workerData } from "node:worker_threads";\nconsole.log(JSON.stringify(compact([workerData, null])));`,
      "main.js": `import { absent } from "${MACRO}";\nimport { Worker } from "worker_threads";
      export const start = (workerData) => new Worker(new URL("./worker.js", import.meta.url), { type: "module", workerData: workerData ?? absent });
      start("owl");`,
    });
    for (const OUTPUT of ["spread", "assign"])
      expect(await printedBy(project, command, bundle, { ENTRY: "src/worker/main.js", OUTPUT })).toEqual(["owl"]);
  },
);

describe.each(WEBPACKS)("%s with vue-loader", (name, command, bundle) => {
  beforeAll(() => {
    project.copy(fixture("tools/apps/vue"), "src/vue");
    project.write("src/vue/App.vue", project.read("src/vue/App.vue").replace(/<style[^]*/, ""));
    project.write("src/vue/main.js", 'import { html } from "./server.js";\nconsole.log(JSON.stringify(html));');
  });

  test.each(name.includes("loader") ? [""] : ["", "on"])(
    "renders components (first in the list: %j)",
    async (FIRST) => {
      const html = await printedBy(project, command, bundle, { ENTRY: "src/vue/main.js", FIRST });
      expect(html).toContain('<p id="keys">first</p><p id="more">size,tag</p>');
      expectNoPackageCode(project, path.dirname(bundle));
    },
  );

  test("refuses a macro in a template", async () => {
    await project.edit("src/vue/App.vue", "keys.join()", "keys.map(compact)");
    expect(failureOf(await project.run(command, { ENTRY: "src/vue/main.js" }))).toContain(
      "partial-call: compact cannot be used in a template.",
    );
  });
});
