// Bundles the workspace into dist/. What package.json lists under `dependencies` stays outside.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import * as esbuild from "esbuild";
import { buildBrowser } from "./build-browser.js";
import { evaluateConstants } from "./build-constants.js";
import { buildVendor } from "./build-vendor.js";
import { bundledLicenses } from "./bundled-licenses.js";

const ENTRIES = {
  main: "packages/cli/src/main.ts",
  index: "packages/cli/src/index.ts",
  plugin: "packages/cli/src/plugin.ts",
  testing: "packages/cli/src/testing.ts",
  worker: "packages/runtime/src/worker.ts",
  "second-reader": "packages/fix/src/verify/second-reader.ts",
};
/** Installed for its types alone. Loaded as a hundred modules, it would add a tenth of a second to each start. */
const BUNDLED = ["zod"];
/** Bundled packages name these for features that we do not use. */
const NEVER_LOADED = [
  "typescript", // cosmiconfig's loader, which we replace
  "light-my-request", // Fastify's inject()
  "pg", // BullMQ's other databases
  "@valkey/valkey-glide",
];

/** Bundled CommonJS packages call require() for Node's own modules. In every file, this would slow each start. */
const DEFINE_REQUIRE =
  'import { createRequire as $require } from "node:module"; const require = $require(import.meta.url);\n';

/** zod's other languages are half of it, and every start would parse them. */
const englishOnly = {
  name: "english-only",
  setup: (bundler) =>
    bundler.onLoad({ filter: /zod.v4.locales.index\.js$/ }, () => ({
      contents: 'export { default as en } from "./en.js";',
    })),
};

export async function build(root) {
  const manifest = JSON.parse(readFileSync(path.join(root, "package.json"), "utf8"));
  rmSync(path.join(root, "dist"), { recursive: true, force: true });
  const evaluated = [];
  const { metafile, outputFiles } = await esbuild.build({
    absWorkingDir: root,
    entryPoints: ENTRIES,
    outdir: "dist",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20.19",
    external: [
      ...Object.keys(manifest.dependencies).filter((name) => !BUNDLED.includes(name)),
      ...NEVER_LOADED,
    ],
    // Less to parse at each start. Names stay, for profiles and stack traces.
    minifyWhitespace: true,
    minifySyntax: true,
    // tesseract.js works out a default path as it loads.
    define: { __dirname: "import.meta.dirname" },
    plugins: [englishOnly, evaluateConstants(root, evaluated)],
    logLevel: "warning",
    metafile: true,
    write: false,
  });
  mkdirSync(path.join(root, "dist"));
  for (const { path: file, text } of outputFiles)
    writeFileSync(file, /typeof require\b/.test(text) ? DEFINE_REQUIRE + text : text);
  const bundled = [...Object.keys(metafile.inputs), ...evaluated, ...(await buildVendor(root))];
  const inBrowser = Object.keys((await buildBrowser(root)).metafile.inputs);
  writeFileSync(path.join(root, "dist/LICENSES.txt"), bundledLicenses(root, [...bundled, ...inBrowser]));
}
