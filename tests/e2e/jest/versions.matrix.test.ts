import { describe, expect, test } from "vitest";
import { HAS_OTHER_NODES, useNode, useRunners } from "../support/tools";
import { testJest, testTransformers } from "./suite";

describe("with Jest 29 and @swc/core 1.3", () => {
  const project = useRunners("runners-older");

  testJest(project, { checksEsm: true });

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

describe.runIf(HAS_OTHER_NODES)("on Node 24", () => {
  const project = useRunners();
  useNode(project, "24.24");
  testTransformers(project);
});
