import type { Finding } from "../model/finding.ts";
import { UnreadableError } from "../model/unreadable.ts";
import { escapeRegExp } from "../text/search.ts";

const MASK = "[masked]";

/** Shorter secrets are only masked as whole words, or "a" would be struck from every message. */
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

/** Names a failure. Its message may quote the document, so only `reveal` shows it. */
export function describeFailure(error: unknown, reveal: boolean): string {
  if (error instanceof UnreadableError) return error.message;
  if (reveal) return error instanceof Error ? `${error.name}: ${error.message}` : String(error);
  const kind = [TypeError, RangeError, SyntaxError, ReferenceError].find((type) => error instanceof type);
  return `It threw ${kind ? `a ${kind.name}` : "an error"}, whose text may quote the file: --reveal shows it.`;
}
