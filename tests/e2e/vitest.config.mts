import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/e2e/*.test.ts"],
    globalSetup: "tests/e2e/support/setup.ts",
    fileParallelism: false,
    reporters: ["verbose"],
    // No test asserts a time, so these only stop a hang.
    testTimeout: 600_000,
    hookTimeout: 900_000,
    expect: { poll: { timeout: 120_000, interval: 100 } },
  },
});
