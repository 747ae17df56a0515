import {
  type Annotation,
  type Context,
  defineDetector,
  GRADING_CODES,
  judgeWords,
  type Page,
  regionsToRedact,
} from "@redact-audit/analysis/plugin";
import { codesOf, defineRules, graded } from "./grading/rules.ts";

const RULES = defineRules({
  "unapplied-redact-mark": ["error"],
  "empty-redact-mark": ["warning", "A redaction mark was never applied. There is no text under it."],
});

const UNAPPLIED = "Text is marked for redaction, but the mark was never applied.";

/** The subtype comes from the file, so only known ones are named in a message. */
const NAMES: Record<string, string> = {
  Square: "a rectangle annotation",
  Circle: "an oval annotation",
  Line: "a line annotation",
  Highlight: "a highlight",
  Ink: "a pen annotation",
  Stamp: "a stamp",
  FreeText: "a text box annotation",
  Polygon: "a polygon annotation",
  Widget: "a form field",
};

/** The mark shows that the text was meant to be removed, even if it hides nothing yet. */
function reportMark(context: Context, page: Page, mark: Annotation, concealed: ReadonlySet<number>): void {
  const isOverlayText = (id: number): boolean =>
    page.annotations[page.paints[page.glyph(id).paint].annotation ?? -1] === mark;
  for (const region of regionsToRedact(mark)) {
    const spans = page.textIn(region).filter((span) => !span.glyphs.every(isOverlayText));
    for (const span of spans) {
      if (span.glyphs.every((id) => concealed.has(id))) continue;
      context.report(graded(judgeWords(span.text) ?? RULES["unapplied-redact-mark"], span, UNAPPLIED));
    }
    if (spans.length === 0) context.report(graded(RULES["empty-redact-mark"], { bbox: region }));
  }
}

export const annotationOverlay = defineDetector({
  meta: {
    id: "annotation-overlay",
    title: "Text under an annotation",
    concealed: "covered",
    infoWhenOff: true,
    description: "Finds text under an annotation, and redaction marks that were never applied.",
    severity: "error",
    codes: { ...codesOf(RULES, { "unapplied-redact-mark": UNAPPLIED }), ...GRADING_CODES },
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
      for (const run of covered.filter(({ cause }) => cause === "annotation")) {
        const subtype = subtypeAt(run.cover?.annotation);
        const name = Object.hasOwn(NAMES, subtype) ? NAMES[subtype] : "an annotation";
        context.report(graded(run.verdict, run, `Text is still present under ${name}.`));
      }
      const reported = new Set(
        covered.flatMap((run) => (run.verdict.severity === "error" ? run.glyphs : [])),
      );
      for (const mark of page.annotations)
        if (mark.subtype === "Redact") reportMark(context, page, mark, reported);
    },
  }),
});
