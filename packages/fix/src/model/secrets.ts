import { foldText } from "@redact-audit/core/text/fold";

/** A word also ends between letters and digits, before a capital (as in file names), and at each ideograph. */
const TOKEN =
  /[\p{Ideographic}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|\p{N}+|\p{Lu}[\p{Lu}\p{M}]*(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{M}]+|(?:(?!\p{Ideographic})[\p{L}\p{M}])+/gu;
const PLAIN = /^[a-z\d]+$/i;
/** Secrets are indexed by this many leading letters. */
const HEAD = 4;

interface Occurrence {
  start: number;
  end: number;
  /** Folded. */
  secret: string;
}

/** Finds any of many texts as whole words, whatever their case, spacing and punctuation. */
export class Secrets {
  readonly #folded = new Set<string>();
  /** The length of the longest secret with each head. */
  readonly #longest = new Map<string, number>();

  constructor(texts: Iterable<string> = []) {
    for (const text of new Set(texts)) this.add(text);
  }

  get size(): number {
    return this.#folded.size;
  }

  add(text: string): void {
    const folded = foldText(text);
    if (folded === "") return;
    const head = folded.slice(0, HEAD);
    this.#folded.add(folded);
    this.#longest.set(head, Math.max(folded.length, this.#longest.get(head) ?? 0));
  }

  /** The longest match at each position, in order and without overlaps. */
  find(text: string): Occurrence[] {
    if (this.size === 0) return [];
    const tokens = [...text.matchAll(TOKEN)];
    const words = tokens.map(([token]) => (PLAIN.test(token) ? token.toLowerCase() : foldText(token)));
    const found: Occurrence[] = [];
    for (let first = 0; first < tokens.length; first++) {
      let best: { last: number; secret: string } | undefined;
      let joined = "";
      for (let last = first; last < tokens.length; last++) {
        joined += words[last];
        if (joined.length > HEAD && joined.length > (this.#longest.get(joined.slice(0, HEAD)) ?? 0)) break;
        if (this.#folded.has(joined)) best = { last, secret: joined };
      }
      if (!best) continue;
      const { index, 0: token } = tokens[best.last];
      found.push({ start: tokens[first].index, end: index + token.length, secret: best.secret });
      first = best.last;
    }
    return found;
  }

  /** The text with `marker` in place of each secret. */
  redact(text: string, marker = "[REDACTED]"): string {
    let redacted = "";
    let at = 0;
    for (const { start, end } of this.find(text)) {
      redacted += text.slice(at, start) + marker;
      at = end;
    }
    return redacted + text.slice(at);
  }
}
