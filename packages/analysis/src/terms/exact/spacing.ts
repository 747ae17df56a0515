import { type FoldedWord, wordsOf } from "../words/words.ts";

/** From this many letters, other words rarely spell a name by chance, as "just in" spells Justin. */
const DISTINCTIVE = 8;
/** The same, for a name of several words: "just in case". */
const DISTINCTIVE_NAME = 12;
/** Letter spacing leaves pieces no longer than a kerned pair. */
const SPACED_PIECE = 2;
/** Within a name, only an initial or a title of up to this many letters ends in a period. */
const ABBREVIATION = 3;

/** A hyphen at a line end, with pleading paper's line number after it, or a hyphen that does not show. */
const HYPHENATION =
  /^(?:[-\u00ad\u2010\u2011¬] ?(?:\r\n?|\n)(?:\d{1,2}[\t ])? *|[\u00ad\u200b-\u200d\u2060\ufeff]+)$/;
const SENTENCE_END = /[.;!?]["”’)]*\s/;

/** What separates each word from the previous one, keyed by the number of letters before it. */
function breaksOf(text: string, words: readonly FoldedWord[]): Map<number, { gap: string; after: number }> {
  const breaks = new Map<number, { gap: string; after: number }>();
  let letters = 0;
  for (const [index, word] of words.entries()) {
    const previous = words[index - 1];
    if (previous)
      breaks.set(letters, { gap: text.slice(previous.end, word.start), after: previous.folded.length });
    letters += word.folded.length;
  }
  return breaks;
}

const lettersIn = (words: readonly FoldedWord[]): number =>
  words.reduce((sum, word) => sum + word.folded.length, 0);

/** Whether `words` of `text`, which have a term's letters, really are that term and not a coincidence. */
export function isSpacedAs(term: string, text: string, words: readonly FoldedWord[]): boolean {
  const termWords = wordsOf(term);
  const wanted = breaksOf(term, termWords);
  const found = breaksOf(text, words);
  const letters = lettersIn(words);
  const written = text.slice(words[0].start, words[words.length - 1].end);
  const isDistinctive = letters >= (termWords.length > 1 ? DISTINCTIVE_NAME : DISTINCTIVE);
  const isLetterSpaced =
    words.every((word) => word.folded.length <= SPACED_PIECE) &&
    letters - words.length < letters / ABBREVIATION;
  // "McDonald" and "Mc Donald" are one name.
  const hasInnerCapital = (name: string): boolean => /\p{Ll}\p{Lu}/u.test(name);

  for (const [at, { gap, after }] of found) {
    const own = wanted.get(at)?.gap;
    if (own !== undefined) {
      if (SENTENCE_END.test(gap) && !SENTENCE_END.test(own) && after > ABBREVIATION) return false;
    } else if (!HYPHENATION.test(gap)) {
      const maySplit = isLetterSpaced || isDistinctive || hasInnerCapital(term);
      if (!maySplit || !/^[\s'’-]*$/.test(gap)) return false;
    }
  }
  const isRunTogether = [...wanted].some(([at, { gap }]) => !found.has(at) && /\s/.test(gap));
  return !isRunTogether || letters >= DISTINCTIVE || hasInnerCapital(written);
}

/** Whether a short run of words is only a syllable of a hyphenated word, as "Ben-" is of "Ben-efit". */
export function isSyllable(text: string, all: readonly FoldedWord[], first: number, last: number): boolean {
  const continues = (left?: FoldedWord, right?: FoldedWord): boolean =>
    !!left &&
    !!right &&
    HYPHENATION.test(text.slice(left.end, right.start)) &&
    /\p{Ll}/u.test(text[right.start]);
  return (
    (continues(all[first - 1], all[first]) || continues(all[last], all[last + 1])) &&
    lettersIn(all.slice(first, last + 1)) < DISTINCTIVE
  );
}
