// Installs and builds whatever is out of date. It writes only to stderr: stdout belongs to the report.
// With --types it writes the declarations too, which the command and the tests do not need.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

// pnpm 11 does not run on Node 20.
const PNPM = "pnpm@10.34.10";
const root = fileURLToPath(new URL("..", import.meta.url));

function filesUnder(folder) {
  return readdirSync(path.join(root, folder), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !/\.(test|fixture)\.[jt]s$/.test(entry.name))
    .map((entry) => path.relative(root, path.join(entry.parentPath, entry.name)))
    .sort();
}

/** Runs `step` unless `stamp` says that it last ran on the same inputs. */
async function refresh(stamp, inputs, step) {
  const hash = createHash("sha256");
  for (const file of inputs) hash.update(file).update(readFileSync(path.join(root, file)));
  const digest = hash.digest("hex");
  const stampPath = path.join(root, stamp);
  if (existsSync(stampPath) && readFileSync(stampPath, "utf8") === digest) return;
  await step();
  writeFileSync(stampPath, digest);
}

/** npm hides what a git install prints, and it would look stuck for a minute. So that goes to the terminal. */
function showProgress(text) {
  console.error(text);
  const { npm_lifecycle_event: event, npm_config_user_agent: agent = "" } = process.env;
  if (process.stderr.isTTY || event !== "prepare" || !agent.startsWith("npm/")) return;
  try {
    const terminal = process.platform === "win32" ? "\\\\.\\CONOUT$" : "/dev/tty";
    writeFileSync(terminal, `\rredact-audit: ${text}\n`, { flag: "r+" });
  } catch {
    // There is no terminal, as in CI.
  }
}

function install() {
  showProgress("Installing dependencies…");
  // A global or production install of ours passes its settings on, and the build needs its tools anyway.
  const inherited =
    /^(npm_config_(global|prefix|location|omit|production|dry_run|loglevel|allow_scripts)|NODE_ENV)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  const flags = "--frozen-lockfile --ignore-scripts --loglevel=warn --config.confirmModulesPurge=false";
  const run = spawnSync(`npx -y ${PNPM} install ${flags}`, {
    cwd: root,
    env,
    shell: true,
    stdio: ["ignore", 2, 2],
  });
  if (run.status === 0) return;
  console.error(
    "The dependencies could not be installed. Check that npm can reach its registry, and try again.",
  );
  process.exit(2);
}

// npm runs `prepare` on any folder that it links to, and an installed copy has no sources to build.
if (!existsSync(path.join(root, "packages/cli/src"))) process.exit(0);

(await import("./global-git-install.js")).undoGlobalLink(root);
await refresh("node_modules/.installed", ["pnpm-lock.yaml"], install);

const packages = readdirSync(path.join(root, "packages"));
const inputs = [
  "package.json",
  "pnpm-lock.yaml",
  ...filesUnder("scripts"),
  ...packages.flatMap((name) => filesUnder(`packages/${name}/src`)),
];
await refresh("dist/.built", inputs, async () => {
  showProgress("Building…");
  await (await import("./build.js")).build(root);
});
if (process.argv.includes("--types")) {
  await refresh("dist/types/.built", inputs, async () => (await import("./build-types.js")).buildTypes(root));
}
