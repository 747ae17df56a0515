/** A word is taken for a misspelling when no more than this share of its letters must change. */
const MOST_CHANGED = 0.5;

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const next = [i];
    for (let j = 1; j <= b.length; j++) {
      next[j] = Math.min(row[j] + 1, next[j - 1] + 1, row[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
    }
    row = next;
  }
  return row[b.length];
}

/** The choice that `word` is probably a misspelling of. */
export function nearestName(word: string, choices: readonly string[]): string | undefined {
  const [nearest] = choices
    .map((choice) => ({
      choice,
      changed: choice.endsWith(`/${word}`)
        ? 0
        : editDistance(word.toLowerCase(), choice.toLowerCase()) / Math.max(word.length, choice.length),
    }))
    .sort((a, b) => a.changed - b.changed);
  return nearest && nearest.changed <= MOST_CHANGED ? nearest.choice : undefined;
}

/** A sentence that gives the nearest valid spelling of `word`, or all of them if none is near. */
export function suggest(word: string, choices: readonly string[]): string {
  if (choices.length === 0) return "There are none to choose from.";
  const nearest = nearestName(word, choices);
  return nearest === undefined ? `Choose from: ${choices.join(", ")}.` : `Did you mean "${nearest}"?`;
}

export const unknownName = (kind: string, name: string, choices: Iterable<string>): string =>
  `there is no ${kind} "${name}". ${suggest(name, [...choices])}`;
