// Tools that move an expression, run it later, or read it by its shape.
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { open, type Tab } from "../support/browser";
import { MACRO } from "../support/bundlers";
import { expectNoPackageCode } from "../support/checks";
import { useTools } from "../support/tools";
import { VITE_SERVER } from "../support/vite-app";

const IMPORT = `import { absent, compact } from "${MACRO}";`;

const project = useTools();

const story = (meta: string): string =>
  `const env = { args: null };\nexport default ${meta};\nexport const Primary = {};`;

/** Prints the title that Storybook's index gives the file. */
function indexStory(code: string) {
  project.write("moved/Button.stories.js", code);
  const script = `import { readCsf } from "storybook/internal/csf-tools";
    console.log((await readCsf("moved/Button.stories.js", { makeTitle: (title) => title })).parse().indexInputs[0].title);`;
  return project.run(["node", "--input-type=module", "-e", script]);
}

test("Storybook indexes files as they are on disk, so there it takes absent and no tag", async () => {
  expect((await indexStory(`${IMPORT}\n${story('{ title: "Button", args: env.args ?? absent }')}`)).log).toBe(
    "Button\n",
  );
  expect((await indexStory(`${IMPORT}\n${story('compact({ title: "Button", args: env.args })')}`)).log).toContain(
    "CSF: default export must be an object",
  );
});

describe.each(["spread", "assign"])("with %s", (OUTPUT) => {
  async function start(APP: string, command: "build" | "dev" = "build"): Promise<Tab> {
    if (command === "build") {
      await project.succeed("vite build --config vite.moved.js", { APP, OUTPUT });
      expectNoPackageCode(project, `moved/${APP}/dist`);
    }
    return open(
      (
        await project.serve(`vite ${command === "build" ? "preview" : "dev"} --config vite.moved.js ${VITE_SERVER}`, {
          APP,
          OUTPUT,
        })
      ).url,
    );
  }

  async function expand(source: string): Promise<string> {
    project.write("moved/source.js", `${IMPORT}\n${source}`);
    return (await project.succeed(`partial-call expand moved/source.js --output ${OUTPUT}`)).stdout;
  }

  test("Svelte's $derived is right, and $: runs as often as a hand-written spread", async () => {
    const { page, text, problems } = await start("svelte");
    const derived = (x: number): string => JSON.stringify(Array.from({ length: 3 }, () => ({ y: { x } })));
    await expect.poll(() => text("#derived")).toBe(derived(1));
    await page.click("#next");
    await expect.poll(() => text("#derived")).toBe(derived(2));
    await page.click("#change");
    await expect.poll(() => text("#runs")).toBe("2,1,2,1: hand left,2 hand right,1 macro left,2 macro right,1");
    expect(problems).toEqual([]);
  });

  test.each(["build", "dev"] as const)("Vue's compiler macros take an expansion, in %s", async (command) => {
    const { page, text, problems } = await start("vue", command);
    await expect
      .poll(() => Promise.all(["#defaults", "#declared"].map(text)))
      .toEqual(["8 undefined", "label,size 8 2"]);
    expect(await page.getAttribute("#declared", "title")).toBeNull();
    expect(problems).toEqual([]);
  });

  test("a route of TanStack Router stays split", async () => {
    const { text, problems } = await start("router");
    await expect.poll(() => text("#route")).toBe("Split off: size,loader size,component size false");
    expect(problems).toEqual([]);
    const [chunk] = fs
      .readdirSync(project.path("moved/router/dist/assets"))
      .filter((file) => project.read(`moved/router/dist/assets/${file}`).includes("Split off"));
    expect(project.read("moved/router/dist/index.html")).not.toContain(chunk);
  });

  test("Storybook reads the title of an expanded default export", async () => {
    expect((await indexStory(await expand(story('compact({ title: "Button", args: env.args })')))).log).toBe(
      "Button\n",
    );
    const script = 'console.log(Object.keys((await import("./moved/Button.stories.js")).default).join())';
    expect((await project.succeed(["node", "--input-type=module", "-e", script])).stdout).toBe("title\n");
  });

  test("a function given to page.evaluate takes any expansion that needs no helper", async () => {
    const source = `export const plain = (o) => Object.keys({ a: o.a ?? absent, b: o.b ?? absent, ...compact({ c: o.a, d: o.b }) });
      export const spread = (o) => Object.keys(compact({ ...o }));`;
    const { plain, spread } = await import(
      /* @vite-ignore */ `data:text/javascript,${encodeURIComponent(await expand(source))}`
    );
    const { page } = await open("about:blank");
    expect(await page.evaluate(plain, { a: 1, b: null })).toEqual(["a", "c"]);
    await expect(page.evaluate(spread, { a: 1 })).rejects.toThrow(/ReferenceError: _\w+ is not defined/);
  });
});
