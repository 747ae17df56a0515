import { isCommonWord, isRedactionLabel } from "@redact-audit/analysis/plugin";
import { partsOf, type Token, tokensOf, wordsIn } from "./tokens.ts";

/** What a text says that the pages do not, by how telling it is. Each is a stretch of the text. */
export interface Disclosures {
  /** Two capitalized words, one after a title such as "Ms.", or an email address. */
  name?: string;
  /** One capitalized word that is not in the dictionary. It is weaker evidence than `name`. */
  surname?: string;
  /** A number of five or more digits, or a sum of money. */
  number?: string;
  /** A date with its month in words. A comment's or a bookmark's may only say when it was written. */
  date?: string;
  /** From the first to the last word that the pages lack. */
  words?: string;
  /** How many words they lack. */
  count: number;
}

/** Words that sort, label or process documents. They say nothing about what a document withholds. */
const CLERICAL = new Set(
  `the and for from with this that these those not are was were has have per see please check note comment
  exhibit exhibits attachment attachments appendix annex schedule enclosure tab part section chapter subsection
  article page pages figure table caption footnote cite toc ref bookmark heading title cover index contents item
  document documents doc docx pdf file files folder copy scan scanned image binder combined untitled blank slide
  record records email emails mail message letter memo memorandum report response request responsive release
  released final draft version revised signed signature photo photograph picture declaration affidavit statement
  redact redacted redaction redactions withhold withheld exempt exemption foia privacy personal private public
  information confidential privileged privilege attorney client counsel legal review reviewed approved law
  enforcement name names address phone number date birth witness http https www com org gov html htm mailto
  january february march april may june july august september october november december
  monday tuesday wednesday thursday friday saturday sunday
  glomar vaughn bates`.split(/\s+/),
);
const HONORIFIC = /^(?:mrs?|ms|miss|dr|prof|officer|agent|detective|sgt)$/;
/** What stands between the words of one name, in prose or in a file's name. A middle initial may too. */
const WITHIN_NAME = /^(?:,? |[_.+-])?(?:\p{Lu}\.?[ _])?$/u;
const EMAIL = /[\w.+-]{1,64}@[\w-]{1,63}\.[\w.-]{2,}/g;
const NUMBER = /\p{Sc} ?\d[\d,.]*\d|\d(?:[,. /-]?\d){4,}/gu;
const DATE = /\b(?:\d\d?[ -]\p{L}{3,9}|\p{L}{3,9}\.? \d\d?,?)[ -]\d{4}\b/gu;
/** Statutes are cited by number: 5 U.S.C. 552.117, § 7920.000. */
const CITES_LAW = /(?:§|U\.?S\.?C\.?|C\.?F\.?R\.?|ILCS|[Ss]ec(?:tion|\.)) ?$/;
const LONGEST_CITATION = 10;
const SHORTEST_WORD = 3;
/** A shorter word, or one in capitals, is more often an abbreviation. */
const CAPITALIZED = /^\p{Lu}\p{Ll}{3,}$/u;

/** The words of a text, in both ways of splitting it, for `findDisclosures`. */
export const vocabularyOf = (text: string): Set<string> =>
  new Set([...wordsIn(tokensOf(text)), ...wordsIn(partsOf(text))]);

const isClerical = (word: string): boolean => word.length < SHORTEST_WORD || CLERICAL.has(word);

/** The first run of new words that reads as a person's or a company's name. */
function nameIn(text: string, tokens: readonly Token[], isNamePart: (token: Token) => boolean) {
  const words = tokens.filter(({ word }) => word.length > 1);
  for (let first = 0; first < words.length; first++) {
    if (!isNamePart(words[first])) continue;
    let last = first;
    const continues = (next?: Token): boolean =>
      !!next && isNamePart(next) && WITHIN_NAME.test(text.slice(words[last].end, next.start));
    while (continues(words[last + 1])) last++;
    if (last > first || HONORIFIC.test(words[first - 1]?.word ?? ""))
      return text.slice(words[first].start, words[last].end);
  }
  return undefined;
}

/** With `anyCase`, a name need not have capitals, as in the name of a file or a destination. */
export function findDisclosures(
  text: string,
  shown: Pick<ReadonlySet<string>, "has">,
  { anyCase = false } = {},
): Disclosures {
  if (isRedactionLabel(text)) return { count: 0 };
  const tokens = partsOf(text);
  const isNew = ({ word }: Token): boolean => !isClerical(word) && !shown.has(word) && !/\d/.test(word);
  const isNamePart = (token: Token): boolean =>
    isNew(token) && !HONORIFIC.test(token.word) && (anyCase || !/\p{Ll}/u.test(text[token.start]));
  const isUnshown = ([match]: RegExpExecArray): boolean =>
    !wordsIn(tokensOf(match)).every((w) => shown.has(w));
  const isCitation = ({ index }: RegExpExecArray): boolean =>
    CITES_LAW.test(text.slice(Math.max(0, index - LONGEST_CITATION), index));
  const fresh = tokens.filter(isNew);
  return {
    name: [...text.matchAll(EMAIL)].find(isUnshown)?.[0] ?? nameIn(text, tokens, isNamePart),
    surname: fresh
      .map(({ start, end }) => text.slice(start, end))
      .find((word) => CAPITALIZED.test(word) && !isCommonWord(word.toLowerCase())),
    number: [...text.matchAll(NUMBER)].find((match) => isUnshown(match) && !isCitation(match))?.[0],
    date: [...text.matchAll(DATE)].find(isUnshown)?.[0],
    words: fresh.length > 0 ? text.slice(fresh[0].start, fresh[fresh.length - 1].end) : undefined,
    count: fresh.length,
  };
}
