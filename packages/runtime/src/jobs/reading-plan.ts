import type { ReadingPlan } from "@redact-audit/analysis/extract/read-page";
import type { ActiveDetector } from "@redact-audit/core/audit/plan";
import { isUnread, ocrLanguagesOf } from "@redact-audit/detectors";
import type { Job } from "./job.ts";

/**
 * Runs every detector that finds concealed content, including a plugin's. The config sets their options,
 * but cannot turn one off, because that would unmask its text.
 */
export async function readingPlanOf({ plan, catalog }: Pick<Job, "plan" | "catalog">): Promise<ReadingPlan> {
  const detectors: ActiveDetector[] = [];
  for (const [id, detector] of catalog.detectors) {
    const { concealed, severity, options: schema } = detector.meta;
    if (!concealed) continue;
    const configured = plan.detectors.find((active) => active.id === id);
    const defaults = configured ? undefined : await schema?.safeParseAsync({});
    // A detector that is off and has a required option cannot run at all.
    if (defaults?.success === false) continue;
    detectors.push({ id, severity, detector, options: configured?.options ?? defaults?.data ?? {} });
  }
  return { ...plan, detectors, isUnread, languages: ocrLanguagesOf(detectors) };
}
