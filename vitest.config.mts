import os from "node:os";
import { defineConfig } from "vitest/config";

/** These need a process of their own: they exhaust its stack or memory, replace its modules, or watch what happens once in it. */
const APART = [
  "tests/engines/{limits,stub}.test.ts",
  "tests/cli/shared/windows.test.ts",
  "tests/integrations/**/*.test.ts",
];

const COMMON = {
  // Many tests start compilers or npm. No test asserts a time, so these only stop a hang.
  testTimeout: 600_000,
  hookTimeout: 600_000,
  // Compilers make many short-lived objects, and no core is free to help collect them. Node's own limit on the heap
  // depends on the machine, and may be too low for a worker that has run several compilers.
  execArgv: [
    "--max-old-space-size=4096",
    "--max-semi-space-size=64",
    "--min-semi-space-size=64",
    "--single-threaded-gc",
  ],
};

export default defineConfig({
  test: {
    // Vitest would leave one core idle. A worker holds several compilers, so more than four cost too much memory.
    // The projects must not inherit this, or `--maxWorkers` has no effect.
    maxWorkers: Math.min(4, os.availableParallelism()),
    projects: [
      { test: { ...COMMON, name: "apart", include: APART } },
      {
        test: {
          ...COMMON,
          name: "shared",
          include: ["tests/**/*.test.ts"],
          exclude: [...APART, "tests/e2e/**", "**/node_modules/**"],
          // TypeScript, Babel and ESLint take seconds to load and warm up, so a worker keeps them from file to file.
          isolate: false,
          setupFiles: ["tests/support/reset.ts"],
        },
      },
    ],
  },
});
