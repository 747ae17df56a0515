import { Audit } from "@redact-audit/core/audit/audit";
import type { Plan } from "@redact-audit/core/audit/plan";
import {
  type BackendDocument,
  type Box,
  type Finding,
  findIdentifiers,
  foldText,
  type Page,
  regionsToRedact,
  type SearchableText,
} from "@redact-audit/core/plugin";
import { boxesOf } from "../../html/picture.ts";

/** In letters and digits. Anything shorter stands all over a page by chance. */
const SHORTEST_SECRET = 3;
/** A scan with fewer characters than this has a stamp on it, and no text layer. */
const SHORTEST_LAYER = 200;

/** Where any of `texts`, which are folded, stands as whole words, whatever its case and punctuation. */
function find(texts: ReadonlySet<string>, layout: SearchableText): Box[] {
  const longest = [...texts].reduce((most, text) => Math.max(most, text.length), 0);
  const words = [...layout.text().matchAll(/[\p{L}\p{M}]+|\p{N}+/gu)].flatMap((word) =>
    // Chinese and Japanese put no space between words.
    [...word[0].matchAll(/[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]|[^\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]+/gu)].map(
      ({ 0: text, index }) => ({
        start: word.index + index,
        end: word.index + index + text.length,
        folded: foldText(text),
      }),
    ),
  );
  const found: Box[] = [];
  for (let first = 0; first < words.length; first++) {
    let phrase = "";
    for (let last = first; last < words.length && phrase.length < longest; last++) {
      phrase += words[last].folded;
      if (texts.has(phrase)) found.push(...layout.span(words[first].start, words[last].end).boxes);
    }
  }
  return found;
}

/** What a file leaks, with what `allow` or a baseline held back from its report. It never leaves the worker. */
export class Secrets {
  readonly #boxes = new Map<number | undefined, Box[]>();
  readonly #texts = new Set<string>();

  static async gather(
    source: BackendDocument,
    plan: Plan,
    pages: readonly number[],
    onPage: () => Promise<void>,
  ): Promise<Secrets> {
    const secrets = new Secrets();
    const audit = new Audit(source, "", { ...plan, allow: [], keepsText: true });
    for (const number of pages) {
      for (const finding of (await audit.page(number)).findings) secrets.#add(finding);
      await onPage();
    }
    for (const finding of (await audit.document(pages)).findings) secrets.#add(finding);
    return secrets;
  }

  /** Each place on the page where a secret is, or could be read. */
  async boxesOn(page: Page): Promise<Box[]> {
    const isUnread = page.scans().length > 0 && page.text().length < SHORTEST_LAYER;
    const layouts = this.#texts.size === 0 ? [] : isUnread ? [page, await page.ocr()] : [page];
    // These are secrets even when the detector that would report them is off.
    const covered = (await page.concealed()).filter((run) => run.cover && run.verdict.severity === "error");
    const identifiers = findIdentifiers(page.text()).flatMap(({ start, end }) => page.span(start, end).boxes);
    return [
      ...(this.#boxes.get(page.number) ?? []),
      ...layouts.flatMap((layout) => find(this.#texts, layout)),
      ...identifiers,
      ...covered.map((run) => run.bbox),
      ...page.annotations.flatMap(regionsToRedact),
    ];
  }

  #add(finding: Finding): void {
    const known = this.#boxes.get(finding.page) ?? [];
    known.push(...boxesOf(finding));
    this.#boxes.set(finding.page, known);
    const text = foldText(finding.text ?? "");
    if (finding.severity !== "info" && text.length >= SHORTEST_SECRET) this.#texts.add(text);
  }
}
