import { UNDECODABLE } from "@redact-audit/core/model/content";
import { foldText } from "@redact-audit/core/text/fold";

/** What people write where something was taken out, in the languages of the courts that we know. */
const REMOVAL = String.raw`redact\w*|withheld|omitted|removed|deleted|sealed|under seal|expunged|censored|excised|confidential|privileged?|geschwärzt|caviardé|occulté|omissis|testado`;

/** Exemption codes: (b)(6), b7C, 5 U.S.C. § 552(b)(5), s. 40(2). */
const EXEMPTION = String.raw`(?:\d+ ?u\.?s\.?c\.? ?§* ?552a? ?)?\(?\b[bk]\)? ?\(?[1-9]\)?(?: ?\(?[a-f](?![a-z\d]|\) ?\(\d)\)?)?|\bs\.? ?\d\d ?\(\d\)(?:\([a-z]\))?|\bexemption ?\d*|\b(?:1\.4|3\.3) ?\([a-h]\)(?: ?\([1-9]\))?`;

/** The grounds that reviewers type on a bar, in place of a code or beside one. */
export const GROUNDS = [
  String.raw`exempt|(?:foia )?ex\.? ?[1-9][a-f]?|foia|p[hi]i|cbi|aeo|attorneys?['’]?s? eyes only`,
  String.raw`(?:attorney|solicitor|lawyer)\W{1,3}client(?: privileged?)?(?: communications?)?|(?:attorney )?work\W{1,3}product(?: doctrine)?`,
  "(?:legal(?: professional| advice)?|litigation|executive|common interest|joint defense) privilege|deliberative(?: process)?|pre-?decisional",
  String.raw`(?:non|not|un)\W?responsive|not relevant|irrelevant|out(?:side)? (?:of )?(?:the )?scope(?: of (?:the )?request)?|protective order`,
  "personal (?:privacy|information|data)|(?:personally identifi(?:able|ying)|protected health|confidential (?:business|commercial)) information",
  "trade secrets?|proprietary|(?:commercially|law enforcement|security) sensitive|privacy act(?: applies)?",
].join("|");
const NAMES_GROUNDS = new RegExp(String.raw`\b(?:${GROUNDS})\b`, "giu");

/** Classification markings, which are struck out when a record is released: SECRET//NOFORN, (S//REL), FOUO. */
const MARKING =
  /\b(?:(?:TOP )?SECRET|CONFIDENTIAL|UNCLASSIFIED|FOUO|TS|[SCU])(?:\/\/?(?:REL(?: TO [A-Z]{3,4}(?:, ?[A-Z]{3,4})*)?|[A-Z]{2,8}))+\b|\b(?:(?:TOP )?SECRET|UNCLASSIFIED|NOFORN|FOUO|FOR OFFICIAL USE ONLY)\b|\((?:TS|[SCU])\)/g;

/** Labels that are one only when they stand alone: s.22, Section 40, 552.117, NR, [Name], [***]. */
const SHORT_LABEL =
  /^(?:(?:s\.?|sec\.|section) ?[2-4]\d[a-j]?|552\.1\d+|n\/?r|\[(?:\*+|[a-z ]*(?:name|address|number|dob|ssn))\])$/i;

/** Words that say so in a longer legend too, where "removed" or "confidential" could be any prose. */
const LEGEND = /\b(?:redacted|withheld|attorney[- ]client|(?:exemption|ex\.) ?[1-9])\b|\(b\) ?\([1-9]\)/i;
const LONGEST_LEGEND = 120;

/** What templates and tools leave where a value goes. */
const PLACEHOLDER = /^(?:loremipsum.*|(?:mmdd|ddmm)(?:yy){1,2}|yyyymmdd|(?:redacted)+)$/;

const MARKS_REMOVAL = new RegExp(String.raw`\b(?:${REMOVAL})|${EXEMPTION}`, "giu");

/** Words that go with those and say nothing themselves: "name redacted", "removed for privacy". */
const SUPPORTING =
  /\b(?:names?|address(?:es)?|text|information|info|data|personal|content|material|number|signature|image|page|pii|and|by|for|from|of|the|public|filing|version|copy|privacy|intentionally|highly|court|order|pursuant|subject|under|as|to)\b/gi;

/** What stands in for a name in a filing. A role's letter or number is not a plural's ending or the next word. */
const PSEUDONYM =
  /^\W*(?:(?:john|jane|j\.) [dr]oe\b.{0,6}|(?:minor|child|witness|victim|individual|person|company|employee|student|patient)(?:\W+(?!(?:a[mnst]|b[ey]|do|i[fnst]|o[fnr]|[nst]o)\b)[a-z\d]{1,2}|\d{1,2})?|(?:[A-Z]\. ?){2,3})\W*$/i;

/** XXXX, 0000, 999-99-9999 and the like. A shorter run of another digit may be a real PIN or badge number. */
const REPEATED = /^(?:x+|(\p{L})\1{2,}|0{4,}|(\p{N})\2{7,})$/u;

/** Whether the text only says that something was removed. */
export function isFiller(text: string): boolean {
  const folded = foldText(text);
  if (REPEATED.test(folded) || PLACEHOLDER.test(folded)) return true;
  const rest = text.replace(MARKS_REMOVAL, " ");
  return rest !== text && foldText(rest.replace(SUPPORTING, "")) === "";
}

/** Whether the text is filler, or says no more than why something was removed. */
export const isGrounds = (text: string): boolean => isFiller(text.replace(NAMES_GROUNDS, "redacted"));

export const isMarking = (text: string): boolean =>
  text.search(MARKING) >= 0 && isGrounds(text.replace(MARKING, " redacted "));

/** Whether text printed on a cover says that it is a redaction. */
export const isRedactionLabel = (label: string): boolean => isGrounds(label) || PSEUDONYM.test(label);

/** Whether the text is such a label and nothing more, in any of its short forms too. */
export const isWholeLabel = (text: string): boolean =>
  isGrounds(text) || isMarking(text) || SHORT_LABEL.test(text);

/** The same for a cover that is known to hide text, where weaker wording is enough. */
export const mentionsRedaction = (label: string): boolean =>
  isRedactionLabel(label) ||
  SHORT_LABEL.test(label) ||
  (label.length <= LONGEST_LEGEND && LEGEND.test(label));

/** `[REDACTED]`, `[name withheld]` or `XXXXXX`. A long note in brackets may continue on the next line. */
const TYPED_MARKER = /\[[^[\]\n]{3,}(?:\]|$)|X{4,}/gm;
/** Others are common in documents with no redactions: `[deleted]` in a statute, `XXXX` in a form's hint. */
const EXPLICIT_MARKER = /^\[.{0,20}(?:[Rr]edacted|REDACTED|[Ww]ithheld|WITHHELD)|X{5}/;

/** Finds what was typed in place of removed words. An `explicit` marker alone shows that a page is redacted. */
export function findTypedMarkers(text: string): { start: number; end: number; explicit: boolean }[] {
  return [...text.matchAll(TYPED_MARKER)].flatMap(({ 0: marker, index }) => {
    const explicit = EXPLICIT_MARKER.test(marker);
    return explicit || isRedactionLabel(marker) ? { start: index, end: index + marker.length, explicit } : [];
  });
}

/** What authors hide in a table's cells for screen readers. */
const EMPTY_CELL = /\b(?:blank|empty|cell|no|not|none|row|column|table|header|total)\b/i;
const NAME_OR_SUM = /\p{Lu}\p{Ll}+,? (?:\p{Lu}\. )?\p{Lu}\p{Ll}|\p{Sc} ?[1-9][\d,.]{3}|\S@\S/u;

/** Whether it reads as a name, an address, a date or a sum, which is what gets redacted. */
export const isSpecific = (text: string): boolean =>
  (NAME_OR_SUM.test(text) || isDate(text)) && !EMPTY_CELL.test(text);

/** A capitalized word, unless it only opens a phrase or is a short acronym. Scripts with no capitals always count. */
const PROPER_NOUN =
  /(?<=[\p{L}\p{N}].*)(?<!\p{L})\p{Lu}\p{L}{2}|^\P{L}*(?:\p{Lu}\p{Ll}+|\p{Lu}{4,})(?!\p{L}| \p{Ll})|\p{Lo}/u;

/** Whether any word of it could be a name, an address or a number that means something. */
export const mayIdentify = (text: string): boolean =>
  PROPER_NOUN.test(text) || /\d\D?\d\D?\d|@/.test(text) || countUndecodable(text) > 0;

export const isPageNumber = (text: string): boolean =>
  /^\W*(?:p(?:age|\.)? ?)?(?:\d{1,3}|(?=[ivx])x{0,3}(?:ix|iv|v?i{0,3}))(?: ?(?:of|\/) ?\d{1,4})?\W*$/i.test(
    text,
  );

/** "27.", "(b)" or "iv)". */
export const isListNumber = (text: string): boolean => /^\(?(?:\d{1,3}|[a-z]|[ivx]{2,4})[.)]$/.test(text);

export const countUndecodable = (text: string): number =>
  [...text].filter((character) => character.codePointAt(0) === UNDECODABLE || /\p{Co}/u.test(character))
    .length;

/** Fewer undecodable glyphs than this are a bullet or an icon. */
export const FEWEST_UNDECODABLE = 3;
/** Leaders and rules repeat a few signs. A font that numbers its letters from 33 gives many, and no letter. */
const FEWEST_SIGNS = 5;

/** Whether the text's font does not say which letters its glyphs are. */
export function isUndecodable(text: string): boolean {
  const letters = foldText(text).length;
  if (countUndecodable(text) >= Math.max(FEWEST_UNDECODABLE, letters + 1)) return true;
  return letters === 0 && new Set(text.match(/[!-~]/g)).size >= FEWEST_SIGNS;
}

export const isSymbolFont = (name: string): boolean =>
  /dings|dingbat|d050000l|symbol|awesome|icon|marlett|material/i.test(name);

export const isDate = (text: string): boolean => /^\W*\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}\W*$/.test(text);

/** Whether these words call for a date: they name one, or end with a word that leads to one. */
export const callsForDate = (words: string): boolean =>
  /\b(?:dated?|d\.?o\.?[bd]|birth\w*|born|died|death|fecha|né|née)\b|\b(?:on|since|until|before|after|as of|effective|expire[sd]|from|through|between|filed|signed|issued|received|sent|admitted|discharged)\W*$/i.test(
    words,
  );

/** Its words and numbers, in lower case. */
export const wordsOf = (text: string): string[] =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

/** Whether `text` has all of `phrase` as whole words, in order. "Ted" is not in "redacted". */
export const hasPhrase = (text: string, phrase: string): boolean =>
  foldText(phrase) !== "" && ` ${wordsOf(text).join(" ")} `.includes(` ${wordsOf(phrase).join(" ")} `);

/** The share of `text`'s words, numbers aside, that `other` has too. */
export function sharedWords(text: string, other: string): number {
  const known = new Set(wordsOf(other));
  const words = wordsOf(text).filter((word) => /^\p{L}+$/u.test(word));
  return words.length === 0 ? 1 : words.filter((word) => known.has(word)).length / words.length;
}
