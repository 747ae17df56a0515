import { UNDECODABLE } from "../model/content.ts";
import { foldText } from "../text/fold.ts";

/** What people write where something was taken out, in the languages of the courts that we know. */
const REMOVAL = String.raw`redact\w*|withheld|omitted|removed|deleted|sealed|under seal|expunged|censored|excised|confidential|privileged?|geschwärzt|caviardé|occulté|omissis|testado`;

/** Exemption codes: (b)(6), b7C, 5 U.S.C. § 552(b)(5), s. 40(2). */
const EXEMPTION = String.raw`(?:\d+ ?u\.?s\.?c\.? ?§* ?552a? ?)?\(?\b[bk]\)? ?\(?[1-9]\)?(?: ?\(?[a-f](?![a-z\d]|\) ?\(\d)\)?)?|\bs\.? ?\d\d ?\(\d\)(?:\([a-z]\))?|\bexemption ?\d*`;

/** The grounds that reviewers type on a bar, in place of a code or beside one. */
const GROUNDS = String.raw`exempt|(?:foia )?ex\.? ?[1-9][a-f]?|foia|p[hi]i|cbi|aeo|attorneys?['’]?s? eyes only|attorney[- ]client|work[- ]product|(?:non|not)[- ]?responsive|not relevant|out(?:side)? of scope|personal (?:privacy|information|data)|trade secrets?|commercially sensitive|deliberative process`;
const NAMES_GROUNDS = new RegExp(String.raw`\b(?:${GROUNDS})\b`, "giu");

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
  /\b(?:names?|address(?:es)?|text|information|info|data|personal|content|material|number|signature|image|page|pii|and|by|for|from|of|the|public|filing|version|copy|privacy|intentionally|highly|court|order|pursuant|to)\b/gi;

/** What stands in for a name in a filing. */
const PSEUDONYM =
  /^\W*(?:(?:john|jane|j\.) [dr]oe\b.{0,6}|(?:minor|child|witness|victim|individual|person|company|employee|student|patient)\W*[a-z\d]{0,2}|(?:[A-Z]\. ?){2,3})\W*$/i;

/** XXXX, 000-00-0000 and the like: one character over and over. Few real numbers are of four like digits. */
const REPEATED = /^(?:x+|(\p{L})\1{2,}|(\p{N})\2{3,})$/u;

/** Whether the text only says that something was removed. */
export function isFiller(text: string): boolean {
  const folded = foldText(text);
  if (REPEATED.test(folded) || PLACEHOLDER.test(folded)) return true;
  const rest = text.replace(MARKS_REMOVAL, " ");
  return rest !== text && foldText(rest.replace(SUPPORTING, "")) === "";
}

/** Whether text printed on a cover says that it is a redaction. */
export const isRedactionLabel = (label: string): boolean =>
  isFiller(label.replace(NAMES_GROUNDS, "redacted")) || PSEUDONYM.test(label);

/** The same for a cover that is known to hide text, where less will do. */
export const speaksOfRedaction = (label: string): boolean =>
  isRedactionLabel(label) ||
  SHORT_LABEL.test(label) ||
  (label.length <= LONGEST_LEGEND && LEGEND.test(label));

/** What authors hide in a table's cells for screen readers. */
const EMPTY_CELL = /\b(?:blank|empty|cell|no|not|none|row|column|table|header|total)\b/i;
const NAME_OR_SUM = /\p{Lu}\p{Ll}+,? (?:\p{Lu}\. )?\p{Lu}\p{Ll}|\p{Sc} ?[1-9][\d,.]{3}|\S@\S/u;

/** Whether it reads as a name, an address, a date or a sum, which is what gets redacted. */
export const isParticular = (text: string): boolean =>
  (NAME_OR_SUM.test(text) || isDate(text)) && !EMPTY_CELL.test(text);

export const countUndecodable = (text: string): number =>
  [...text].filter((character) => character.codePointAt(0) === UNDECODABLE || /\p{Co}/u.test(character))
    .length;

export const isSymbolFont = (name: string): boolean =>
  /dings|dingbat|d050000l|symbol|awesome|icon|marlett|material/i.test(name);

export const isDate = (text: string): boolean => /^\W*\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}\W*$/.test(text);

/** What a form prints where the answer goes. */
export const isPrompt = (text: string): boolean =>
  /\b(?:enter|type|click|tap|select|choose|insert|print|sign|here|name|date|address|number|amount|mm|yyyy|your|required|optional|zip|e\.g)\b|_{3}|^[[(<].*[\])>]$/i.test(
    text,
  );

/** Signing services find their fields by white tags such as \s1\, /sn1/ and {{sig}}. */
export const isAnchorTag = (text: string): boolean =>
  /^(?:\\.+\\|\/\w+\/|\{\{.*\}\}|\[\[.*\]\]|<<.*>>|\*\*.+\*\*|#\w+#)$/.test(text.trim());

/** The share of `text`'s words, numbers aside, that `other` has too. */
export function sharedWords(text: string, other: string): number {
  const wordsOf = (words: string): string[] => words.toLowerCase().match(/\p{L}+/gu) ?? [];
  const known = new Set(wordsOf(other));
  const words = wordsOf(text);
  return words.length === 0 ? 1 : words.filter((word) => known.has(word)).length / words.length;
}
