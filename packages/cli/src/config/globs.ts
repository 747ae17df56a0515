import path from "node:path";
import picomatch from "picomatch";

/** Takes an absolute path. */
export type Matcher = (file: string) => boolean;

export const withSlashes = (file: string): string => file.split(path.sep).join("/");

/** A glob written on Windows must mean the same in CI. A backslash before a bracket still escapes it. */
export const withForwardSlashes = (glob: string): string => glob.replace(/\\(?![[\](){}])/g, "/");

function matcherOfGlob(written: string, folder: string, ignoreCase: boolean): Matcher {
  const glob = withForwardSlashes(written).replace(/^\.\/|(?<=.)\/$/g, "");
  const literal = path.resolve(folder, glob);
  const matches = picomatch([glob, `${glob}/**`], { dot: true, nocase: ignoreCase });
  return (file) => {
    if (file === literal || file.startsWith(literal + path.sep)) return true;
    const relative = withSlashes(path.isAbsolute(glob) ? file : path.relative(folder, file));
    return matches(glob.startsWith("**") ? relative.replace(/^(\.\.\/)+/, "") : relative);
  };
}

/** Matches what globs relative to `folder` name, and all within it. A leading `!` takes files out again. */
export function matcherOf(globs: readonly string[], folder: string, ignoreCase = false): Matcher {
  const rules = globs.map((glob) => ({
    wanted: !glob.startsWith("!"),
    matches: matcherOfGlob(glob.replace(/^!/, ""), folder, ignoreCase),
  }));
  return (file) => rules.findLast((rule) => rule.matches(file))?.wanted ?? false;
}
