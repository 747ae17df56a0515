import type { Match } from "../search/matcher.ts";

/** Characters that have one shape in many typefaces, where the other one is likelier. Each keeps the text's length. */
const CORRECTIONS: readonly (readonly [RegExp, string])[] = [
  [/(?<![\p{L}\d|])[l|1](?=\p{L}{2})/gu, "I"],
  [/(?<=\p{Ll})I|(?<=\p{L})[|1](?=\p{L})/gu, "l"],
  [/(?<!\d)0(?=\p{L}{2})|(?<=\p{L}{2})0(?!\d)/gu, "O"],
];

const overlap = (a: Match, b: Match): boolean => a.start < b.end && b.start < a.end;
const isError = ({ severity }: Match): boolean => severity === "error";

/** The matches in what OCR read, with those that it spoiled by taking an "I" for an "l" or an "O" for a zero. */
export function matchWithLookAlikes(text: string, match: (text: string) => Match[]): Match[] {
  const asRead = match(text);
  const corrected = CORRECTIONS.reduce((result, [wrong, right]) => result.replace(wrong, right), text);
  if (corrected === text) return asRead;
  const added = match(corrected).filter(
    (found) => isError(found) && !asRead.some((other) => isError(other) && overlap(found, other)),
  );
  return [...asRead.filter((other) => !added.some((found) => overlap(found, other))), ...added];
}
