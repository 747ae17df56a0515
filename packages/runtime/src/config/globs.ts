import { existsSync } from "node:fs";
import path from "node:path";
import picomatch from "picomatch";

/** Takes an absolute path. */
export type Matcher = (file: string) => boolean;

export const withSlashes = (file: string): string => file.split(path.sep).join("/");

/** A glob written on Windows must mean the same in CI. A backslash before a bracket still escapes it. */
const withForwardSlashes = (glob: string): string => glob.replace(/\\(?![[\](){}])/g, "/");

/** `Smith (2020)` and `scan*(1).pdf` are names. Parentheses are a pattern only with a `|`, or after `!` or `@`. */
const withPlainParentheses = (glob: string): string =>
  glob.replace(/(?<![\\!@])\(([^()|\\]*)\)/g, "\\($1\\)");

/** A path that exists is not a glob, even with brackets in its name. */
export const isGlob = (name: string): boolean => /[*?{[]/.test(name) && !existsSync(name);

/** The folder in which a glob's search starts, and what is left of the glob there. */
export function splitGlob(written: string): { base: string; glob: string } {
  const { base, glob } = picomatch.scan(withPlainParentheses(withForwardSlashes(written)));
  return { base: base.replaceAll("\\", ""), glob };
}

function matcherOfGlob(written: string, folder: string, ignoreCase: boolean): Matcher {
  const glob = withForwardSlashes(written).replace(/^\.\/|(?<=.)\/$/g, "");
  const literal = path.resolve(folder, glob);
  const pattern = withPlainParentheses(glob);
  const matches = picomatch([pattern, `${pattern}/**`], { dot: true, nocase: ignoreCase });
  return (file) => {
    if (file === literal || file.startsWith(literal + path.sep)) return true;
    const relative = withSlashes(path.isAbsolute(glob) ? file : path.relative(folder, file));
    return matches(glob.startsWith("**") ? relative.replace(/^(\.\.\/)+/, "") : relative);
  };
}

/** Matches what globs relative to `folder` name, and everything within it. A leading `!` excludes files. */
export function matcherOf(globs: readonly string[], folder: string, ignoreCase = false): Matcher {
  const rules = globs.map((glob) => ({
    wanted: !glob.startsWith("!"),
    matches: matcherOfGlob(glob.replace(/^!/, ""), folder, ignoreCase),
  }));
  return (file) => rules.findLast((rule) => rule.matches(file))?.wanted ?? false;
}
