import {
  type Attachment,
  type Document,
  type Hidden,
  type HiddenInFile,
  type Observation,
  UnreadableError,
  type Verdict,
} from "@redact-audit/analysis/plugin";
import { groupBy } from "@redact-audit/core/collections/group-by";
import type { OcrContext } from "../ocr/languages.ts";
import { type HiddenContent, measure } from "./measure.ts";
import { readHiddenPrint } from "./pictures.ts";
import { grade, RULES } from "./rules.ts";
import { ShownText } from "./shown-text.ts";

/** A draft can have hundreds of tracked changes. Past this many, warnings of one kind become one. */
const MOST_ALIKE = 10;
/** In characters. A revealed finding quotes no more of a large table than this. */
const LONGEST_QUOTE = 100_000;

interface Graded extends HiddenContent, Pick<Observation, "confidence" | "former"> {
  location: string;
  verdict: Verdict;
}

async function verdictOf(content: HiddenContent, shown: ShownText): Promise<Verdict> {
  // A shape over a face, a signature or a chart leaves no text to grade.
  const isUnread = content.text === "" && ["covered", "maybe-covered"].includes(content.hidden.cause);
  return isUnread ? RULES["possibly-covered"] : grade(await measure(content, shown));
}

function messageOf({ description, amount, remedy }: Hidden, { reason, severity }: Verdict): string {
  const what = amount ? `${description.replace(/\.$/, "")} (${amount}).` : description;
  return [what, reason, severity !== "info" && remedy].filter(Boolean).join(" ");
}

function report(context: OcrContext, found: readonly Graded[]): void {
  const groups = groupBy(found, ({ verdict, hidden }) => `${verdict.code} ${hidden.description}`);
  for (const group of groups.values()) {
    const [first] = group;
    const together = (): Graded => ({
      ...first,
      text: group.map(({ text }) => text).join("\n"),
      hidden: { ...first.hidden, amount: `here and in ${group.length - 1} other places` },
    });
    const isMany = first.verdict.severity !== "error" && group.length > MOST_ALIKE;
    for (const { text, hidden, verdict, location, confidence, former } of isMany ? [together()] : group) {
      const { code, severity } = verdict;
      const quote = text.trim().slice(0, LONGEST_QUOTE) || undefined;
      context.report({
        code,
        severity,
        message: messageOf(hidden, verdict),
        text: quote,
        location,
        confidence,
        former,
      });
    }
  }
}

/** What an embedded picture or workbook holds in the part that the outer file does not show. */
async function contentOf(context: OcrContext, inner: Document, hidden: HiddenInFile) {
  if (inner.pageCount === 0) {
    const texts = (await inner.texts()).filter(({ visible }) => visible);
    return texts.map(({ text, location }) => ({ text, place: location, confidence: undefined }));
  }
  if (!hidden.inside && !hidden.outside) return [];
  const lines = await inner.withPage(1, (page) => readHiddenPrint(page, hidden, context.options.languages));
  const confidence = lines.length > 0 ? Math.min(...lines.map((line) => line.confidence)) : undefined;
  return [{ text: lines.map((line) => line.text).join("\n"), place: undefined, confidence }];
}

async function gradeEmbedded(context: OcrContext, document: Document, file: Attachment): Promise<Graded[]> {
  const found: Graded[] = [];
  const outer = await document.texts();
  await document.withAttachment(file, async (inner) => {
    for (const hidden of file.hidden ?? []) {
      const shown = new ShownText(outer, hidden.shown);
      for (const { text, place, confidence } of await contentOf(context, inner, hidden)) {
        const verdict = await verdictOf({ text, hidden }, shown);
        found.push({
          text,
          hidden,
          verdict,
          confidence,
          location: place ? `${file.location}, ${place}` : file.location,
        });
      }
    }
  });
  return found;
}

/** Reports the hidden content of a file with no pages, and of the pictures and workbooks in it. */
export async function checkDocument(context: OcrContext, document: Document): Promise<void> {
  const texts = await document.texts();
  const shown = new ShownText(texts);
  const found: Graded[] = [];
  for (const { text, label, headings, hidden, location, former } of texts) {
    if (!hidden) continue;
    const verdict = await verdictOf({ text, label, headings, hidden }, shown);
    found.push({ text, hidden, location, former, verdict });
  }
  for (const file of await document.attachments()) {
    if (!file.hidden?.length) continue;
    try {
      found.push(...(await gradeEmbedded(context, document, file)));
    } catch (error) {
      // Core opens the same file next, and reports that it cannot be read.
      if (!(error instanceof UnreadableError)) throw error;
    }
  }
  report(context, found);
}
