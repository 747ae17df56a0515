import type { Finding, Problem } from "../model/finding.ts";
import { UnreadableError } from "../model/unreadable.ts";
import { escapeRegExp } from "../text/search.ts";

export const MASK = "[masked]";

/** Shorter secrets are only masked as whole words, or "a" would be removed from every message. */
const SHORT_SECRET = 4;

/** Takes `secret` out of words that a detector wrote, whatever its case and spacing there. */
export function scrub(words: string, secret: string | undefined): string {
  const parts = secret?.split(/\s+/).filter(Boolean) ?? [];
  const length = parts.join("").length;
  if (length === 0 || length > words.length) return words;
  const body = parts.map(escapeRegExp).join("\\s*");
  const pattern = length < SHORT_SECRET ? `(?<![\\p{L}\\p{N}])${body}(?![\\p{L}\\p{N}])` : body;
  // Case counts in a plain word: masking "box" in our own message would say that the secret is "Box".
  return words.replace(new RegExp(pattern, /^\p{L}+$/u.test(parts.join(" ")) ? "gu" : "giu"), MASK);
}

/** The finding as it may be shown to someone who did not ask to reveal. */
export function mask({ text: _text, ...finding }: Finding): Finding {
  return finding;
}

let placeOf: (error: Error) => string | undefined = () => undefined;

/** Whoever loads plugins says how to find the place of an error in one. The place must quote nothing of a document. */
export function locateFailuresWith(locate: typeof placeOf): void {
  placeOf = locate;
}

/** Names a failure. Its message may quote the document, so only `reveal` shows it. */
export function describeFailure(error: unknown, reveal: boolean): string {
  if (error instanceof UnreadableError) return error.message;
  const place = error instanceof Error ? placeOf(error) : undefined;
  const where = place ? ` (${place})` : "";
  if (reveal) return error instanceof Error ? `${error.name}: ${error.message}${where}` : String(error);
  const kind = [TypeError, RangeError, SyntaxError, ReferenceError].find((type) => error instanceof type);
  return `It threw ${kind ? `a ${kind.name}` : "an error"}${where}. The message may quote the file, so only --reveal shows it.`;
}

/** A failure as a report's entry, with `lead` before its description. */
export const failureOf = (error: unknown, reveal: boolean, lead = ""): Problem => ({
  code: error instanceof UnreadableError ? error.code : "internal-error",
  reason: lead + describeFailure(error, reveal),
});
