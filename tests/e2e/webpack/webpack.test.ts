import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { testBundler } from "../support/bundler";
import { failureOf, IMPORT, MACRO, OBJECT, printedBy } from "../support/bundlers";
import { expectNoPackageCode } from "../support/checks";
import { fixture } from "../support/project";
import { changeEngine, useTools } from "../support/tools";
import { testTsLoader } from "./ts-loader";

const project = useTools();

describe.each([
  ["webpack", "plugin"],
  ["rspack", "plugin"],
  ["webpack", "loader"],
  ["rspack", "loader"],
])("%s with the %s", (tool, entry) => {
  const [command, bundle] = [`node webpack.cjs ${tool} ${entry}`, `out/${tool}/main.cjs`];
  const isPlugin = entry === "plugin";

  testBundler(
    project,
    {
      command,
      bundle,
      asText: ['"./a.js?raw"', '"./a.text.js"', '"raw-loader!./a.js"'],
      byAddress: ['const $ = new URL("./a.js", import.meta.url);', 'import $ from "./a.data.js";'],
      asBytes: 'const $ = new URL("./bytes.file.js", import.meta.url);',
    },
    { hasGuard: isPlugin },
  );

  test("takes nothing from its cache on disk that another engine wrote", async () => {
    project.write("src/cached.js", `${IMPORT}\nconsole.log(JSON.stringify(Object.keys(${OBJECT})));`);
    const environment = { ENTRY: "src/cached.js", CACHE: project.path(`node_modules/.cache/${tool}-${entry}`) };
    expect(await printedBy(project, command, bundle, environment)).toEqual(["kept"]);
    changeEngine(project);
    expect(await printedBy(project, command, bundle, environment)).toEqual(["other"]);
  });

  test.runIf(isPlugin)("still finds a worker whose options hold a macro", async () => {
    project.writeAll("src/worker", {
      "worker.js": `${IMPORT}\nimport { workerData } from "node:worker_threads";\nconsole.log(JSON.stringify(compact([workerData, null])));`,
      "main.js": `import { absent } from "${MACRO}";\nimport { Worker } from "worker_threads";
      export const start = (workerData) => new Worker(new URL("./worker.js", import.meta.url), { type: "module", workerData: workerData ?? absent });
      start("owl");`,
    });
    for (const OUTPUT of ["spread", "assign"])
      expect(await printedBy(project, command, bundle, { ENTRY: "src/worker/main.js", OUTPUT })).toEqual(["owl"]);
  });

  describe("and vue-loader", () => {
    beforeAll(() => {
      project.copy(fixture("tools/apps/vue"), "src/vue");
      project.write("src/vue/App.vue", project.read("src/vue/App.vue").replace(/<style[^]*/, ""));
      project.write("src/vue/main.js", 'import { html } from "./server.js";\nconsole.log(JSON.stringify(html));');
    });

    test.each(isPlugin ? ["", "on"] : [""])("renders components (first in the list: %j)", async (FIRST) => {
      const html = await printedBy(project, command, bundle, { ENTRY: "src/vue/main.js", FIRST });
      expect(html).toContain('<p id="keys">first</p><p id="more">size,tag</p>');
      expectNoPackageCode(project, path.dirname(bundle));
    });

    test("refuses a macro in a template", async () => {
      await project.edit("src/vue/App.vue", "keys.join()", "keys.map(compact)");
      expect(failureOf(await project.run(command, { ENTRY: "src/vue/main.js" }))).toContain(
        "partial-call: compact cannot be used in a template.",
      );
    });
  });

  // In Rspack, ts-loader crashes on any type error.
  describe.runIf(tool === "webpack")("and ts-loader", () => testTsLoader(project, command, bundle));
});
