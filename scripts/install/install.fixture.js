import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import { pluginSource } from "../../packages/cli/src/commands/scaffold.ts";
import { filing, scratch } from "../../packages/testing/src/command.fixture.ts";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const INSTALL_MILLISECONDS = 900_000;

/** `npm test` passes on this checkout's settings, including its silent log level. */
const ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_config_local_prefix$/i.test(name)),
  ),
  npm_config_loglevel: "warn",
  npm_config_prefer_offline: "true",
  npm_config_fetch_retries: "1",
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_update_notifier: "false",
};

/** Runs programs in `cwd`. `must` fails the test unless the exit code is 0. */
export function terminal(cwd, env = {}) {
  const run = (program, ...args) =>
    new Promise((resolve) =>
      execFile(program, args, { cwd, env: { ...ENV, ...env } }, (error, stdout, stderr) =>
        resolve({ code: error?.code ?? 0, stdout, stderr }),
      ),
    );
  async function must(program, ...args) {
    const { code, stdout, stderr } = await run(program, ...args);
    expect(code, `${program} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
    return { stdout, stderr };
  }
  return { run, must };
}

/** The line of the install page that starts with these words. */
export function documented(start) {
  const lines = readFileSync(path.join(ROOT, "docs/install.md"), "utf8").split("\n");
  const found = lines.filter((line) => line.startsWith(start));
  expect(found, start).toHaveLength(1);
  return found[0];
}

/** A package manager's warnings, except those about the machine's own npm settings. */
export const warningsIn = (output) =>
  output.split("\n").filter((line) => /\bwarn/i.test(line) && !/Unknown (user|env|global) config/.test(line));

/** A user's project, with a leaking PDF, a leaking scan and a TypeScript plugin. */
export const project = (files) =>
  scratch({
    "package.json": '{ "type": "module" }',
    ".redactrc": "plugins: [./acme.ts]",
    "acme.ts": pluginSource("acme"),
    "leak.pdf": filing({ leaking: [1], line: "See SEALED-2041." }),
    "scan.pdf": readFileSync(path.join(ROOT, "examples/scans/box-on-scan.pdf")),
    ...files,
  });

/** Each of the two commands audits on one of the two backends. */
export async function expectAudits({ run }, bin) {
  for (const [command, backend] of Object.entries({ audit: "mupdf", "redact-audit": "pdfjs" })) {
    const flags = ["--backend", backend, "--format", "json", "--reveal", "--jobs", "1"];
    const { code, stdout, stderr } = await run(path.join(bin, command), "leak.pdf", "scan.pdf", ...flags);
    expect(code, stderr).toBe(1);
    const [leak, scan] = JSON.parse(stdout).files;
    expect([...leak.incomplete, ...scan.incomplete]).toEqual([]);
    expect(leak.findings.map(({ detector }) => detector)).toEqual(["solid-box", "acme/sealed"]);
    expect(scan.findings).toMatchObject([
      { detector: "ocr-under-box", text: expect.stringMatching(/\w{3}/) },
    ]);
  }
}
