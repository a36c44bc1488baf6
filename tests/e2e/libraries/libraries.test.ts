// Tools that take another host's entry: tsup, tsdown, Metro and Solid.
import { beforeAll, describe, expect, test } from "vitest";
import { open } from "../support/browser";
import { expectSharedBundle } from "../support/checks";
import { fixture, HAS_NODE_24, Project } from "../support/project";

describe.runIf(HAS_NODE_24)("tools that take another host's entry", () => {
  const project = new Project("libraries");

  beforeAll(async () => {
    await project.copy(fixture("libraries")).copy(fixture("source"), "src").install();
    project.write("src/required.cjs", 'console.log(require("partial-call/partialCall.macro"));');
  });

  /** A consumer of the built library sees which keys are optional, and needs none of our types. */
  async function expectDeclarations(file: string): Promise<void> {
    expect(project.read(file)).not.toContain("partial-call");
    project.write(
      "consumer.ts",
      `import { request } from "./${file.replace(/\.d\.(m?)ts$/, ".$1js")}";
      export const made: ReturnType<typeof request> = { q: "owl" };
      // @ts-expect-error
      request("owl").page.toFixed();`,
    );
    await project.succeed("tsc consumer.ts --noEmit --strict --module nodenext --skipLibCheck");
  }

  describe.each(["tsup", "tsup-8"])("%s", (name) => {
    const tsup = `node node_modules/${name}/dist/cli-default.js`;
    const decorated = `${tsup} src/decorated.ts --tsconfig tsconfig.decorators.json`;

    test("builds", async () => {
      await project.succeed(`${tsup} src/main.ts`);
      await expectSharedBundle(project, "dist/main.js");
    });

    test.runIf(name === "tsup")("writes declarations", async () => {
      await project.succeed(`${tsup} src/library.ts --dts`);
      await expectDeclarations("dist/library.d.ts");
    });

    test("with emitDecoratorMetadata, asks for the SWC plugin, and builds with it", async () => {
      const { status, log } = await project.run(decorated);
      expect([status, log]).toEqual([1, expect.stringContaining('plugins: [["partial-call/swc-plugin", {}]]')]);
      await project.succeed(decorated, { USE: "esbuild swc" });
      expect((await project.succeed("node dist/decorated.js")).stdout).toBe("host host,port true\n");
    });

    test.each(["src/main.ts", "src/required.cjs"])("fails on %s without the plugin", async (entry) => {
      const { status, log } = await project.run(`${tsup} ${entry}`, { USE: "none" });
      expect([status, log]).toEqual([1, expect.stringMatching(/partial-call.init/)]);
    });
  });

  test("tsdown builds, with declarations", async () => {
    await project.succeed("tsdown src/main.ts --no-dts");
    await expectSharedBundle(project, "dist/main.mjs");
    await project.succeed("tsdown src/library.ts --dts");
    await expectDeclarations("dist/library.d.mts");
  });

  test("Metro bundles with the Babel plugin", async () => {
    await project.succeed("metro build index.js --config ./metro/metro.config.js --out metro/bundle.js");
    expect((await project.succeed("node metro/bundle.js")).stdout).toBe("id id,size\n");
  });

  test("Solid keeps a left-out prop reactive, and its own attributes working", async () => {
    await project.succeed("vite build solid");
    const { url } = await project.serve("vite preview solid --host 127.0.0.1 --port $PORT");
    const { page, text, problems } = await open(url);
    await expect.poll(() => text("#keys")).toBe("size");
    await page.click("button");
    await expect.poll(() => text("#keys")).toBe("size,colour");
    expect(await page.getAttribute("button", "style")).toBe("color: red;");
    expect(problems).toEqual([]);
  });
});
