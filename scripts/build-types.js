// Writes the declarations of the package's imports into dist/types.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { reachedDeclarations } from "./reached-declarations.js";

const TYPES = "dist/types";

export function buildTypes(root) {
  const { exports } = JSON.parse(readFileSync(path.join(root, "package.json"), "utf8"));
  const entries = Object.values(exports)
    .flatMap((entry) => entry.types ?? [])
    .map((file) => path.posix.relative(TYPES, file).replace(/\.d\.ts$/, ""));
  const emitted = mkdtempSync(path.join(tmpdir(), "redact-audit-types-"));
  try {
    const tsc = ["node_modules/typescript/bin/tsc", "-p", "tsconfig.types.json", "--outDir", emitted];
    execFileSync(process.execPath, tsc, { cwd: root, stdio: ["ignore", 2, 2] });
    rmSync(path.join(root, TYPES), { recursive: true, force: true });
    const read = (module) => readFileSync(path.join(emitted, `${module}.d.ts`), "utf8");
    for (const [module, text] of reachedDeclarations(entries, read)) {
      const file = path.join(root, TYPES, `${module}.d.ts`);
      mkdirSync(path.dirname(file), { recursive: true });
      writeFileSync(file, text);
    }
  } finally {
    rmSync(emitted, { recursive: true, force: true });
  }
}
