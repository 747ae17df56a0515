import {
  type Box,
  findIdentifiers,
  type Page,
  regionsToRedact,
  type SearchableText,
} from "@redact-audit/analysis/plugin";
import { isCapitalized, type SecretWords, tokensOf } from "./secret-words.ts";

/** A scan with fewer characters than this has a stamp on it, and no text layer. */
const SHORTEST_LAYER = 200;

/** What to blank in one file's pictures. It passes between the workers and their host, and is never written. */
export interface Secrets extends SecretWords {
  /** Where its findings are, by page, with those that `allow` or a baseline held back. */
  boxes: Map<number | undefined, Box[]>;
  /** The whole text of each, folded. */
  texts: Set<string>;
}

/** Where any secret appears as whole words, ignoring accents and punctuation, even across a line break. */
function find({ texts, words, names }: Secrets, layout: SearchableText): Box[] {
  const longest = [...texts, ...words, ...names].reduce((most, text) => Math.max(most, text.length), 0);
  const tokens = tokensOf(layout.text());
  const found: Box[] = [];
  for (const [first, { text, start }] of tokens.entries()) {
    const mayBeName = isCapitalized(text);
    let phrase = "";
    for (let last = first; last < tokens.length && phrase.length < longest; last++) {
      phrase += tokens[last].folded;
      if (texts.has(phrase) || words.has(phrase) || (mayBeName && names.has(phrase)))
        found.push(...layout.span(start, tokens[last].end).boxes);
    }
  }
  return found;
}

/** Each place on the page where a secret is, or could be read. */
export async function findSecrets(page: Page, secrets: Secrets): Promise<Box[]> {
  const hasWords = secrets.texts.size + secrets.words.size + secrets.names.size > 0;
  const isUnread = page.scans().length > 0 && page.text().length < SHORTEST_LAYER;
  const layouts = !hasWords ? [] : isUnread ? [page, await page.ocr()] : [page];
  // These are secrets even when the detector that would report them is off.
  const covered = (await page.concealed()).filter((run) => run.cover && run.verdict.severity === "error");
  const identifiers = findIdentifiers(page.text()).flatMap(({ start, end }) => page.span(start, end).boxes);
  return [
    ...(secrets.boxes.get(page.number) ?? []),
    ...layouts.flatMap((layout) => find(secrets, layout)),
    ...identifiers,
    ...covered.map((run) => run.bbox),
    ...page.annotations.flatMap(regionsToRedact),
  ];
}
