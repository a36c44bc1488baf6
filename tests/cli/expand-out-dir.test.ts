// `partial-call expand --out-dir`.
import fs from "node:fs";
import path from "node:path";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { COMMAND_ENGINES, Folder, resultOf } from "../support/cli";
import { IMPORT, ROOT } from "../support/engines";

const sourceOf = (value: number) => `${IMPORT}\nexport const result = compact([${value}, null]);\n`;
const QUIET = { status: 0, stdout: "", stderr: "" };
const MANIFEST = ".partial-call-files";
const TSC = path.join(ROOT, "node_modules/typescript-7/bin/tsc");

test.each(COMMAND_ENGINES)("tsc checks the source and compiles the tree that %s writes", async (engine) => {
  const folder = new Folder({
    "tsconfig.json": JSON.stringify({
      compilerOptions: { strict: true, module: "nodenext", resolveJsonModule: true, rootDir: "src" },
      include: ["src"],
    }),
    "tsconfig.build.json": JSON.stringify({
      extends: "./tsconfig.json",
      compilerOptions: { noCheck: true, rootDir: "expanded", outDir: "dist" },
      include: ["expanded"],
    }),
    "src/main.ts": `${IMPORT}
      import { keysOf, Size } from "./lib/keys";
      import settings from "./settings.json";
      const overrides: { port?: number | undefined } = { port: undefined };
      console.log(partialCall(keysOf({ size: Size.Large, ...settings, ...overrides })), compact({ ...settings, ...overrides }));`,
    "src/lib/keys.ts":
      "export enum Size { Large }\nexport const keysOf = (options: object): string => Object.keys(options).join();",
    "src/settings.json": '{ "port": 80, "host": null }',
  });
  fs.mkdirSync(folder.path("node_modules"));
  fs.symlinkSync(ROOT, folder.path("node_modules/partial-call"), "junction");

  expect(await folder.node([TSC, "--noEmit"])).toEqual(QUIET);
  expect(await folder.expand(["src", "--out-dir", "expanded", "--engine", engine])).toEqual(QUIET);
  expect(await folder.node([TSC, "-p", "tsconfig.build.json"])).toEqual(QUIET);
  expect(await folder.node(["dist/main.js"], { env: { FORCE_COLOR: "0" } })).toEqual({
    ...QUIET,
    stdout: "size,port { port: 80 }\n",
  });
});

test("files with the macro get a map, and all others are copied byte for byte", async () => {
  const copies = {
    "image.png": Buffer.from([0x89, 0, 0xff, 0xfe]),
    "lib/latin1.js": Buffer.from("// caf\xe9\r\n", "latin1"),
    "mention.ts": `// ${IMPORT}\nlet   a`,
    "types.d.ts": `${IMPORT}\nexport const a: typeof compact;`,
  };
  const folder = new Folder({
    "src/a.js": `${sourceOf(1)}//# sourceMappingURL=a.js.map\n`,
    "src/a.js.map": "from an earlier tool",
    "src/node_modules/b/index.js": "",
    "src/.git/HEAD": "",
  });
  for (const [name, content] of Object.entries(copies)) folder.write(`src/${name}`, content);

  expect(await folder.expand(["src", "--out-dir", "out"])).toEqual(QUIET);
  expect(folder.list("out")).toEqual([MANIFEST, "a.js", "a.js.map", ...Object.keys(copies)]);
  expect(resultOf(folder.read("out/a.js"))).toEqual([1]);
  expect(folder.read("out/a.js").match(/sourceMappingURL=.*/g)).toEqual(["sourceMappingURL=a.js.map"]);
  expect(JSON.parse(folder.read("out/a.js.map"))).toMatchObject({ file: "a.js", sources: ["../src/a.js"] });
  for (const [name, content] of Object.entries(copies))
    expect(fs.readFileSync(folder.path(`out/${name}`))).toEqual(Buffer.from(content));
});

test.each(COMMAND_ENGINES)(
  "with %s, a stack trace leads through the input's own map to the first source",
  async (engine) => {
    const first = `${IMPORT}\ninterface Gone {\n  a: 1;\n}\nconsole.log(compact({ ...Math.missing, trace: new Error().stack }).trace.split("\\n")[1]);`;
    const compile = (name: string, options: object) =>
      transformSync(first, { loader: "ts", sourcefile: name, ...options });
    const linked = compile("linked %231.ts", { sourcemap: true, sourceRoot: "../../src" });
    const folder = new Folder({
      "built/inline.mjs": compile("../src/inline.ts", { sourcemap: "inline" }).code,
      "built/linked.mjs": `${linked.code}//# sourceMappingURL=maps/my%20linked.map\n//# debugId=85314830\n`.replaceAll(
        "\n",
        "\r\n",
      ),
      "built/maps/my linked.map": `\uFEFF${linked.map}`,
      "built/lost.mjs": `${linked.code}//# sourceMappingURL=lost.mjs.map`,
    });
    expect(await folder.expand(["built", "--out-dir", "deep/out", "--engine", engine])).toEqual(QUIET);
    for (const [name, place] of [
      ["inline", "src/inline.ts:5:47"],
      ["linked", "src/linked #1.ts:5:47"],
      ["lost", "built/lost.mjs:2:47"],
    ]) {
      expect((await folder.node(["--enable-source-maps", `deep/out/${name}.mjs`])).stdout).toContain(
        folder.path(place),
      );
      expect(folder.read(`deep/out/${name}.mjs`).match(/sourceMappingURL=.*/g)).toEqual([
        `sourceMappingURL=${name}.mjs.map`,
      ]);
    }
  },
);

test("the tree starts at the folder that holds every input", async () => {
  const folder = new Folder({ "app/one/a.ts": sourceOf(1), "app/two/a.ts": sourceOf(2) });
  expect(await folder.expand(["app/one", "app/two/a.ts", "--out-dir", "out"])).toEqual(QUIET);
  expect(["one", "two"].map((name) => resultOf(folder.read(`out/${name}/a.ts`)))).toEqual([[1], [2]]);
});

test("a second run replaces what the first wrote, also inside the input folder", async () => {
  const folder = new Folder({ "a.ts": sourceOf(1) });
  expect(await folder.expand([".", "--out-dir", "out"])).toEqual(QUIET);
  folder.write("a.ts", sourceOf(2));
  expect(await folder.expand([".", "--out-dir", "out"])).toEqual(QUIET);
  expect(folder.list("out")).toEqual([MANIFEST, "a.ts", "a.ts.map"]);
  expect(resultOf(folder.read("out/a.ts"))).toEqual([2]);
});

test.each([
  ["src --out-dir src", "input"],
  ["src --out-dir ./src/../src/", "input"],
  ["src/a.ts --out-dir src", "input"],
  ["src --out-dir link", "input"],
  ["src/a.ts --out-dir link", "input"],
  [". --out-dir src", "input"],
  ["out --out-dir out", "input"],
  ["out --out-dir src", "did not write"],
  ["src --out-dir .", "did not write"],
])("`expand %s` is refused, and changes nothing", async (line, words) => {
  const folder = new Folder({
    "src/a.ts": sourceOf(1),
    "a.ts": "mine",
    "out/a.ts": "expanded",
    [`out/${MANIFEST}`]: '["a.ts"]',
  });
  fs.symlinkSync(folder.path("src"), folder.path("link"), "junction");
  const contents = () => folder.list().map((name) => [name, folder.read(name)]);
  const before = contents();
  expect(await folder.expand(line.split(" "))).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(new RegExp(`^partial-call: .*${words}.*\n$`)),
  });
  expect(contents()).toEqual(before);
});

test.skipIf(process.platform === "win32")(
  "links are followed, but not in a circle, and a script stays executable",
  async () => {
    const folder = new Folder({ "src/run.js": `#!/usr/bin/env node\n${sourceOf(1)}`, "shared/b.ts": sourceOf(2) });
    fs.chmodSync(folder.path("src/run.js"), 0o755);
    fs.symlinkSync("../shared", folder.path("src/shared"));
    fs.symlinkSync(".", folder.path("src/again"));
    expect(await folder.expand(["src", "--out-dir", "out"])).toEqual(QUIET);
    expect(folder.list("out")).toEqual([MANIFEST, "run.js", "run.js.map", "shared/b.ts", "shared/b.ts.map"]);
    expect(fs.statSync(folder.path("out/run.js")).mode & 0o100).toBe(0o100);
    expect(resultOf(folder.read("out/shared/b.ts"))).toEqual([2]);
  },
);

test("a component that imports the macro is not copied unexpanded", async () => {
  const folder = new Folder({ "src/a.vue": `<script setup>\n${IMPORT}\n</script>`, "src/b.vue": "<template />" });
  expect(await folder.expand(["src", "--out-dir", "out"])).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/a\.vue: .*partial-call\/vite/),
  });
  expect(folder.list("out")).toEqual([MANIFEST, "b.vue"]);
});
