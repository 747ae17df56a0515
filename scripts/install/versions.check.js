// Runs the commands of docs/install.md on the oldest and newest Node, npm and pnpm that it claims.
import { cpSync, existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { repository } from "../../packages/runtime/src/inputs/git.fixture.ts";
import { scratch } from "../../packages/testing/src/command.fixture.ts";
import {
  documented,
  expectAudits,
  INSTALL_MILLISECONDS,
  project,
  ROOT,
  terminal,
  warningsIn,
} from "./install.fixture.js";

const VERSIONS = [
  { name: "oldest", node: process.env.OLDEST_NODE, npm: "10.8", pnpm: "10.26" },
  { name: "newest", node: process.env.NEWEST_NODE, npm: "latest", pnpm: "latest" },
];

/** The checkout's files as they are now, in a repository of their own. */
function clone() {
  const { cwd, commit } = repository({ "README.md": "" });
  const isSource = (file) => !["node_modules", "dist", ".git"].includes(path.basename(file));
  cpSync(ROOT, cwd, { recursive: true, filter: isSource });
  commit();
  return cwd;
}

/** An environment with this Node and this package manager first on the PATH. Global installs go to `prefix`. */
async function machineWith(node, manager) {
  const [tools, prefix] = [scratch({ "package.json": "{}" }), scratch()];
  const PATH = [`${tools}/node_modules/.bin`, `${prefix}/bin`, node, process.env.PATH].join(path.delimiter);
  const env = { PATH, npm_config_prefix: prefix };
  // Online, so that "latest" is.
  await terminal(tools, { PATH, npm_config_prefer_offline: "false" }).must("npm", "install", manager);
  const [name] = manager.split("@");
  const { stdout } = await terminal(tools, env).must("sh", "-c", `node --version && ${name} --version`);
  console.log(`Node and ${name}: ${stdout.trim().replace("\n", ", ")}`);
  return { env, prefix };
}

describe.each(VERSIONS)("the $name versions", { timeout: INSTALL_MILLISECONDS }, ({ node, npm, pnpm }) => {
  test("npm installs from git, showing progress and no warning, and the examples are audited and fixed", async () => {
    const { env, prefix } = await machineWith(node, `npm@${npm}`);
    const cwd = project();
    const user = terminal(cwd, { ...env, REDACT_AUDIT: `git+${pathToFileURL(clone())}` });
    // `script` gives the command a terminal.
    const { stdout } = await user.must("script", "-qec", documented("npm install --global"), "/dev/null");
    expect(stdout).toMatch(/redact-audit: Installing dependencies….*redact-audit: Building…/s);
    expect(warningsIn(stdout)).toEqual([]);
    const installed = path.join(prefix, "lib/node_modules/redact-audit");
    expect(existsSync(path.join(installed, "dist/types/index.d.ts"))).toBe(true);
    await expectAudits(user, path.join(prefix, "bin"));

    const court = path.join(installed, "examples/court");
    const config = ["--config", path.join(court, ".redactrc")];
    const audited = await user.run("audit", ...config, "--format", "json");
    expect(audited).toMatchObject({ code: 1, stderr: "" });
    expect(JSON.parse(audited.stdout).summary).toMatchObject({ files: 3, leak: 2, incomplete: 0 });
    await user.must(
      "audit",
      "fix",
      path.join(court, "filings/motion.pdf"),
      "--output",
      "fixed.pdf",
      ...config,
    );
    await user.must("audit", "fixed.pdf", ...config);
  });

  test("pnpm adds the tarball to a project without a warning", async () => {
    const { env } = await machineWith(node, `pnpm@${pnpm}`);
    const cwd = project();
    await terminal(ROOT).must("npm", "pack", "--pack-destination", cwd);
    const user = terminal(cwd, env);
    const { stdout, stderr } = await user.must("sh", "-c", documented("pnpm add"));
    expect(warningsIn(stdout + stderr)).toEqual([]);
    await expectAudits(user, path.join(cwd, "node_modules/.bin"));
  });

  test("pnpm installs a clone, and leaves its lockfile as it is", async () => {
    const { env } = await machineWith(node, `pnpm@${pnpm}`);
    const cwd = clone();
    const user = terminal(cwd, env);
    await user.must("pnpm", "install");
    expect((await user.must("git", "status", "--porcelain")).stdout).toBe("");
    const { version } = JSON.parse(readFileSync(path.join(cwd, "package.json"), "utf8"));
    expect((await user.must("node", "packages/cli/bin/audit.js", "--version")).stdout).toBe(`${version}\n`);
  });
});

test("the GitLab recipe installs with the documented command", () => {
  const recipe = readFileSync(path.join(ROOT, "examples/ci/gitlab-ci.yml"), "utf8");
  expect(recipe).toContain(documented("npm install --global"));
});
