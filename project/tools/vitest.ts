import path from "node:path";
import { configNamed, type Tool } from "./tool";
import { addToProjects, vite } from "./vite";

const WORKSPACE = /^vitest\.(?:workspace|projects)\.(?:[cm]?[jt]s|json)$/;

export const vitest: Tool = {
  name: "Vitest",
  files: new RegExp(`${configNamed("vitest").source}|${WORKSPACE.source}`),
  program: "vitest",
  needs: vite.needs,
  blank: {
    file: "vitest.config.js",
    text: 'import { defineConfig } from "vitest/config";\n\nexport default defineConfig({});\n',
    unless: /^vite\.config\./,
  },
  lines: vite.lines,
  setUp: (config) =>
    WORKSPACE.test(path.basename(config.file)) ? addToProjects(config, config.exported()) : vite.setUp(config),
};
