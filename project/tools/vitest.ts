import path from "node:path";
import { isOlder, versionIn } from "../setup/versions";
import { configNamed, type Tool } from "./tool";
import { addToProjects, testsOfVitest, vite } from "./vite";

const WORKSPACE = /^vitest\.(?:workspace|projects)\.(?:[cm]?[jt]s|json)$/;

export const vitest: Tool = {
  name: "Vitest",
  files: new RegExp(`${configNamed("vitest").source}|${WORKSPACE.source}`),
  helpers: ["vitest/config", "@nuxt/test-utils/config", "@cloudflare/vitest-pool-workers/config"],
  program: "vitest",
  // Vitest 5 looks only in the folder that it runs in.
  readsParents: (owner) => isOlder(versionIn(owner, "vitest") ?? "0", "5"),
  needs: vite.needs,
  blank: {
    file: "vitest.config.js",
    text: 'import { defineConfig } from "vitest/config";\n\nexport default defineConfig({});\n',
    unless: /^(?:vite\.config|vitest\.workspace|vitest\.projects)\./,
  },
  lines: vite.lines,
  loads: (config) => ({ tests: testsOfVitest(config) }),
  setUp: (config) =>
    WORKSPACE.test(path.basename(config.file)) ? addToProjects(config, config.exported()) : vite.setUp(config),
};
