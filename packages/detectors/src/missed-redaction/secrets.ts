// Picks out of redacted text what is worth looking for elsewhere.
import { isCommonWord, isRedactionLabel } from "@redact-audit/analysis/plugin";
import { tokensOf, wordsIn } from "../search/tokens.ts";
import { GIVEN_NAMES, MONTH, ROLE, STREET_TYPE, SURNAMES, TITLE } from "./vocabulary.ts";

/** Text that was redacted. */
export interface Removal {
  text: string;
  /** What comes just before it. */
  before?: string;
  /** Where the redaction is, in words that quote nothing: "page 3". */
  place: string;
  /** It may include words that were not redacted. */
  isGuess?: boolean;
  /** The file redacts these same words more than once. */
  isRepeated?: boolean;
}

export interface Secret {
  text: string;
  kind: "name" | "role" | "number" | "address" | "phrase";
  place: string;
  /** It was only part of a longer redaction, which may have been made for another reason. */
  isIncidental?: boolean;
}

type Item = Pick<Secret, "text" | "kind">;

/** With more other words than this, a redaction is a passage, and not a name or a list of details. */
const MOST_OTHER_WORDS = 3;
/** In words: how long a phrase of common words must be, alone and as one sentence of a passage. */
const SHORTEST_PHRASE = 6;
const SHORTEST_SENTENCE = 8;
/** A longer sentence is sought in pieces, so that a quotation of part of it is found. */
const LONGEST_PHRASE = 16;
/** In letters: how long a word must be to count alone, with a capital and without. */
const SHORTEST_NAME = 4;
const SHORTEST_WORD = 6;
const FEWEST_DIGITS = 5;
/** A number this long identifies someone wherever it was redacted. */
const IDENTIFYING_DIGITS = 9;

const CAPITALIZED = String.raw`\p{Lu}[\p{L}\p{M}]*(?:['’-]\p{L}{2,})*`;
const NAME_WORD = String.raw`(?:(?:\p{Lu}|Mrs?|Ms|Dr|St)\.|${CAPITALIZED})`;
const PARTICLE = "(?:(?:de|del|la|di|da|dos|du|le|van|von|der|den|bin|al|el)[ -])";
const HOUSE_NUMBER = String.raw`(?<![-.\d])\d{1,6}[A-Za-z]?`;
const STREET_WORD = String.raw`(?:[NSEW]\.|\d+(?:st|nd|rd|th)|${CAPITALIZED})`;

const PATTERNS = {
  email: String.raw`[\w.+-]{1,64}@[\w-]{1,63}(?:\.[\w-]+)+`,
  userName: String.raw`^(?=.{6,})(?:[\p{L}\d]+(?:[@_][\p{L}\d]+)+|\p{Ll}{3,}\d{2,})$`,
  date: String.raw`(?:${MONTH} \d\d?(?:st|nd|rd|th)?|\d\d?(?:st|nd|rd|th)? ${MONTH}),? \d{4}`,
  street: String.raw`${HOUSE_NUMBER}(?: ${STREET_WORD}){1,4}? ${STREET_TYPE}\b|P\.? ?O\.? Box \d+`,
  town: String.raw`(?:${CAPITALIZED} ){0,2}${CAPITALIZED}(?:, ${CAPITALIZED}(?: ${CAPITALIZED})?| [A-Z]{2}),? \d{5}(?:-\d{4})?\b`,
  code: String.raw`(?=[A-Z\d-]{0,20}\d)(?=[\d-]{0,20}[A-Z])[A-Z\d][A-Z\d-]{4,}[A-Z\d]\b`,
  number: String.raw`[+(]?\d(?:(?:\) ?|[-./ ]| \(|,(?=\d{3}))?\d){4,}`,
  name: String.raw`^${CAPITALIZED}, ${CAPITALIZED}(?: \p{Lu}\.?)?$|${NAME_WORD}(?: ${PARTICLE}{0,2}${NAME_WORD}){0,5}`,
  otherStreet: String.raw`^(?!(?:19|20)\d\d )${HOUSE_NUMBER}(?: ${STREET_WORD}){2,4}$`,
  /** Chinese, Japanese and Korean names have no capitals, and three characters or a few more. */
  uncasedName: String.raw`^(?:[\p{sc=Han}\p{sc=Hangul}\p{sc=Katakana}] ?){3,8}$`,
};

const finding = (kind: Item["kind"] | undefined, source: string) => ({
  kind,
  pattern: new RegExp(String.raw`(?<![\p{L}\p{N}])(?:${source})`, "gu"),
});

let searches: ReturnType<typeof finding>[] | undefined;

/** In order: each takes its text away from those after it. A town is shared by too many people to be sought. */
const searchesInOrder = (): ReturnType<typeof finding>[] =>
  (searches ??= [
    finding("address", PATTERNS.email),
    finding("address", PATTERNS.userName),
    finding("number", PATTERNS.date),
    finding("address", PATTERNS.street),
    finding(undefined, PATTERNS.town),
    finding("number", PATTERNS.code),
    finding("number", PATTERNS.number),
    finding("name", PATTERNS.name),
    finding("address", PATTERNS.otherStreet),
    finding("phrase", PATTERNS.uncasedName),
  ]);

const wordsOf = (text: string): string[] => wordsIn(tokensOf(text));
const isRare = (word: string): boolean => word.length > 2 && !/\d/.test(word) && !isCommonWord(word);
const digitsIn = (text: string): string => text.replace(/\D/g, "");

/** "Mark Young" is a name, though both words are common. "Annual Report" is not. `redacted` is all that was redacted with it. */
function isName(text: string, redacted: readonly string[], isRepeated: boolean): boolean {
  const isAlone = redacted.length <= MOST_OTHER_WORDS;
  const words = wordsOf(text.replace(TITLE, ""));
  if (TITLE.test(text)) return words.some((word) => word.length > 1);
  if (words.length === 1) return isAlone && words[0].length >= SHORTEST_NAME && isRare(words[0]);
  const [given, surname] = text.includes(",") ? [words[1], words[0]] : [words[0], words[words.length - 1]];
  if (words.some(isRare) || GIVEN_NAMES.has(given) || (isAlone && SURNAMES.has(surname))) return true;
  // Businesses and projects are named with dictionary words: "Harbor Veterinary", "Blue River Trading".
  const isUnusual =
    isRepeated || words.length > 2 || !words.every((word) => isCommonWord(word, { everyday: true }));
  return isUnusual && words.length === redacted.length && words.some((word) => word.length >= SHORTEST_NAME);
}

/** "Senior Program Analyst" and "Human Resources Division" are written as names, but many people share them. */
function isRole(name: string): boolean {
  const words = wordsOf(name);
  const isPersonal = (word: string): boolean => isRare(word) || GIVEN_NAMES.has(word);
  return ROLE.test(words[words.length - 1]) && !words.slice(0, -1).some(isPersonal);
}

/** A round sum or a span of years is in many documents by chance. */
const isDistinctive = (number: string): boolean =>
  /\p{L}/u.test(number) ||
  (digitsIn(number).length >= FEWEST_DIGITS &&
    !/^\d{1,2}0+$/.test(digitsIn(number)) &&
    !/^(?:19|20)\d\d\D(?:19|20)?\d\d$/.test(number));

/** A sentence's first word has a capital too: "Later Ada Quill left". */
function withoutOpening(name: string): string {
  const [first, ...rest] = name.split(" ");
  const word = first.toLowerCase();
  const isOpening =
    rest.length > 1 && word.length > 1 && isCommonWord(word) && !GIVEN_NAMES.has(word) && !TITLE.test(name);
  const namesPerson = wordsOf(name).some((each) => isRare(each) || GIVEN_NAMES.has(each));
  return isOpening && namesPerson ? withoutOpening(rest.join(" ")) : name;
}

/** The names, numbers and addresses in a text, and how many other words it has. */
function itemsIn(text: string, isRepeated = false): { items: Item[]; others: number } {
  const items: Item[] = [];
  let rest = text;
  const redacted = wordsOf(text);
  for (const { kind, pattern } of searchesInOrder()) {
    rest = rest.replace(pattern, (match) => {
      if (kind === "name" ? !isName(match, redacted, isRepeated) : kind === "number" && !isDistinctive(match))
        return match;
      if (kind === "name") items.push({ kind: isRole(match) ? "role" : kind, text: withoutOpening(match) });
      else if (kind) items.push({ kind, text: match });
      return "|";
    });
  }
  return { items, others: wordsOf(rest).length };
}

/** One word of a name takes the title or given name that was left before it: "Mr. Park". */
function withTitle({ text, before = "" }: Removal): Item[] {
  const previous = /(\p{Lu}\p{L}+\.?) $/u.exec(before)?.[1] ?? "";
  const name = `${previous} ${text}`;
  const isPart =
    TITLE.test(name) ||
    GIVEN_NAMES.has(previous.toLowerCase()) ||
    (isRare(previous.toLowerCase()) && !previous.endsWith("."));
  return previous && isPart && /^\p{Lu}\p{L}+$/u.test(text) ? [{ kind: "name", text: name }] : [];
}

function phrasesIn(text: string): { text: string; isIncidental: boolean }[] {
  const sentences = text.split(/(?<=\p{Ll}{3}[.?!]["”]?) (?=\p{Lu})/u);
  const pieces = sentences.flatMap((sentence) => {
    const words = sentence.split(" ");
    const count = Math.ceil(words.length / LONGEST_PHRASE);
    const edge = (at: number): number => Math.round((at * words.length) / count);
    return Array.from({ length: count }, (_, at) => words.slice(edge(at), edge(at + 1)).join(" "));
  });
  return pieces.flatMap((piece) => {
    const words = wordsOf(piece);
    const hasRare = words.some((word) => word.length >= SHORTEST_WORD && isRare(word));
    // A sentence of common words may be a stock phrase, such as a letter's closing.
    if (pieces.length > 1)
      return words.length >= SHORTEST_SENTENCE ? { text: piece, isIncidental: !hasRare } : [];
    return hasRare || words.length >= SHORTEST_PHRASE ? { text: piece, isIncidental: false } : [];
  });
}

export function secretsIn(removal: Removal): Secret[] {
  const { place, isGuess = false } = removal;
  const text = removal.text.replace(/\s+/g, " ").trim();
  if (isRedactionLabel(text)) return [];
  const whole = itemsIn(text, removal.isRepeated);
  // A line break may separate two details, as in a signature block, or fall within one.
  const lines = removal.text.split(/\s*[\t\n]\s*/).map((line) => itemsIn(line));
  const isList =
    lines.length > 1 &&
    lines.every(({ items }) => items.every((item) => item.text.includes(" ") || item.kind !== "name")) &&
    lines.flatMap(({ items }) => items).length >= whole.items.length;
  const items = isList ? lines.flatMap((line) => line.items) : whole.items;
  const isPassage = whole.others > MOST_OTHER_WORDS * Math.max(1, items.length);
  const identifies = (item: Item): boolean =>
    item.text.includes("@") || digitsIn(item.text).length >= IDENTIFYING_DIGITS;
  const secrets: Secret[] = [...items, ...withTitle(removal)]
    .filter((item) => !isPassage || item.kind !== "number" || identifies(item))
    .map((item) => ({ ...item, place, isIncidental: isGuess || (isPassage && !identifies(item)) }));
  for (const phrase of isPassage || secrets.length === 0 ? phrasesIn(text) : [])
    secrets.push({ text: phrase.text, kind: "phrase", place, isIncidental: isGuess || phrase.isIncidental });
  return secrets;
}
