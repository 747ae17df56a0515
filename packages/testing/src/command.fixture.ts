import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { canRunInProcess, runInProcess } from "./in-process.fixture.ts";
import { buildPdf } from "./pdf-builder/build-pdf.ts";

export const BIN = fileURLToPath(new URL("../../cli/bin/audit.js", import.meta.url));
export const SECRET = "Marisol Quintero";

/** A filing with the secret under a black box on each of `leaking` pages. */
export function filing({ pages = 1, leaking = [], line = "Nothing more is said." } = {}) {
  return buildPdf((first, pdf) => {
    for (let number = 1; number <= pages; number++) {
      const page = number === 1 ? first : pdf.addPage();
      const text = page.text(
        `The witness, ${leaking.includes(number) ? SECRET : "a neighbor"}, saw the van.`,
      );
      if (leaking.includes(number)) page.box(text.find(SECRET));
      page.text(line);
    }
  });
}

export const CLEAN = filing();
export const LEAK = filing({ leaking: [1] });

/** A folder with these files, outside the repository. It is deleted when the test ends. */
export function scratch(files = {}) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), "redact-audit-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

/** Starts Node. `done` resolves to the exit code and all that it printed. */
export function startNode(cwd, args, { input = "", env } = {}) {
  // Node parses any extra certificates before it starts.
  const child = spawn(process.execPath, args, {
    cwd,
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, ...env },
  });
  child.stdin.on("error", () => {}).end(input);
  const printed = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      printed[name] += text;
    });
  }
  const done = new Promise((resolve) => child.on("close", (code) => resolve({ code, ...printed })));
  return { child, done };
}

export const startAudit = (cwd, args, options) => startNode(cwd, [BIN, ...args], options);

/** A recursive `readdirSync` would follow links, such as one from node_modules to this repository. */
const hasCode = (folder) =>
  readdirSync(folder, { withFileTypes: true }).some(
    (entry) =>
      /\.[cm]?[jt]s$|^node_modules$/.test(entry.name) ||
      (entry.isDirectory() && hasCode(path.join(folder, entry.name))),
  );

/** Whether a run reads stdin, connects to Redis or may load code, which would stay in the process that ran it. */
const needsOwnProcess = (cwd, args) =>
  args.some((arg) => /^(-|--queue.*|\/dev\/.*)$/.test(arg)) || hasCode(cwd);

/** Runs the command: in this process if it can, and otherwise the built one. Any `options` ask for the built one. */
export const runCommand = (cwd, args, options) =>
  !options && canRunInProcess() && !needsOwnProcess(cwd, args)
    ? runInProcess(cwd, args)
    : startAudit(cwd, args, options).done;

/** Runs it with `--format json`, and returns the report with the exit code and stderr. */
export async function runJson(cwd, args, options) {
  const { code, stdout, stderr } = await runCommand(cwd, ["--format", "json", ...args], options);
  if (!stdout) throw new Error(`No report (exit ${code}): ${stderr}`);
  return { code, stderr, ...JSON.parse(stdout) };
}

/** The source of a plugin `acme`, whose detector `acme/probe` runs `body` on each page. */
export const probe = (body, { meta = "", rest = "" } = {}) => `
  import * as fs from "node:fs";
  import { defineDetector, definePlugin, z } from "redact-audit/plugin";
  const probe = defineDetector({
    meta: { id: "probe", description: "Probes.", severity: "warning", ${meta} },
    create: (context) => ({ async page(page) { ${body} } }),
  });
  export default definePlugin({ name: "acme", apiVersion: 1, detectors: [probe], ${rest} });`;
