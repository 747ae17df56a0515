// Installs the package as users do, outside the checkout. It needs npm's registry, or a cache that has it all.
import { lstatSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { testSource } from "../../packages/cli/src/commands/scaffold.ts";
import {
  documented,
  expectAudits,
  INSTALL_MILLISECONDS,
  project,
  ROOT,
  terminal,
  warningsIn,
} from "./install.fixture.js";

const UNREACHABLE = /\b(ENOTFOUND|EAI_AGAIN|ECONNREFUSED|ENETUNREACH|ETIMEDOUT|ENOTCACHED)\b/;
/** With room for other systems' binaries, and for an npm that installs those for both glibc and musl. */
const MOST = { megabytes: 180, packages: 30 };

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

function measure(modules) {
  const files = readdirSync(modules, { recursive: true });
  const bytes = files.reduce((sum, file) => sum + lstatSync(path.join(modules, file)).size, 0);
  const { packages } = JSON.parse(readFileSync(path.join(modules, ".package-lock.json"), "utf8"));
  return { megabytes: bytes / 2 ** 20, packages: Object.keys(packages).length };
}

test("the tarball installs without a warning, is small, and has its commands, imports and types", {
  timeout: INSTALL_MILLISECONDS,
}, async ({ skip }) => {
  const cwd = project({
    "acme.test.mjs": testSource("acme"),
    "types.ts": USES_TYPES,
    "library.js": USES_LIBRARY,
  });
  const user = terminal(cwd);
  await terminal(ROOT).must("npm", "pack", "--pack-destination", cwd);
  const { code, stderr } = await user.run("sh", "-c", documented("npm install --save-dev"));
  if (code !== 0 && UNREACHABLE.test(stderr) && !process.env.REDACT_AUDIT_NO_SKIPS) {
    console.warn("Skipping the test of an installed package: npm cannot reach its registry.");
    skip();
  }
  expect([code, warningsIn(stderr)], stderr).toEqual([0, []]);

  const modules = path.join(cwd, "node_modules");
  const size = measure(modules);
  expect(size.megabytes).toBeLessThan(MOST.megabytes);
  expect(size.packages).toBeLessThan(MOST.packages);
  // The viewer and the sandbox that runs a PDF's scripts are not shipped. docs/install.md relies on that.
  const pdfjs = readdirSync(path.join(modules, "redact-audit/dist/vendor/pdfjs-dist"), { recursive: true });
  const scripts = pdfjs.filter((file) => /\.m?js$/.test(file)).map((file) => path.basename(file));
  expect(scripts.sort()).toEqual(["pdf.mjs", "pdf.worker.mjs"]);

  await expectAudits(user, path.join(modules, ".bin"));
  expect((await user.must(process.execPath, "library.js")).stdout).toBe("Marisol Quintero\n");
  await user.must(process.execPath, "--eval", "require('redact-audit/redactrc.schema.json')");
  await user.must(process.execPath, "acme.test.mjs");
  const tsc = [path.join(ROOT, "node_modules/typescript/bin/tsc"), "--strict", "--noEmit"];
  await user.must(process.execPath, ...tsc, "--module", "nodenext", "types.ts", "acme.ts");
});
