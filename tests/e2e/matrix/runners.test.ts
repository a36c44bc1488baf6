// partial-call/jest and partial-call/register on other versions.
import { beforeAll, describe, expect, test } from "vitest";
import { testJest } from "../support/jest-suite";
import { fixture, HAS_NODE_24, Project } from "../support/project";
import { testRegister } from "../support/register-suite";

describe("with Jest 29, @swc/core 1.3 and an older tsx", () => {
  const project = new Project("runners-older");

  beforeAll(() => project.copy(fixture("runners-older")).copy(fixture("jest")).install());

  testJest(project, { checksEsm: true });
  testRegister(project, { node24: process.version.startsWith("v24.") });

  test("partial-call/jest runs before @vue/vue3-jest", async () => {
    project.write(
      "babel.config.js",
      'module.exports = { presets: [["@babel/preset-env", { targets: { node: "current" } }]] };',
    );
    project.write(
      "vue/Keys.vue",
      `<script setup>
      import { compact } from "partial-call/partialCall.macro";
      const props = defineProps(["a", "b"]);
      const keys = Object.keys(compact({ ...props })).join();
      </script>
      <template><p>{{ keys }}</p></template>`,
    );
    project.write(
      "vue/keys.jest.ts",
      `import { createSSRApp } from "vue";
      import { renderToString } from "vue/server-renderer";
      import Keys from "./Keys.vue";
      test("it", async () => expect(await renderToString(createSSRApp(Keys, { b: 1 }))).toBe("<p>b</p>"));`,
    );
    const { log } = await project.succeed("jest vue/", { TRANSFORMER: "babel-jest", VUE: "on" });
    expect(log).toMatch(/Tests: +1 passed/);
  });
});

describe.runIf(HAS_NODE_24)("on Node 24, with @swc/core 1.7", () => {
  const project = new Project("runners-node24");

  beforeAll(async () => {
    await project.copy(fixture("runners-node24")).copy(fixture("jest")).install();
    expect((await project.succeed("node --version")).stdout).toMatch(/^v24\./);
  });

  testJest(project);
  testRegister(project, { node24: true });
});
