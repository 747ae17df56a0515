import {
  type Context,
  type Document,
  type DocumentText,
  defineDetector,
  findIdentifiers,
  foldText,
  type Observation,
  type Page,
  z,
} from "@redact-audit/core/plugin";
import { type BarredPage, readBarredPage } from "./barred-page.ts";
import { judgeDeleted, judgeLosses } from "./leftovers.ts";
import { RedactedWords } from "./redacted-words.ts";

const options = z.strictObject({
  otherAttachments: z
    .enum(["incomplete", "note"])
    .default("incomplete")
    .describe("What an attachment that is no PDF, image or plain text makes of the file."),
});

type Options = z.infer<typeof options>;

const IDENTIFIER = "An identifier is kept outside the page's content.";

function identifiersIn({ text, label, location, confidence }: DocumentText): Observation[] {
  return findIdentifiers(text, { label }).map((found) => ({
    message: IDENTIFIER,
    text: found.text,
    location,
    confidence,
  }));
}

function checkAnnotations(context: Context, page: Page): void {
  for (const { contents, field, bbox } of page.annotations) {
    const found = findIdentifiers(field?.value || contents || "", {
      label: field && `${field.label} ${field.name}`,
    });
    if (found.length === 0 || context.isReported(bbox)) continue;
    for (const { text } of found) context.report({ message: IDENTIFIER, text, bbox });
  }
}

/** The gravest reading of each leak comes first, so that the lesser ones can be dropped. */
async function observe(document: Document, pages: ReadonlyMap<number, BarredPage>): Promise<Observation[]> {
  const texts = await document.texts();
  const isRedacted = document.redactedPages.length > 0;
  const found = judgeLosses(await document.losses(), isRedacted);
  const words = new RedactedWords(document);
  for await (const observation of words.find(texts, pages)) found.push(observation);
  for (const observation of texts.flatMap(identifiersIn)) found.push(observation);
  for (const deleted of texts.flatMap((entry) => judgeDeleted(entry, isRedacted) ?? [])) {
    // Flattening a form or a comment deletes it, and prints its text on the page.
    const isPrinted = isRedacted && (await words.isInTheClear(foldText(deleted.text ?? "")));
    if (!isPrinted) found.push(deleted);
  }
  return found;
}

const isError = ({ severity = "error" }: Observation): boolean => severity === "error";

/** Reports each leak once: not where `pii` has, and not again within words that are an error already. */
function reportDistinct(context: Context, observations: Observation[]): void {
  const isTaken = ({ location = "", text = "" }: Observation): boolean =>
    findIdentifiers(text).length > 0 && context.isReported(location);
  const fresh = observations.filter((observation) =>
    observation.message === IDENTIFIER
      ? !context.isReported(observation.location ?? "")
      : !isTaken(observation),
  );
  const errors = new Map<string | undefined, Observation[]>();
  for (const observation of [...fresh.filter(isError), ...fresh.filter((other) => !isError(other))]) {
    const earlier = errors.get(observation.location) ?? [];
    const text = foldText(observation.text ?? "");
    const isRepeat = earlier.some((error) => {
      const other = foldText(error.text ?? "");
      // The same name may be lost in two places on one page.
      if (!text || !other || (error.message === observation.message && error.bbox)) return false;
      return other.includes(text) || text.includes(other);
    });
    if (isRepeat) continue;
    context.report(observation);
    if (isError(observation)) errors.set(observation.location, [...earlier, observation]);
  }
}

async function checkAttachments(context: Context<Options>, document: Document): Promise<void> {
  for (const { kind, location, read } of await document.attachments()) {
    if (kind === "document") await context.auditEmbedded(await read(), location);
    if (kind !== "other") continue;
    const message = `The content of ${location} was not checked, as it is no PDF, image or plain text. Remove it, or check it yourself.`;
    if (context.options.otherAttachments === "note") context.note(message);
    else context.incomplete(message);
  }
}

export const residue = defineDetector({
  meta: {
    id: "residue",
    description:
      "Finds what the file holds outside its pages: earlier revisions, orphans, bookmarks, metadata and attachments.",
    severity: "error",
    advice:
      "Remove the bookmark, comment, metadata or attachment, then rewrite the whole file (Save As, not Save) so that no earlier revision or unreferenced object is left.",
    needs: ["content", "render", "objects"],
    options,
    stateless: true,
  },
  create(context) {
    // This only saves work: a page that another worker took is read again.
    const seen = new Map<number, BarredPage>();
    return {
      async page(page) {
        checkAnnotations(context, page);
        const barred = await readBarredPage(page);
        if (barred) seen.set(page.number, barred);
      },
      async document(document) {
        const pages = new Map<number, BarredPage>();
        for (const number of document.redactedPages) {
          const barred = seen.get(number) ?? (await document.withPage(number, readBarredPage));
          if (barred) pages.set(number, barred);
        }
        reportDistinct(context, await observe(document, pages));
        await checkAttachments(context, document);
      },
    };
  },
});
