import vm from "node:vm";
import type { Problem } from "@redact-audit/analysis/plugin";
import type { Match } from "../search/matcher.ts";
import type { Pattern } from "./patterns.ts";

type Range = [start: number, end: number];

/** A well-written pattern takes a thousandth of this on a page. */
const TIMEOUT_MS = 1000;
/** After this many timeouts, a pattern is skipped for the rest of the file. */
const MAX_TIMEOUTS = 3;

/** Such a pattern stops at the end of a line, and would take the whole page if the lines were joined. */
const OPEN_ENDED = /(?<!\\)\.[*+]|\[\^/;
const LINE_BREAK = /(?<=-)\n/g;

/** Only a script can be interrupted, so the search is called from one. */
const sandbox = vm.createContext({});
const call = new vm.Script("search()");

/** RE2 versions of the patterns that timed out. RE2 runs in linear time, but has no lookaround. */
const linear = new WeakMap<RegExp, (text: string) => Range[]>();

function searchInTime(expression: RegExp, text: string): Range[] | undefined {
  sandbox.search = () =>
    Array.from(text.matchAll(expression), (match) => [match.index, match.index + match[0].length]);
  try {
    return call.runInContext(sandbox, { timeout: TIMEOUT_MS });
  } catch {
    // Out of time, or out of stack for backtracking.
    return undefined;
  }
}

async function compileLinear({ source, flags }: RegExp): Promise<((text: string) => Range[]) | undefined> {
  const { RE2JS, RE2JSSyntaxException } = await import("re2js");
  try {
    const compiled = RE2JS.compile(`(?${flags.replace(/[gu]/g, "")})${RE2JS.translateRegExp(source)}`);
    return (text) => {
      const matcher = compiled.matcher(text);
      const ranges: Range[] = [];
      while (matcher.find()) ranges.push([matcher.start(), matcher.end()]);
      return ranges;
    };
  } catch (error) {
    if (error instanceof RE2JSSyntaxException) return undefined;
    throw error;
  }
}

/** The text as it was typed: one line, with plain dashes and spaces. `placeOf` maps an index back. */
function unwrap(text: string): { typed: string; placeOf(index: number): number } {
  const plain = text.replace(/[\u00ad\u2010-\u2015\u2212]/g, "-");
  const dropped = Array.from(plain.matchAll(LINE_BREAK), ({ index }, count) => index - count);
  return {
    typed: plain.replace(LINE_BREAK, "").replace(/\s/g, " "),
    placeOf: (index) => index + dropped.findLastIndex((at) => at <= index) + 1,
  };
}

/** Runs the user's patterns on the texts of one file, in bounded time. */
export class PatternRunner {
  readonly #patterns: readonly Pattern[];
  readonly #giveUp: (problem: Problem) => void;
  readonly #timeouts = new Map<Pattern, number>();

  constructor(patterns: readonly Pattern[], giveUp: (problem: Problem) => void) {
    this.#patterns = patterns;
    this.#giveUp = giveUp;
  }

  async find(text: string): Promise<Match[]> {
    const { typed, placeOf } = unwrap(text);
    const matches: Match[] = [];
    for (const pattern of this.#patterns) {
      const asLaidOut = await this.#search(pattern, text);
      if (!asLaidOut) continue;
      const mayWrap = typed !== text && !OPEN_ENDED.test(pattern.expression.source);
      const wrapped = ((mayWrap && (await this.#search(pattern, typed))) || [])
        .map(([start, end]): Range => [placeOf(start), placeOf(end - 1) + 1])
        .filter(([start, end]) => !/\t|\n.*\n/.test(text.slice(start, end)))
        .filter(([start, end]) => !asLaidOut.some(([from, to]) => from < end && start < to));
      const subject = `A match for the pattern "${pattern.name}"`;
      for (const [start, end] of [...asLaidOut, ...wrapped]) {
        if (text.slice(start, end).trim() !== "")
          matches.push({ start, end, code: "custom-pattern", subject });
      }
    }
    return matches;
  }

  async #search(pattern: Pattern, text: string): Promise<Range[] | undefined> {
    const { expression, name } = pattern;
    const timeouts = this.#timeouts.get(pattern) ?? 0;
    if (timeouts < MAX_TIMEOUTS) {
      const ranges = linear.get(expression)?.(text) ?? searchInTime(expression, text);
      if (ranges) return ranges;
      const search = await compileLinear(expression);
      if (search) {
        linear.set(expression, search);
        return search(text);
      }
      this.#timeouts.set(pattern, timeouts + 1);
    }
    const reason = `The pattern "${name}" took too long to run. Rewrite it without nested repetition, such as (a+)+.`;
    this.#giveUp({ code: "pattern-timeout", reason });
    return undefined;
  }
}
