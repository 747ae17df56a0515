// Writes the declarations of the package's imports into dist/types. They must check without Node's own
// types, so an export that only shares a file with a public one is marked @internal.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

const TYPES = "dist/types";
const SPECIFIER = /(?<=\bfrom |\bimport[ (])"([^"]+)"/g;

/** The module that `specifier` means in `module`, from packages/ and with no extension, if it is ours. */
function moduleOf(specifier, module) {
  if (specifier.startsWith(".")) return path.posix.join(module, "..", specifier.replace(/\.ts$/, ""));
  const [, name, subpath = "index"] = /^@redact-audit\/([^/]+)(?:\/(.+))?$/.exec(specifier) ?? [];
  return name && `${name}/src/${subpath}`;
}

/** Copies the declarations that the imports reach. Users have no workspace, so its names become paths. */
function copyReached(emitted, root) {
  const { exports } = JSON.parse(readFileSync(path.join(root, "package.json"), "utf8"));
  const entries = Object.values(exports).flatMap((entry) => entry.types ?? []);
  const modules = new Set(entries.map((file) => path.posix.relative(TYPES, file).replace(/\.d\.ts$/, "")));
  for (const module of modules) {
    const relink = (whole, specifier) => {
      const target = moduleOf(specifier, module);
      if (!target) return whole;
      modules.add(target);
      return `"./${path.posix.relative(path.posix.dirname(module), target)}.js"`;
    };
    const file = path.join(root, TYPES, `${module}.d.ts`);
    const text = readFileSync(path.join(emitted, `${module}.d.ts`), "utf8");
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(
      file,
      text.replace(/^(?!\s*(\*|\/\*)).+/gm, (line) => line.replace(SPECIFIER, relink)),
    );
  }
}

export function buildTypes(root) {
  const emitted = mkdtempSync(path.join(tmpdir(), "redact-audit-types-"));
  try {
    const tsc = ["node_modules/typescript/bin/tsc", "-p", "tsconfig.types.json", "--outDir", emitted];
    execFileSync(process.execPath, tsc, { cwd: root, stdio: ["ignore", 2, 2] });
    rmSync(path.join(root, TYPES), { recursive: true, force: true });
    copyReached(emitted, root);
  } finally {
    rmSync(emitted, { recursive: true, force: true });
  }
}
