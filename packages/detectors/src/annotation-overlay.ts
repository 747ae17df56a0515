import {
  type Annotation,
  type Context,
  defineDetector,
  judgeWords,
  type Page,
  regionsToRedact,
} from "@redact-audit/core/plugin";
import { reportRun } from "./report-run.ts";

/** A subtype is the file's own word, so only those that we know go into a message. */
const NAMES: Record<string, string> = {
  Square: "a Square annotation",
  Circle: "a Circle annotation",
  Line: "a Line annotation",
  Highlight: "a Highlight annotation",
  Ink: "an Ink annotation",
  Stamp: "a Stamp annotation",
  FreeText: "a FreeText annotation",
  Polygon: "a Polygon annotation",
  Widget: "a form field",
};

/** The mark itself says that the text must go, whether or not it hides anything yet. */
function reportMark(context: Context, page: Page, mark: Annotation, concealed: ReadonlySet<number>): void {
  const isOverlayText = (id: number): boolean =>
    page.annotations[page.paints[page.glyph(id).paint].annotation ?? -1] === mark;
  for (const region of regionsToRedact(mark)) {
    const spans = page.textIn(region).filter((span) => !span.glyphs.every(isOverlayText));
    for (const span of spans) {
      if (span.glyphs.every((id) => concealed.has(id))) continue;
      const verdict = judgeWords(span.text) ?? { severity: "error" };
      reportRun(
        context,
        { ...span, verdict },
        "Text is marked for redaction, but the mark was never applied.",
      );
    }
    if (spans.length === 0) {
      context.report({
        severity: "warning",
        message: "A Redact mark was never applied. There is no text under it.",
        bbox: region,
      });
    }
  }
}

export const annotationOverlay = defineDetector({
  meta: {
    id: "annotation-overlay",
    description: "Finds text under an annotation, and Redact marks that were never applied.",
    severity: "error",
    advice:
      "Anyone can delete an annotation. Mark the text for redaction and apply the marks, then audit the new file.",
    needs: ["content", "render"],
    stateless: true,
  },
  create: (context) => ({
    async page(page) {
      if (page.annotations.length === 0) return;
      const subtypeAt = (index = -1): string => page.annotations[index]?.subtype;
      const covered = (await page.concealed()).filter(
        (run) => run.cover && subtypeAt(run.cover.annotation) !== "Redact",
      );
      for (const { cause, cover, ...run } of covered) {
        const subtype = subtypeAt(cover?.annotation);
        if (cause === "annotation")
          reportRun(
            context,
            run,
            `Text is still present under ${Object.hasOwn(NAMES, subtype) ? NAMES[subtype] : "an annotation"}.`,
          );
      }
      const reported = new Set(
        covered.flatMap((run) => (run.verdict.severity === "error" ? run.glyphs : [])),
      );
      for (const mark of page.annotations)
        if (mark.subtype === "Redact") reportMark(context, page, mark, reported);
    },
  }),
});
