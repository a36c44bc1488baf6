import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.ts"],
    exclude: ["tests/e2e/**", "**/node_modules/**"],
    // Many tests start compilers or npm. No test asserts a time, so these only stop a hang.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
