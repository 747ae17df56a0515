import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{packages,scripts,docs}/**/*.test.{ts,js}"],
    // Generous: these only end a test that hangs. Speed is the benchmark's business.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
