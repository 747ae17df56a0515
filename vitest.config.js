import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    projects: [
      {
        extends: true,
        test: { name: "all", include: ["{packages,scripts,docs,compat}/**/*.test.{ts,js}"] },
      },
      // These load the bundle. It cannot share a process with the source, because each sets up mupdf for itself.
      { extends: true, test: { name: "examples", include: ["examples/**/*.test.{ts,js}"], isolate: true } },
      {
        extends: true,
        test: {
          name: "pdfjs",
          env: { TEST_BACKEND: "pdfjs" },
          include: ["packages/detectors/**/*.test.ts"],
          // OCR is slow, and much the same whichever backend drew the scan.
          exclude: [
            "**/node_modules/**",
            "**/{ocr-under-box,width-leak}/**",
            // These open no PDF.
            "**/{hidden-data/{grading,links,sheets,word},pii/cells,codes}.test.ts",
          ],
        },
      },
    ],
    // Files share a process, so that the modules, the engines, OCR and the library's workers load once.
    isolate: false,
    restoreMocks: true,
    unstubGlobals: true,
    setupFiles: ["packages/testing/src/setup.fixture.ts"],
    // The examples import the bundle, as a user would. Node loads it as it is.
    server: { deps: { external: [/\/dist\/[^/]+\.js$/] } },
    // The default leaves a core idle, which on two cores is half of them.
    maxWorkers: "100%",
    // These only stop a test that hangs. The benchmark measures speed.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
