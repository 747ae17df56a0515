import { foldText, isRedactionLabel, judgeWords } from "@redact-audit/analysis/plugin";
import { type Token, tokensOf, wordsIn } from "../search/tokens.ts";
import type { Gap } from "./gaps.ts";

/** Words in another text whose context matches the words around a bar. */
export interface ContextMatch {
  text: string;
  /** The words and their matching context, folded. */
  phrase: string;
  gap: Gap;
  /** Whether the page and the text agree on both sides of the bar, and not only on one. */
  isEnclosed: boolean;
  /** How many letters of context match. */
  weight: number;
}

/** A text that gaps are matched against. The index keeps a long one from being read once for each gap. */
export interface IndexedText {
  text: string;
  tokens: Token[];
  /** Where each word is among the tokens. */
  positions: Map<string, number[]>;
}

export function indexText(text: string): IndexedText {
  const tokens = tokensOf(text);
  const positions = new Map<string, number[]>();
  tokens.forEach(({ word }, at) => {
    if (!positions.get(word)?.push(at)) positions.set(word, [at]);
  });
  return { text, tokens, positions };
}

/** A bar within a line covers no more words than this. */
const MAX_WORDS = 24;
/** In ems, with its space. This bounds the words under a longer bar or a block. */
const SHORT_WORD = 2;
/** Letters of context that rule out chance: about three words. */
const AMPLE_CONTEXT = 14;
/** Letters of context that are enough when they are the whole of the text, or of the page's line. */
const MIN_CONTEXT = 6;
/** With context on one side only, this many words must match, or all that the line has. */
const ONE_SIDED_WORDS = 4;
/** In ems. Letters average 0.5, or about 0.3 in a narrow font, and a bar may be padded to hide a width. */
const NARROWEST_LETTER = 0.3;
const WIDEST_LETTER = 1.6;

/** Whether the bar could have been drawn over these words. */
export function fits(text: string, { ems }: Gap): boolean {
  if (ems === undefined) return true;
  return ems >= text.length * NARROWEST_LETTER && ems <= (text.length + 2) * WIDEST_LETTER;
}

/** Whether these words would matter if they had been redacted. */
export function isSubstantial(text: string): boolean {
  return foldText(text).length > 1 && !isRedactionLabel(text) && judgeWords(text)?.severity !== "info";
}

/** How many of `words` the tokens have, from `start` on by `step`. */
function countMatching(
  tokens: readonly Token[],
  start: number,
  step: number,
  words: readonly string[],
): number {
  let count = 0;
  while (count < words.length && tokens[start + count * step]?.word === words[count]) count++;
  return count;
}

/** How well the words around `tokens[first]` to `tokens[end]` match those around the gap. 0 means no match. */
function weigh(
  tokens: readonly Token[],
  first: number,
  end: number,
  gap: Gap,
): { weight: number; left: number; right: number } {
  const left = countMatching(tokens, first - 1, -1, gap.before.words);
  const right = countMatching(tokens, end, 1, gap.after.words);
  const letters = [...gap.before.words.slice(0, left), ...gap.after.words.slice(0, right)].join("").length;
  const [opens, closes] = [first === left, end + right === tokens.length];
  const coversLine = left >= gap.before.inLine && right >= gap.after.inLine;
  let isEnough = letters >= AMPLE_CONTEXT || (letters >= MIN_CONTEXT && ((opens && closes) || coversLine));
  // With context on one side only, the text's own edge must bound the words on the other.
  if (left === 0)
    isEnough &&= opens && right >= Math.min(gap.after.inLine, ONE_SIDED_WORDS) && gap.after.inLine > 0;
  if (right === 0)
    isEnough &&= closes && left >= Math.min(gap.before.inLine, ONE_SIDED_WORDS) && gap.before.inLine > 0;
  return { weight: isEnough ? letters : 0, left, right };
}

/** The words of `text` that fill the gap, if its other words are the page's. */
export function matchContext({ text, tokens, positions }: IndexedText, gap: Gap): ContextMatch | undefined {
  let best: { match?: ContextMatch; weight: number } = { weight: 0 };
  const mostWords = Math.max(MAX_WORDS, (gap.ems ?? 0) / SHORT_WORD);
  for (const previous of [-1, ...(positions.get(gap.before.words[0]) ?? [])]) {
    const first = previous + 1;
    for (let end = first + 1; end <= Math.min(tokens.length, first + mostWords); end++) {
      if (end < tokens.length && tokens[end].word !== gap.after.words[0]) continue;
      const { weight, left, right } = weigh(tokens, first, end, gap);
      const words = text.slice(tokens[first].start, tokens[end - 1].end);
      if (weight <= best.weight || !fits(words, gap)) continue;
      const phrase = wordsIn(tokens.slice(first - left, end + right)).join("");
      best = { weight, match: { text: words, phrase, gap, isEnclosed: left > 0 && right > 0, weight } };
    }
  }
  return best.match && isSubstantial(best.match.text) ? best.match : undefined;
}
