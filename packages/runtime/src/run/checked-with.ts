import type { CheckedWith } from "@redact-audit/core/model/report";
import type { Corpus } from "../config/corpus.ts";
import { version } from "../files/installation.ts";

export function checkedWith({ settings, presets, customized }: Corpus): CheckedWith {
  const compared = settings.knowledge?.filter(
    ({ originals, incomplete }) => originals.length > 0 && incomplete.length === 0,
  );
  return {
    version: version(),
    backend: settings.backend,
    presets,
    customized,
    detectors: settings.detectors.map(({ id, severity }) => ({ id, severity })),
    termLists: settings.terms.map(({ name }) => name),
    ...(!!compared?.length && { filesWithOriginals: compared.length }),
    ocr: settings.ocr,
  };
}

/** Each once, in an order that does not depend on how the files were shared out. */
export function distinctChecks(all: readonly CheckedWith[]): CheckedWith[] {
  const byText = new Map(all.map((entry) => [JSON.stringify(entry), entry]));
  return [...byText].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, entry]) => entry);
}

/** What the files of several reports were checked with. It is unknown if any report does not say. */
export function checksOfReports(reports: readonly { checkedWith?: CheckedWith[] }[]): {
  checkedWith?: CheckedWith[];
} {
  const isKnown = reports.every((report) => report.checkedWith);
  return isKnown
    ? { checkedWith: distinctChecks(reports.flatMap((report) => report.checkedWith ?? [])) }
    : {};
}
