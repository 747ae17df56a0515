// Installs the package as users do, outside the checkout. It needs npm's registry, or a cache that has it all.
import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { filing } from "../packages/cli/src/command.fixture.ts";
import { pluginSource, testSource } from "../packages/cli/src/testing/scaffold.ts";
import { outsideProgram } from "../packages/core/src/testing/programs.fixture.ts";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const INSTALL_MILLISECONDS = 900_000;
const UNREACHABLE = /\b(ENOTFOUND|EAI_AGAIN|ECONNREFUSED|ENETUNREACH|ETIMEDOUT|ENOTCACHED)\b/;

/** `npm test` hands down this checkout's settings, and with them its silence. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_config_local_prefix$/i.test(name)),
  ),
  npm_config_loglevel: "error",
  npm_config_prefer_offline: "true",
  npm_config_fetch_retries: "1",
  npm_config_audit: "false",
  npm_config_fund: "false",
};

const USES_TYPES = `
import { audit, inspect, type Report } from "redact-audit";
import { defineConfig, defineDetector, z } from "redact-audit/plugin";
import { buildPdf, testDetector } from "redact-audit/testing";

const pdf: Uint8Array = buildPdf((page) => page.box(page.text("Ada").bbox));
const report: Report = await audit(pdf, { config: defineConfig({ extends: "strict" }) });
export const texts: string[] = [report.files[0].status, (await inspect(pdf))[1][0].text];
const detector = defineDetector({
  meta: { id: "a", description: "A.", severity: "error", options: z.object({ most: z.number() }) },
  // @ts-expect-error: options are typed from their schema
  create: (context) => ({ page: (page) => void page.search(context.options.most) }),
});
// @ts-expect-error: there is no such backend
await testDetector(detector, { backends: ["poppler"] });
`;

const USES_LIBRARY = `
import { inspect } from "redact-audit";
console.log((await inspect("leak.pdf"))[1][0].text);
`;

let home;
beforeAll(() => {
  home = mkdtempSync(path.join(tmpdir(), "redact-audit-"));
});
afterAll(() => rmSync(home, { recursive: true, force: true }));

const run = (cwd, program, ...args) =>
  new Promise((resolve) =>
    execFile(program, args, { cwd, env }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    ),
  );

async function must(cwd, program, ...args) {
  const { code, stdout, stderr } = await run(cwd, program, ...args);
  expect(code, `${program} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

async function install({ skip }, cwd, ...args) {
  const { code, stderr } = await run(cwd, "npm", "install", ...args);
  if (code !== 0 && UNREACHABLE.test(stderr) && !process.env.REDACT_AUDIT_NO_SKIPS) {
    console.warn("Skipping the test of an installed package: npm cannot reach its registry.");
    skip();
  }
  expect(code, stderr).toBe(0);
}

/** A user's project, with a leaking PDF, a leaking scan and a TypeScript plugin. */
function project() {
  const cwd = mkdtempSync(path.join(home, "user-"));
  const files = {
    "package.json": '{ "type": "module" }',
    ".redactrc": "plugins: [./acme.ts]",
    "acme.ts": pluginSource("acme"),
    "acme.test.mjs": testSource("acme"),
    "types.ts": USES_TYPES,
    "library.js": USES_LIBRARY,
    "leak.pdf": filing({ leaking: [1], line: "See SEALED-2041." }),
    "scan.pdf": readFileSync(path.join(ROOT, "examples/scans/box-on-scan.pdf")),
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(path.join(cwd, name), content);
  return cwd;
}

/** Each of the two commands audits on one of the two backends. */
async function expectAudits(cwd, bin) {
  for (const [command, backend] of Object.entries({ audit: "mupdf", "redact-audit": "pdfjs" })) {
    const flags = ["--backend", backend, "--format", "json", "--reveal"];
    const { code, stdout, stderr } = await run(
      cwd,
      path.join(bin, command),
      "leak.pdf",
      "scan.pdf",
      ...flags,
    );
    expect(code, stderr).toBe(1);
    const [leak, scan] = JSON.parse(stdout).files;
    expect([...leak.incomplete, ...scan.incomplete]).toEqual([]);
    expect(leak.findings.map(({ detector }) => detector)).toEqual(["solid-box", "acme/sealed"]);
    expect(scan.findings).toMatchObject([
      { detector: "ocr-under-box", text: expect.stringMatching(/\w{3}/) },
    ]);
  }
}

describe("the package", { timeout: INSTALL_MILLISECONDS }, () => {
  test("installs from its tarball, with its commands, imports and types", async (context) => {
    const [{ filename }] = JSON.parse(await must(ROOT, "npm", "pack", "--json", "--pack-destination", home));
    const cwd = project();
    await install(context, cwd, path.join(home, filename));
    await expectAudits(cwd, path.join(cwd, "node_modules/.bin"));
    expect(await must(cwd, process.execPath, "library.js")).toBe("Marisol Quintero\n");
    await must(cwd, process.execPath, "--eval", "require('redact-audit/redactrc.schema.json')");
    await must(cwd, process.execPath, "acme.test.mjs");
    const tsc = [path.join(ROOT, "node_modules/typescript/bin/tsc"), "--strict", "--noEmit"];
    await must(cwd, process.execPath, ...tsc, "--module", "nodenext", "types.ts", "acme.ts");
  });

  // Global is the harder way: npm runs `prepare` without the tools that the build needs.
  test.skipIf(!outsideProgram("git"))("installs globally from a git URL", async (context) => {
    const clone = path.join(home, "clone");
    const isSource = (file) => !["node_modules", "dist", ".git"].includes(path.basename(file));
    cpSync(ROOT, clone, { recursive: true, filter: isSource });
    const settings = ["user.name=Test", "user.email=test@example.com", "commit.gpgsign=false"];
    for (const step of ["init", "add .", "commit -qm Test"])
      await must(clone, "git", ...settings.flatMap((setting) => ["-c", setting]), ...step.split(" "));
    const [cwd, prefix] = [project(), path.join(home, "global")];
    await install(context, cwd, "--global", "--prefix", prefix, `git+${pathToFileURL(clone)}`);
    await expectAudits(cwd, path.join(prefix, "bin"));
    expect(existsSync(path.join(prefix, "lib/node_modules/redact-audit/dist/types/cli/src/index.d.ts"))).toBe(
      true,
    );
  });
});
