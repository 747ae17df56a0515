import {
  type Context,
  type Document,
  type DocumentText,
  defineDetector,
  findIdentifiers,
  foldText,
  type Page,
  z,
} from "@redact-audit/analysis/plugin";
import { graded } from "../grading/rules.ts";
import { textOutside } from "../search/redactions.ts";
import { findAttachedOriginals } from "./attached-original.ts";
import { gradeDeleted, gradeLosses } from "./old-content.ts";
import { readRedactedPage } from "./redacted-page.ts";
import { RedactedWords } from "./redacted-words.ts";
import { Release, type SeenPages } from "./release.ts";
import { findRepeatedLines } from "./repeated-lines.ts";
import { CODES, type Leftover, RULES } from "./rules.ts";
import { findSortedEntries } from "./sorted-list.ts";

const options = z.strictObject({
  otherAttachments: z
    .enum(["incomplete", "note"])
    .default("incomplete")
    .describe(
      "Whether an attachment in an unsupported format makes the file incomplete, or only adds a note.",
    ),
});

type Options = z.infer<typeof options>;

/** The text of this many pages takes a few megabytes. */
const MOST_PAGES_KEPT = 2000;

const IDENTIFIER = RULES["identifier-outside-page"];

function identifiersIn({ text, label, location, confidence, former }: DocumentText): Leftover[] {
  const found = findIdentifiers(text, { label });
  return found.map(({ text }) => graded(IDENTIFIER, { text, location, confidence, former }));
}

function checkAnnotations(context: Context, page: Page): void {
  for (const { contents, field, bbox } of page.annotations) {
    const label = field && `${field.label} ${field.name}`;
    const found = findIdentifiers(field?.value || contents || "", { label });
    for (const { text } of found)
      if (!context.isReported(bbox, text)) context.report(graded(IDENTIFIER, { text, bbox }));
  }
}

/** The most serious finding for each leak comes first, so that lesser duplicates can be dropped. */
async function observe(release: Release): Promise<Leftover[]> {
  const { document, isRedacted } = release;
  const texts = await document.texts();
  const found = gradeLosses(await document.losses(), isRedacted);
  for await (const observation of new RedactedWords(release).find(texts)) found.push(observation);
  for (const observation of texts.flatMap(identifiersIn)) found.push(observation);
  for (const deleted of texts.flatMap((entry) => gradeDeleted(entry, isRedacted) ?? [])) {
    // Flattening a form or a comment deletes it, and prints its text on the page.
    const isPrinted = isRedacted && (await release.shows(foldText(deleted.text ?? "")));
    if (!isPrinted) found.push(deleted);
  }
  return [...found, ...(await findAttachedOriginals(release))];
}

const isError = ({ severity }: Leftover): boolean => severity === "error";
const checkOf = ({ check, code }: Leftover): string | undefined => check ?? code;

/** The words that only say what kind of number follows. */
const NUMBER_LABEL = /\b(?:ssn|social|security|card|iban|account|number|no|is)\b/gi;

/** The identifiers in a text, if it has nothing else to give away. Otherwise the whole text. */
function secretsOf(text: string): string[] {
  const identifiers = findIdentifiers(text).map((identifier) => identifier.text);
  const rest = identifiers.reduce((left, identifier) => left.replace(identifier, ""), text);
  return identifiers.length > 0 && !foldText(rest.replace(NUMBER_LABEL, "")) ? identifiers : [text];
}

/**
 * Reports each leak once, skipping what `pii` has reported and words that are already part of an error. A finding
 * with more to say is never skipped, because the user may allow the other one.
 */
function reportDistinct(context: Context, observations: Leftover[]): void {
  const isReported = ({ code, location = "", text = "" }: Leftover): boolean =>
    (code === IDENTIFIER.code || findIdentifiers(text).length > 0) &&
    secretsOf(text).every((secret) => context.isReported(location, secret));
  const fresh = observations.filter((observation) => !isReported(observation));
  const errors = new Map<string | undefined, Leftover[]>();
  for (const observation of [...fresh.filter(isError), ...fresh.filter((other) => !isError(other))]) {
    const earlier = errors.get(observation.location) ?? [];
    const text = foldText(observation.text ?? "");
    const isRepeat = earlier.some((error) => {
      const other = foldText(error.text ?? "");
      // The same name may be lost in two places on one page.
      if (!text || !other || (checkOf(error) === checkOf(observation) && error.bbox)) return false;
      return secretsOf(observation.text ?? "").every((secret) => other.includes(foldText(secret)));
    });
    if (isRepeat) continue;
    context.report(observation);
    if (isError(observation)) errors.set(observation.location, [...earlier, observation]);
  }
}

async function checkAttachments(context: Context<Options>, document: Document): Promise<void> {
  for (const { kind, location, former } of await document.attachments()) {
    if (kind !== "other") continue;
    const message = `The content of ${location} was not checked because its format is not supported. Remove it, or check it yourself.`;
    if (context.options.otherAttachments === "note")
      context.note(message, "unread-attachment", { review: true });
    else context.incomplete({ code: "unread-attachment", reason: message, former });
  }
}

export const residue = defineDetector({
  meta: {
    id: "residue",
    title: "Leftover data",
    description:
      "Finds leaks outside the pages: in earlier revisions, unreferenced objects, bookmarks, metadata and attachments.",
    severity: "error",
    codes: {
      ...CODES,
      "unread-attachment": {
        severity: "incomplete",
        reason: "An attachment is in a format that is not supported.",
      },
    },
    advice:
      "Remove the bookmark, comment, metadata or attachment, then save a new copy (Save As, not Save) so that earlier versions and deleted content are dropped.",
    needs: ["content", "render", "objects"],
    options,
    stateless: true,
  },
  create(context) {
    // This only saves work: a page that another worker took is read again.
    const seen: SeenPages = { redacted: new Map(), texts: new Map() };
    return {
      async page(page) {
        checkAnnotations(context, page);
        const redacted = await readRedactedPage(page);
        if (seen.texts.size < MOST_PAGES_KEPT)
          seen.texts.set(page.number, textOutside(page, redacted?.bars ?? []));
        if (!redacted) return;
        seen.redacted.set(page.number, redacted);
        for (const observation of findSortedEntries(page, redacted)) context.report(observation);
      },
      async document(document) {
        const release = await Release.of(document, seen);
        reportDistinct(context, await observe(release));
        for (const observation of await findRepeatedLines(release)) context.report(observation);
        await checkAttachments(context, document);
      },
    };
  },
});
