import { AssertionError } from "node:assert";
import { ocr, openWith, pdfBackends, shape } from "@redact-audit/backends";
import { Audit } from "@redact-audit/core/audit/audit";
import type { Plan } from "@redact-audit/core/audit/plan";
import { unknownName } from "@redact-audit/core/config/nearest";
import type { Outcome } from "@redact-audit/core/model/finding";
import { DEFAULT_LIMITS } from "@redact-audit/core/model/limits";
import type { Backend, Detector } from "@redact-audit/core/plugin";
import { optionsOf } from "../config/detector-options.ts";
import { originOfFlag } from "../config/layers.ts";
import { guarded } from "../config/load-plugin-guard.ts";
import { type Case, casesOf, type DetectorTests } from "./cases.ts";
import { faultOf } from "./compare.ts";

function backendsOf({ meta }: Detector, named: DetectorTests["backends"]): Backend[] {
  const suits = ({ capabilities }: Backend): boolean =>
    (meta.needs ?? []).every((need) => capabilities.includes(need));
  const names = pdfBackends.map(({ name }) => name);
  const backends = (named ?? pdfBackends.filter(suits)).map((entry) => {
    if (typeof entry !== "string") return entry;
    if (names.includes(entry)) return pdfBackends[names.indexOf(entry)];
    throw new TypeError(unknownName("backend", entry, names));
  });
  if (backends.length > 0 && backends.every(suits)) return backends;
  throw new TypeError(`${meta.id} needs a backend with: ${meta.needs?.join(", ") ?? "content"}.`);
}

/** Options go the way of a config's, so that a test takes just what a user could write. */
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
    engines: { ocr, shape, open },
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
 * failed, so it suits any test runner: `test("sealed", () => testDetector(sealed, { clean, leaks }))`.
 */
export async function testDetector(detector: Detector, tests: DetectorTests): Promise<void> {
  if (!detector?.meta) throw new TypeError("testDetector takes a detector, as defineDetector gives it.");
  const cases = casesOf(tests);
  const backends = backendsOf(detector, tests.backends);
  const failures: string[] = [];
  for (const row of cases) {
    const faults = new Map<string, string[]>();
    for (const backend of backends) {
      const fault = faultOf(await auditCase(detector, row, backend), row.findings);
      if (fault) faults.set(fault, [...(faults.get(fault) ?? []), backend.name]);
    }
    for (const [fault, names] of faults) failures.push(`  ${row.name}, on ${names.join(" and ")}: ${fault}`);
  }
  if (failures.length > 0)
    throw new AssertionError({ message: `${detector.meta.id} failed:\n${failures.join("\n")}` });
}
