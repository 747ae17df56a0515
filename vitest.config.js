import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{packages,scripts,docs,examples}/**/*.test.{ts,js}"],
    // The examples import the bundle, as a user would. Node loads it as it is.
    server: { deps: { external: [/\/dist\/[^/]+\.js$/] } },
    // Generous: these only end a test that hangs. Speed is the benchmark's business.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
