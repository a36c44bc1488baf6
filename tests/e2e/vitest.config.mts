import { defineConfig } from "vitest/config";

const MATRIX = ["tests/e2e/**/*.matrix.test.ts"];

// `npm run test:e2e` has one version of each host. `npm run test:matrix` has the other versions, and the slow frameworks.
export default defineConfig(({ mode }) => ({
  test: {
    include: mode === "matrix" ? MATRIX : ["tests/e2e/**/*.test.ts"],
    exclude: ["tests/e2e/fixtures/**", ...(mode === "matrix" ? [] : MATRIX)],
    globalSetup: "tests/e2e/support/setup.ts",
    fileParallelism: false,
    reporters: ["verbose"],
    // No test asserts a time, so these only stop a hang.
    testTimeout: 600_000,
    hookTimeout: 900_000,
    expect: { poll: { timeout: 120_000, interval: 100 } },
  },
}));
