// Writes the declarations of the package's entries into dist/types. What they share goes into common chunks.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";

const ENTRIES = ["index", "plugin", "testing"];

/** Finds the declarations of our own modules in `folder`. Any other package stays an import. */
const workspace = (folder) => ({
  name: "workspace",
  resolveId(specifier, importer) {
    if (!importer) return specifier;
    if (specifier.startsWith(".")) return path.join(importer, "..", specifier.replace(/\.ts$/, ".d.ts"));
    const [scope, name, ...rest] = specifier.split("/");
    if (scope !== "@redact-audit") return { id: specifier, external: true, moduleSideEffects: false };
    return path.join(folder, name, "src", `${rest.join("/") || "index"}.d.ts`);
  },
});

export async function buildTypes(root, dir = path.join(root, "dist/types")) {
  const emitted = mkdtempSync(path.join(tmpdir(), "redact-audit-types-"));
  try {
    const tsc = ["node_modules/typescript/bin/tsc", "-p", "tsconfig.types.json", "--outDir", emitted];
    execFileSync(process.execPath, tsc, { cwd: root, stdio: ["ignore", 2, 2] });
    const bundle = await rollup({
      input: Object.fromEntries(ENTRIES.map((name) => [name, path.join(emitted, `cli/src/${name}.d.ts`)])),
      plugins: [workspace(emitted), dts()],
      // It warns of each type that a public one uses and no entry exports, which is deliberate.
      onwarn: (warning, warn) => warning.plugin === "dts" || warn(warning),
    });
    rmSync(dir, { recursive: true, force: true });
    await bundle.write({ dir, chunkFileNames: "shared-[hash].d.ts", minifyInternalExports: false });
  } finally {
    rmSync(emitted, { recursive: true, force: true });
  }
}
