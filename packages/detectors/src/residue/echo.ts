import { foldText, isRedactionLabel, judgeWords } from "@redact-audit/core/plugin";
import type { Gap, Token } from "./gaps.ts";

/** Words of a text that stand just where a page has a bar. */
export interface Echo {
  text: string;
  /** Folded, with the words round it that the page has too. */
  phrase: string;
  gap: Gap;
  /** Whether the page and the text agree on both sides of the bar, and not only on one. */
  isEnclosed: boolean;
}

/** A bar within a line holds no more words than this. */
const MOST_WORDS = 24;
/** Letters of context that rule out chance: about three words. */
const AMPLE = 14;
/** Letters of context that are enough when they are the whole of the text, or of the page's line. */
const LEAST = 6;
/** In ems. Letters average a half, a narrow face has a third, and a bar may be padded to hide a width. */
const NARROWEST_LETTER = 0.3;
const WIDEST_LETTER = 1.6;

/** Whether the bar could have been drawn over these words. */
export function fits(text: string, { ems }: Gap): boolean {
  if (ems === undefined) return true;
  return ems >= text.length * NARROWEST_LETTER && ems <= (text.length + 2) * WIDEST_LETTER;
}

/** Whether words would matter, if they were a redaction's. */
export function isSubstantial(text: string): boolean {
  return foldText(text).length > 1 && !isRedactionLabel(text) && judgeWords(text)?.severity !== "info";
}

/** How many of `words` the tokens have, from `start` on by `step`. */
function agreeing(tokens: readonly Token[], start: number, step: number, words: readonly string[]): number {
  let count = 0;
  while (count < words.length && tokens[start + count * step]?.word === words[count]) count++;
  return count;
}

/** How strongly the words round `tokens[first]` up to `tokens[end]` say that those are the gap's. 0 is not at all. */
function weigh(
  tokens: readonly Token[],
  first: number,
  end: number,
  gap: Gap,
): { weight: number; left: number; right: number } {
  const left = agreeing(tokens, first - 1, -1, gap.before.words);
  const right = agreeing(tokens, end, 1, gap.after.words);
  const letters = [...gap.before.words.slice(0, left), ...gap.after.words.slice(0, right)].join("").length;
  const [opens, closes] = [first === left, end + right === tokens.length];
  const coversLine = left >= gap.before.inLine && right >= gap.after.inLine;
  let isProof = letters >= AMPLE || (letters >= LEAST && ((opens && closes) || coversLine));
  // With context on one side only, the text's own edge must bound the words on the other.
  if (left === 0) isProof &&= opens && right >= Math.min(gap.after.inLine, 4) && gap.after.inLine > 0;
  if (right === 0) isProof &&= closes && left >= Math.min(gap.before.inLine, 4) && gap.before.inLine > 0;
  return { weight: isProof ? letters : 0, left, right };
}

/** The words of `text` that fill the gap, if its other words are the page's. */
export function echoOf(text: string, tokens: readonly Token[], gap: Gap): Echo | undefined {
  let best: { echo?: Echo; weight: number } = { weight: 0 };
  for (let first = 0; first < tokens.length; first++) {
    if (first > 0 && tokens[first - 1].word !== gap.before.words[0]) continue;
    for (let end = first + 1; end <= Math.min(tokens.length, first + MOST_WORDS); end++) {
      if (end < tokens.length && tokens[end].word !== gap.after.words[0]) continue;
      const { weight, left, right } = weigh(tokens, first, end, gap);
      const words = text.slice(tokens[first].start, tokens[end - 1].end);
      if (weight <= best.weight || !fits(words, gap)) continue;
      const phrase = tokens
        .slice(first - left, end + right)
        .map(({ word }) => word)
        .join("");
      best = { weight, echo: { text: words, phrase, gap, isEnclosed: left > 0 && right > 0 } };
    }
  }
  return best.echo && isSubstantial(best.echo.text) ? best.echo : undefined;
}
