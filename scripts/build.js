// Bundles the workspace into dist/. What package.json lists under `dependencies` stays outside.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import * as esbuild from "esbuild";
import { buildBrowser } from "./build-browser.js";
import { bundledLicences } from "./bundled-licences.js";

const ENTRIES = ["main", "worker", "second-reader", "index", "plugin", "testing"];
/** Loaded as a hundred modules, these would add a tenth of a second to each start. */
const BUNDLED = ["zod", "cosmiconfig"];
/** cosmiconfig names it for a loader that we replace. */
const NEVER_LOADED = ["typescript"];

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
  const { metafile } = await esbuild.build({
    absWorkingDir: root,
    entryPoints: ENTRIES.map((name) => `packages/cli/src/${name}.ts`),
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
    // Bundled CommonJS packages call require() for Node's own modules.
    banner: {
      js: 'import { createRequire as $require } from "node:module"; const require = $require(import.meta.url);',
    },
    plugins: [englishOnly],
    logLevel: "warning",
    metafile: true,
  });
  writeFileSync(path.join(root, "dist/LICENSES.txt"), bundledLicences(root, Object.keys(metafile.inputs)));
  await buildBrowser(root);
}
