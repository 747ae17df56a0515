// Where knip starts when it looks for unused files, exports and dependencies.

/** A package's `./*` export makes all its files entries, whose exports knip checks only when asked. */
const workspace = (...entries) => ({ entry: ["src/**/*.test.ts", ...entries], includeEntryExports: true });

export default {
  includeSubpathExports: true,
  workspaces: {
    ".": {
      entry: [
        "scripts/{public-api,examples,trial-release,bench/floor,bench/plain-redactor,bench/tables,pictures/*}.js",
        "scripts/install/{versions.check,vitest.config}.js",
        "examples/plugins/*.ts",
        "compat/{record.js,*/inputs/*.ts}",
      ],
      paths: { "redact-audit": ["packages/cli/src/index.ts"], "redact-audit/*": ["packages/cli/src/*.ts"] },
    },
    "packages/*": workspace(),
    "packages/cli": workspace("src/main.ts"),
    "packages/fix": workspace("src/**/second-reader.ts"),
    "packages/reporters": workspace("src/browser/report.{ts,css}"),
    "packages/runtime": workspace("src/worker.ts"),
    "packages/server": workspace("src/browser/app.{tsx,css}"),
  },
  // Data that is read by its path.
  ignoreDependencies: ["@expo-google-fonts/.*", "@tesseract.js-data/eng"],
  ignoreBinaries: ["redis-server"],
};
