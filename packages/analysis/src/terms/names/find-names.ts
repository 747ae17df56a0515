import { isCommonWord } from "../words/common-words.ts";
import type { Term, TermMatch } from "../words/match.ts";
import type { FoldedWord } from "../words/words.ts";
import {
  type Mention,
  mentionAround,
  SHORTEST_MISSPELLED,
  SHORTEST_MISSPELLED_NAME,
} from "./around-surname.ts";
import type { NameIndex } from "./name-index.ts";
import { NameText } from "./name-text.ts";
import { ownerOf } from "./user-names.ts";
import { TITLES } from "./vocabulary.ts";

/** In letters: how long a misspelled surname must be after a title, and alone. */
const SHORTEST_AFTER_TITLE = 8;
const SHORTEST_ALONE = 9;

/** "Ada Q." */
function withSurnameInitial<T extends Term>(
  index: NameIndex<T>,
  text: NameText,
  at: number,
): Mention<T> | undefined {
  if (text.word(at + 1).length !== 1 || !text.joins(at) || !text.isInitial(at + 1)) return undefined;
  const isMarked = text.gap(at + 1).startsWith(".") || text.endsMailbox(at + 1);
  const isMiddleInitial = text.joins(at + 1) && text.isProperName(at + 2);
  if (!isMarked || isMiddleInitial || !text.mayBeName(at) || isCommonWord(text.word(at))) return undefined;
  const [person] = index.withInitial(text.word(at), text.word(at + 1));
  return person && { person, form: "initial", first: at, last: at + 1 };
}

/** A mention in which word `at` is a surname with one typo. The rest of the name must be right. */
function withMisspelledSurname<T extends Term>(
  index: NameIndex<T>,
  text: NameText,
  at: number,
): Mention<T> | undefined {
  const word = text.word(at);
  if (word.length < SHORTEST_MISSPELLED || !text.isProperName(at)) return undefined;
  const hasGiven = [at - 2, at - 1, at + 1].some((other) => index.withGiven(text.word(other)).length > 0);
  const shortest = TITLES.has(text.word(at - 1)) ? SHORTEST_AFTER_TITLE : SHORTEST_ALONE;
  if (!hasGiven && word.length < shortest) return undefined;
  for (const surname of index.namesNear(word)) {
    const mention = index.withSurname(surname).length > 0 && mentionAround({ index, text, at, surname });
    if (!mention || mention.form === "misspelled") continue;
    const isLong =
      mention.form === "full-name" || mention.form === "middle-name"
        ? mention.person.given.length + surname.length >= SHORTEST_MISSPELLED_NAME
        : surname.length >= shortest;
    if (isLong) return { ...mention, form: "misspelled" };
  }
  return undefined;
}

function mentionAt<T extends Term>(index: NameIndex<T>, text: NameText, at: number): Mention<T> | undefined {
  const surname = text.word(at);
  const mention =
    index.withSurname(surname).length > 0 ? mentionAround({ index, text, at, surname }) : undefined;
  if (mention) return mention;
  if (isCommonWord(surname) && !text.endsMailbox(at)) return undefined;
  const person = ownerOf(index, text, at);
  if (person) return { person, form: "user-name", first: at, last: at };
  return withSurnameInitial(index, text, at) ?? withMisspelledSurname(index, text, at);
}

/** The mentions of the listed people in a text, in the forms that people write. They may overlap. */
export function findNames<T extends Term>(
  index: NameIndex<T>,
  source: string,
  words: readonly FoldedWord[],
  anyCase: boolean,
): TermMatch<T>[] {
  if (index.isEmpty) return [];
  const text = new NameText(source, words, anyCase, (word) => index.withSurname(word).length > 0);
  const matches: TermMatch<T>[] = [];
  for (let at = 0; at < text.words.length; at++) {
    const mention = mentionAt(index, text, at);
    if (!mention) continue;
    const { person, form, first, last } = mention;
    matches.push({ start: text.words[first].start, end: text.words[last].end, term: person.term, form });
  }
  return matches;
}
