// Copies the files that we load from a few large packages into dist/vendor. Installed whole, those packages
// would add about 75 MB that is never read: source maps, viewers, browser builds and a second OCR model.
import { cpSync, mkdirSync, readdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import * as esbuild from "esbuild";

/** The files and folders to copy from each package. Its license is copied too. */
const FILES = {
  "pdfjs-dist":
    /^(legacy\/build\/pdf(\.worker)?\.mjs|(cmaps|standard_fonts)\/.*|wasm\/(LICENSE.*|.*\.wasm))$/,
  "tesseract.js": /^$/,
  // tesseract.js picks one of these three by what the processor supports.
  "tesseract.js-core": /^tesseract-core(-simd|-relaxedsimd)?\.(js|wasm)$/,
  "@tesseract.js-data/eng": /^4\.0\.0_best_int\/eng\.traineddata\.gz$/,
};
const LICENSE = /^licen[cs]e[^/]*$/i;
const OCR_THREAD = "tesseract.js/src/worker-script/node/index.js";

/** Points the OCR thread at the copied engines. Each of them can do all that its smaller `-lstm` build can. */
const copiedEngines = {
  name: "copied-engines",
  setup: (bundler) =>
    bundler.onResolve({ filter: /^tesseract\.js-core\// }, ({ path: name }) => ({
      path: `${path.posix.relative(path.posix.dirname(OCR_THREAD), name.replace(/-lstm$/, ""))}.js`,
      external: true,
    })),
};

function copyPackage(from, to, wanted) {
  mkdirSync(to, { recursive: true });
  for (const file of readdirSync(from, { recursive: true })) {
    const name = file.replaceAll(path.sep, "/");
    if (wanted.test(name) || LICENSE.test(name)) cpSync(path.join(from, file), path.join(to, file));
  }
  // The engine's version check reads this, and so does a scanner that lists what is installed.
  const { name, version, license } = JSON.parse(readFileSync(path.join(from, "package.json"), "utf8"));
  writeFileSync(path.join(to, "package.json"), `${JSON.stringify({ name, version, license }, null, 2)}\n`);
}

/** Returns the source files that it bundled, for the list of licenses. */
export async function buildVendor(root) {
  const vendor = path.join(root, "dist/vendor");
  const thread = realpathSync(path.join(root, "node_modules", OCR_THREAD));
  for (const [name, wanted] of Object.entries(FILES)) {
    const user = name === "tesseract.js-core" ? thread : path.join(root, "package.json");
    const folder = path.dirname(createRequire(user).resolve(`${name}/package.json`));
    copyPackage(folder, path.join(vendor, name), wanted);
  }
  const { metafile } = await esbuild.build({
    absWorkingDir: root,
    entryPoints: [thread],
    outfile: path.join(vendor, OCR_THREAD),
    bundle: true,
    platform: "node",
    // It is for a Node that has no fetch().
    external: ["node-fetch"],
    plugins: [copiedEngines],
    logLevel: "warning",
    metafile: true,
  });
  return Object.keys(metafile.inputs);
}
