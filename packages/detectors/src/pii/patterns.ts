import { z } from "@redact-audit/analysis/plugin";

/** One of the user's own patterns, ready to run. */
export interface Pattern {
  name: string;
  expression: RegExp;
}

/** Python, Java and RE2 set their flags like this. */
const LEADING_FLAGS = /^\(\?([ims]+)\)/;
/** Other dialects give these a meaning. JavaScript's lenient mode would take them for plain letters. */
const OTHER_DIALECTS = /(?<!\\)(?:\\\\)*\\[AZzhHQERKGpP]|\[\[:/;
const DASH = String.raw`[-\u00ad\u2010-\u2015\u2212]`;

function compileRegex(written: string): RegExp {
  const flags = [...new Set(`gm${LEADING_FLAGS.exec(written)?.[1] ?? ""}`)].join("");
  const source = written.replace(LEADING_FLAGS, "").replaceAll("(?P<", "(?<");
  try {
    return new RegExp(source, `${flags}u`);
  } catch (error) {
    if (OTHER_DIALECTS.test(source)) throw error;
    // Unicode mode refuses harmless escapes, such as \- and \#.
    return new RegExp(source, flags);
  }
}

function compileLiteral(written: string): RegExp {
  const source = written
    .replace(/^\(\?i\)/, "")
    .trim()
    .replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")
    .replace(new RegExp(DASH, "g"), String.raw`${DASH}\n?`)
    .replace(/\s+/g, String.raw`\s+`);
  return new RegExp(source, written.startsWith("(?i)") ? "giu" : "gu");
}

/** The engine's own message starts by quoting the pattern, which may be a secret. */
const syntaxErrorOf = (error: unknown): string => String(error).split(": ").at(-1)?.toLowerCase() ?? "";

export const patternSchema = z
  .strictObject({ name: z.string().min(1), regex: z.string().optional(), literal: z.string().optional() })
  .transform(({ name, regex, literal }, context): Pattern => {
    const reject = (message: string, ...path: string[]): never => {
      context.addIssue({ code: "custom", message, path });
      return z.NEVER;
    };
    const written = regex ?? literal;
    if (written === undefined || (regex !== undefined && literal !== undefined))
      return reject(`give the pattern "${name}" either a regex or a literal.`);
    const key = regex === undefined ? "literal" : "regex";
    if (written.replace(LEADING_FLAGS, "").trim() === "")
      return reject(`the pattern "${name}" is empty.`, key);
    try {
      return { name, expression: key === "regex" ? compileRegex(written) : compileLiteral(written) };
    } catch (error) {
      return reject(
        `the pattern "${name}" is not a JavaScript regular expression: ${syntaxErrorOf(error)}. To match the exact text, use literal instead.`,
        key,
      );
    }
  });
