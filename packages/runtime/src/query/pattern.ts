import { UsageError } from "@redact-audit/core/config/usage-error";
import { escapeRegExp } from "@redact-audit/core/text/search";
import { patternSchema } from "@redact-audit/detectors";

export interface PatternOptions {
  ignoreCase?: boolean;
  /** Only where no letter or digit touches the match. */
  wholeWords?: boolean;
}

/** Typesetters and word processors swap these for what was typed. */
const LOOKALIKES = ["\\-\u00ad\u2010-\u2015\u2212", "'\u2018\u2019\u02bc", '"\u201c\u201d'].map(
  (members) => new RegExp(`[${members}]`, "u"),
);
const HYPHENATION = "(?:[\\-\u00ad\u2010]\\n)?";
/** Not `\p{L}`, since a pattern may need to run outside Unicode mode. */
const WORD_CHARACTER =
  "[\\w\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u05bd\u05d0-\u05f2\u0620-\u0669\u066e-\u06d3\u0900-\u1fff]";

function sourceOfCharacter(character: string, next = ""): string {
  if (character === " ") return "\\s+";
  const alike = LOOKALIKES.find((members) => members.test(character));
  if (alike) return alike === LOOKALIKES[0] ? `${alike.source}\\n?` : alike.source;
  const apart = character.normalize("NFD");
  const source = apart === character ? escapeRegExp(character) : `(?:${character}|${escapeRegExp(apart)})`;
  return /^\p{L}{2}$/u.test(character + next) ? source + HYPHENATION : source;
}

/** Matches the words as they may be printed: across lines, hyphenated, and with other quotes and dashes. */
export function literalPattern(text: string): RegExp {
  const characters = [...text.normalize("NFC").trim().replace(/\s+/g, " ")];
  if (characters.length === 0) throw new UsageError("The pattern is empty.");
  return new RegExp(
    characters.map((character, at) => sourceOfCharacter(character, characters[at + 1])).join(""),
  );
}

/** Reads a regular expression as the config's `patterns` are read. The error does not quote it. */
export function regexPattern(source: string): RegExp {
  if (source.trim() === "") throw new UsageError("The pattern is empty.");
  const { data } = patternSchema.safeParse({ name: "search", regex: source });
  if (data) return data.expression;
  throw new UsageError(
    "The pattern is not a JavaScript regular expression. To match it as plain text, use --literal.",
  );
}

/** A plus that comes first has nothing to repeat, so it is a phone number's. */
export const withPlainPlus = (source: string): string => source.replace(/^\+/, "\\+");

/** Matches both ways, because `(b)(6)` would silently miss as an expression, and `\d{4}` as plain text. */
export function eitherPattern(text: string): RegExp {
  const [literal, regex] = [literalPattern(text), regexPattern(withPlainPlus(text))];
  return new RegExp(`${regex.source}|${literal.source}`, regex.flags);
}

/** The pattern as a worker runs it. */
export function withOptions({ source, flags }: RegExp, { ignoreCase, wholeWords }: PatternOptions): RegExp {
  const all = new Set(`g${flags.replace("y", "")}${ignoreCase ? "i" : ""}`);
  const bounded = wholeWords ? `(?<!${WORD_CHARACTER})(?:${source})(?!${WORD_CHARACTER})` : source;
  return new RegExp(bounded, [...all].join(""));
}
