// The rules for imports, which `npm run lint:structure` checks. Type-only and dynamic imports count.

/** A package may import those in the layers before its own. */
const LAYERS = [
  ["core"],
  ["analysis"],
  ["backends", "detectors", "reporters"],
  ["fix"],
  ["runtime"],
  ["server", "testing"],
  ["cli"],
];

const inPackages = (names) => `^packages/(${names.join("|")})/`;
const rule = (name, comment, from, to) => ({ name, comment, severity: "error", from, to });

const directions = LAYERS.flatMap((layer, index) =>
  layer.map((name) =>
    rule(
      "wrong-direction",
      `${name} may import only packages in the layers before its own. Move the shared code down, or pass it in.`,
      { path: inPackages([name]) },
      { path: "^packages/", pathNot: inPackages([name, ...LAYERS.slice(0, index).flat()]) },
    ),
  ),
);

export default {
  forbidden: [
    ...directions,
    rule(
      "fix-imports-detectors-or-reporters",
      "fix learns about a detector from its meta, so that it works for plugins too.",
      { path: inPackages(["fix"]) },
      { path: inPackages(["detectors", "reporters"]) },
    ),
    rule("file-cycle", "Move what both files need into a third.", {}, { circular: true }),
    rule("unresolved", "The file or package does not exist.", {}, { couldNotResolve: true }),
    rule(
      "relative-path-to-package",
      "Import another package by its name, @redact-audit/NAME.",
      { path: "^packages/([^/]+)/" },
      { path: "^packages/", pathNot: "^packages/$1/", dependencyTypes: ["local"] },
    ),
    rule(
      "node-in-core",
      "core and analysis work on plain data, and import nothing from Node.",
      { path: inPackages(["core", "analysis"]) },
      { dependencyTypes: ["core"] },
    ),
    rule(
      "detector-outside-plugin-api",
      "Built-in detectors use the API that plugins get: @redact-audit/analysis/plugin.",
      { path: inPackages(["detectors"]) },
      {
        path: "^packages/",
        // core/collections stands in for what newer JavaScript has built in, so it is no API of ours.
        pathNot: [inPackages(["detectors"]), "^packages/(analysis/src/plugin\\.ts$|core/src/collections/)"],
      },
    ),
    rule(
      "pdf-engine",
      "Only backends and fix's editing code may import a PDF engine.",
      { pathNot: [inPackages(["backends"]), "^packages/fix/src/apply/"] },
      {
        path: [
          "node_modules/(mupdf|pdfjs-dist)/",
          "^packages/backends/src/pdf/[^/]+/(engine\\.ts|internals/)",
        ],
      },
    ),
    rule("test-code", "Only tests may import tests and fixtures.", {}, { path: "\\.(test|fixture)\\.ts$" }),
  ],
  options: {
    parser: "tsc",
    tsPreCompilationDeps: true,
    doNotFollow: { path: ["node_modules", "\\.(test|fixture)\\.ts$"] },
    skipAnalysisNotInRules: true,
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "node", "default"] },
  },
};
