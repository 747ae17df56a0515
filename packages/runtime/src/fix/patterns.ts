import { UsageError } from "@redact-audit/core/config/usage-error";
import { escapeRegExp } from "@redact-audit/core/text/search";
import { patternSchema } from "@redact-audit/detectors";
import type { FixPattern } from "../jobs/fix.ts";
import { withPlainPlus } from "../query/pattern.ts";

/** A pattern also matches literally. Otherwise `$1,200` would match nothing, and the amount would stay. */
const orLiterally = (regex: string): string =>
  /^\(\?[ims]+\)/.test(regex) || escapeRegExp(regex) === regex
    ? regex
    : `${escapeRegExp(regex)}|${withPlainPlus(regex)}`;

/** Checks the patterns, and numbers them: reports must not show a pattern, which may itself be the secret. */
export const preparePatterns = (written: readonly string[]): FixPattern[] =>
  written.map((regex, index) => {
    const name = `--pattern ${index + 1}`;
    if (patternSchema.safeParse({ name, regex: withPlainPlus(regex) }).success)
      return { name, code: `pattern-${index + 1}`, regex: orLiterally(regex) };
    throw new UsageError(
      `${name} is not a JavaScript regular expression, or is empty. To match text exactly, list it in --terms.`,
    );
  });
