import { fileNameOf, IN_FILE_NAME } from "@redact-audit/core/audit/file-name";
import { FindingCollector } from "@redact-audit/core/audit/finding-collector";
import { failureOf } from "@redact-audit/core/audit/mask";
import type { Outcome } from "@redact-audit/core/model/finding";
import type { FileResult } from "@redact-audit/core/model/report";
import type { Catalog } from "../config/catalog.ts";
import type { Settings } from "../config/settings.ts";
import { withVerdict } from "./file-result.ts";

async function outcomeOfName(file: FileResult, settings: Settings, catalog: Catalog): Promise<Outcome> {
  const collector = new FindingCollector(settings, file.sha256 ?? "");
  for (const { id, severity, options: given } of settings.detectors) {
    const detector = catalog.detectors.get(id);
    if (!detector?.checkName || (detector.meta.needsTerms && settings.terms.length === 0)) continue;
    try {
      const options = (await detector.meta.options?.parseAsync(given)) ?? given;
      for (const found of detector.checkName(fileNameOf(file.path), { options, terms: settings.terms }))
        collector.report({ id, detector, severity, options }, { ...found, location: IN_FILE_NAME });
    } catch (error) {
      collector.incomplete(failureOf(error, settings.reveal, `The detector ${id} failed. `));
    }
  }
  return collector.close();
}

/** Adds what detectors find in the file's name. The cache and the queue know a file only by its bytes. */
export async function withNameChecked(
  file: FileResult,
  settings: Settings,
  catalog: Catalog,
): Promise<FileResult> {
  if (!file.sha256) return file;
  const added = await outcomeOfName(file, settings, catalog);
  if (added.findings.length + added.incomplete.length + added.allowed === 0) return file;
  return withVerdict({
    ...file,
    findings: [...file.findings, ...added.findings],
    incomplete: [...file.incomplete, ...added.incomplete],
    ...(added.accepted && {
      allowed: (file.allowed ?? 0) + added.allowed,
      accepted: [...(file.accepted ?? []), ...added.accepted],
    }),
  });
}
