import { z } from "@redact-audit/analysis/plugin";
import { mupdf, openWith, pdfjs } from "@redact-audit/backends";
import { enginesWith } from "@redact-audit/backends/engines";
import { Audit } from "@redact-audit/core/audit/audit";
import { DEFAULT_LIMITS } from "@redact-audit/core/model/limits";

/** vitest.config.js runs the detectors' tests a second time, on pdf.js. */
const BACKEND = process.env.TEST_BACKEND === "pdfjs" ? pdfjs : mupdf;

/**
 * Audits bytes in this process, revealing what it finds. Each of `detectors` is a detector, or
 * `[detector, options]`.
 */
export async function auditBytes(bytes, detectors, { backend = BACKEND, password, ...plan } = {}) {
  const limits = { ...DEFAULT_LIMITS, ...plan.limits };
  const open = (data) => openWith(backend, data, { password, limits });
  const active = detectors.map((entry) => {
    const [detector, options = {}] = Array.isArray(entry) ? entry : [entry];
    const { id, severity, options: schema = z.unknown() } = detector.meta;
    return { id, detector, severity, options: schema.parse(options) };
  });
  const source = await open(bytes);
  try {
    const defaults = { terms: [], allow: [], reveal: true, verbose: false, engines: enginesWith(open) };
    return await new Audit(source, "0", { ...defaults, ...plan, limits, detectors: active }).whole();
  } finally {
    await source.close();
  }
}

/** Each finding as `severity page text`, after checking that it has a code and the audit was complete. */
export async function findingsOf(bytes, detectors, plan) {
  const { findings, incomplete } = await auditBytes(bytes, detectors, plan);
  if (incomplete.length > 0) throw new Error(`Incomplete: ${incomplete[0].reason}`);
  // Core falls back to the detector's id when an observation has no code.
  const uncoded = findings.find(({ code, detector }) => code === detector);
  if (uncoded) throw new Error(`No code: ${uncoded.message}`);
  return findings.map(({ severity, page, location, text }) =>
    `${severity} ${location ?? `p${page}`} ${text ?? ""}`.trim(),
  );
}
