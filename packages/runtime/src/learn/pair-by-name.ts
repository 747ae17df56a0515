/** What people add to the name of a copy, or to that of its original. */
const COPY_WORDS = "redact(?:ed|ions?)?|red|rdx|public|released?|sanitized|mended|fixed";
const ORIGINAL_WORDS = "un-?redacted|originals?|orig|sealed|confidential|source|version|copy|final";
const separate = (words: string): RegExp => new RegExp(String.raw`(?<!\p{L})(?:${words})(?!\p{L})`, "gu");
const ADDED = separate(`${ORIGINAL_WORDS}|${COPY_WORDS}`);

const partsOf = (path: string): string[] => path.normalize().split(/[/\\]/).reverse();
const stemOf = (path: string): string => partsOf(path)[0].replace(/\.\w{1,5}$/, "");
const wordsOf = (path: string): string =>
  stemOf(path)
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")
    .toLowerCase();

/** The same for `Memo 7.docx` and `memo-7_Redacted.pdf`. */
const keyOf = (path: string): string =>
  (
    wordsOf(path)
      .replace(ADDED, " ")
      .match(/\p{L}+|\p{N}+/gu) ?? [wordsOf(path)]
  ).join(" ");

export const isNamedRedacted = (path: string): boolean => /(?<!un-?)redacted/.test(wordsOf(path));

/** A path's endings, from the longest, and for each the exact name before a similar one. */
function endingsOf(path: string): string[] {
  const [name, ...folders] = partsOf(path);
  const names = [`name ${name}`, `stem ${stemOf(path)}`, `key ${keyOf(path)}`];
  return folders
    .map((_, at) => folders.slice(0, folders.length - at).join("/"))
    .concat("")
    .flatMap((within) => names.map((each) => `${each}/${within}`));
}

/** Each copy's original, if exactly one has the longest ending in common with its path. */
export function pairByName<File extends { path: string }>(
  copies: readonly File[],
  originals: readonly File[],
): Map<File, File> {
  const byEnding = new Map<string, File | "several">();
  for (const original of originals)
    for (const ending of endingsOf(original.path))
      byEnding.set(ending, byEnding.has(ending) ? "several" : original);
  const pairs = new Map<File, File>();
  for (const copy of copies) {
    const match = endingsOf(copy.path)
      .map((ending) => byEnding.get(ending))
      .find(Boolean);
    if (match && match !== "several") pairs.set(copy, match);
  }
  return pairs;
}
