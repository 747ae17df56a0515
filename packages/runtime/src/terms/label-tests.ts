import type { TermList } from "@redact-audit/analysis/plugin";
import type { LabelEntry } from "@redact-audit/core/config/config";
import type { Finding } from "@redact-audit/core/model/finding";
import { termMatcherOf } from "@redact-audit/detectors";

/** The config's labels as tests of a finding, with the last entry first. */
export function labelTests(entries: readonly LabelEntry[], lists: readonly TermList[]) {
  return entries.toReversed().map(({ label, terms, code, detector }) => {
    const list = lists.filter(({ name }) => name === terms);
    // A listed name gets its list's label whatever found it, also under a box or in a marked region.
    const isListed = (text = ""): boolean =>
      termMatcherOf(list)(text).some(({ severity }) => severity === "error");
    const appliesTo = (finding: Finding): boolean =>
      (code === undefined || code === finding.code) &&
      (detector === undefined || detector === finding.detector) &&
      (terms === undefined || isListed(finding.text));
    return { label, appliesTo };
  });
}
