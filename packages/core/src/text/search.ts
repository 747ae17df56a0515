import type { SearchableText, Span } from "../api/text.ts";

export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/** Every match in `source` that holds more than spaces. */
export function searchIn(source: Omit<SearchableText, "search">, pattern: RegExp | string): Span[] {
  const everywhere =
    typeof pattern === "string"
      ? new RegExp(escapeRegExp(pattern), "g")
      : new RegExp(pattern, pattern.global ? pattern.flags : `${pattern.flags}g`);
  return [...source.text().matchAll(everywhere)]
    .filter((match) => match[0].trim() !== "")
    .map((match) => source.span(match.index, match.index + match[0].length));
}
