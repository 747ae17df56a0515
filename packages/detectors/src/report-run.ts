import type { ConcealedRun, Context } from "@redact-audit/core/plugin";

/** Reports a concealed run at the grade that core gave it, with core's reason after `message`. */
export function reportRun(
  context: Context,
  run: Pick<ConcealedRun, "text" | "bbox" | "verdict">,
  message: string,
): void {
  const { severity, reason } = run.verdict;
  context.report({
    message: reason ? `${message} ${reason}` : message,
    severity,
    text: run.text,
    bbox: run.bbox,
  });
}
