import { AssertionError } from "node:assert";
import type { Backend, Detector } from "@redact-audit/analysis/plugin";
import { openWith, pdfBackends } from "@redact-audit/backends";
import { enginesWith } from "@redact-audit/backends/engines";
import { Audit } from "@redact-audit/core/audit/audit";
import type { Plan } from "@redact-audit/core/audit/plan";
import { unknownName } from "@redact-audit/core/config/nearest";
import type { Outcome } from "@redact-audit/core/model/finding";
import { DEFAULT_LIMITS } from "@redact-audit/core/model/limits";
import { optionsOf } from "@redact-audit/runtime/config/detector-options";
import { originOfFlag } from "@redact-audit/runtime/config/layers";
import { guarded } from "@redact-audit/runtime/config/plugin-guard";
import { type Case, casesOf, type DetectorTests } from "./cases.ts";
import { describeFailure } from "./compare.ts";

function backendsOf({ meta }: Detector, named: DetectorTests["backends"]): Backend[] {
  const isCapable = ({ capabilities }: Backend): boolean =>
    (meta.needs ?? []).every((need) => capabilities.includes(need));
  const names = pdfBackends.map(({ name }) => name);
  const backends = (named ?? pdfBackends.filter(isCapable)).map((entry) => {
    if (typeof entry !== "string") return entry;
    if (names.includes(entry)) return pdfBackends[names.indexOf(entry)];
    throw new TypeError(unknownName("backend", entry, names));
  });
  if (backends.length > 0 && backends.every(isCapable)) return backends;
  throw new TypeError(`${meta.id} needs a backend with: ${meta.needs?.join(", ") ?? "content"}.`);
}

/** Options are parsed like a config's, so that a test accepts only what a user could write. */
async function parseOptions({ meta }: Detector, { name, options = {} }: Case): Promise<unknown> {
  const layer = {
    ...originOfFlag(name),
    config: { detectors: { [meta.id]: [meta.severity, options] as const } },
  };
  const given = await optionsOf(meta.id, meta, [layer], new Map());
  return (await meta.options?.parseAsync(given)) ?? given;
}

async function auditCase(detector: Detector, row: Case, backend: Backend): Promise<Outcome> {
  const { id, severity } = detector.meta;
  const limits = DEFAULT_LIMITS;
  const open = (bytes: Uint8Array) => openWith(backend, bytes, { limits });
  const plan: Plan = {
    detectors: [{ id, severity, detector: guarded(detector), options: await parseOptions(detector, row) }],
    terms: row.terms ? [{ name: "terms", lines: row.terms }] : [],
    allow: [],
    reveal: true,
    verbose: true,
    limits,
    engines: enginesWith(open),
  };
  const source = await open(row.bytes);
  try {
    return await new Audit(source, "", plan).whole();
  } finally {
    await source.close();
  }
}

/**
 * Runs a detector on each case, with each backend, in this process. It rejects with every case that
 * failed, so it works with any test runner: `test("sealed", () => testDetector(sealed, { clean, leaks }))`.
 */
export async function testDetector(detector: Detector, tests: DetectorTests): Promise<void> {
  if (!detector?.meta) throw new TypeError("testDetector needs a detector made by defineDetector.");
  const cases = casesOf(tests);
  const backends = backendsOf(detector, tests.backends);
  const failures: string[] = [];
  for (const row of cases) {
    const backendsByFailure = new Map<string, string[]>();
    for (const backend of backends) {
      const failure = describeFailure(await auditCase(detector, row, backend), row.findings);
      if (failure) backendsByFailure.set(failure, [...(backendsByFailure.get(failure) ?? []), backend.name]);
    }
    for (const [failure, names] of backendsByFailure)
      failures.push(`  ${row.name}, on ${names.join(" and ")}: ${failure}`);
  }
  if (failures.length > 0)
    throw new AssertionError({ message: `${detector.meta.id} failed:\n${failures.join("\n")}` });
}
