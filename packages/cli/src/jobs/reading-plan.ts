import type { Plan } from "@redact-audit/core/audit/plan";
import type { ReadingPlan } from "@redact-audit/core/extract/read-page";
import { detectors, isUnread } from "@redact-audit/detectors";

const CONCEALMENT = ["cross-hatch", "solid-box", "annotation-overlay", "hidden-text", "ocr-under-box"];

/** The config gives these detectors their options. It cannot turn one off, as that would unmask its text. */
export function readingPlanOf(plan: Plan): ReadingPlan {
  const active = detectors
    .filter(({ meta }) => CONCEALMENT.includes(meta.id))
    .map((detector) => {
      const { id, severity, options: schema } = detector.meta;
      const options = plan.detectors.find((each) => each.id === id)?.options ?? schema?.parse({});
      return { id, severity, detector, options };
    });
  const { languages } = Object(active.find(({ id }) => id === "ocr-under-box")?.options);
  return { ...plan, detectors: active, isUnread, languages };
}
