import type { PassageOptions } from "@redact-audit/analysis/extract/file-passages";
import { type Finder, type Hit, hitsIn } from "@redact-audit/analysis/extract/match";
import type { TermList } from "@redact-audit/core/api/detector";
import { literalPattern, withOptions } from "./pattern.ts";
import { searchKey } from "./search-key.ts";

export interface Query extends Omit<PassageOptions, "visibleOnly"> {
  /** A pattern with the flag `g`, or the names of some of the settings' term lists. */
  target: RegExp | readonly string[];
  /** How many words to give on each side of a match. */
  context: number;
}

interface Term {
  written: string;
  key: string;
  place: Hit["term"];
  /** Made on first use, since most terms of a long list are never near a match. */
  pattern?: RegExp;
}

/** Terms are looked up by this many characters of their keys. */
const PREFIX = 4;

/** Each term of the named lists once, where it is first listed. */
export function termsOf(lists: readonly TermList[], names: readonly string[]): Term[] {
  const terms = new Map<string, Term>();
  for (const { name, lines } of lists.filter((list) => names.includes(list.name))) {
    lines.forEach((line, index) => {
      const written = line.trim();
      if (!written || terms.has(written.toLowerCase())) return;
      const place = { list: name, line: index + 1 };
      terms.set(written.toLowerCase(), { written, key: searchKey(written), place });
    });
  }
  return [...terms.values()];
}

/** Finds whole terms in any case, in a time that hardly depends on how many there are. */
function termFinder(terms: readonly Term[]): Finder {
  const short: Term[] = [];
  const byPrefix = new Map<string, Term[]>();
  for (const term of terms) {
    const prefix = term.key.slice(0, PREFIX);
    if (prefix.length < PREFIX) short.push(term);
    else if (!byPrefix.get(prefix)?.push(term)) byPrefix.set(prefix, [term]);
  }
  return (text) => {
    const key = searchKey(text);
    const candidates = new Set(short.filter((term) => key.includes(term.key)));
    for (let at = 0; at + PREFIX <= key.length; at++) {
      for (const term of byPrefix.get(key.slice(at, at + PREFIX)) ?? [])
        if (key.startsWith(term.key, at)) candidates.add(term);
    }
    const hits = [...candidates].flatMap((term) => {
      term.pattern ??= withOptions(literalPattern(term.written), { ignoreCase: true, wholeWords: true });
      return hitsIn(text, term.pattern).map((hit) => ({ ...hit, term: term.place }));
    });
    return hits.sort((a, b) => a.start - b.start || b.end - a.end);
  };
}

/** A worker searches file after file for the same terms. */
let latest: { lists: readonly TermList[]; names: string; finder: Finder } | undefined;

export function finderOf({ target }: Query, lists: readonly TermList[]): Finder {
  if (target instanceof RegExp) return (text) => hitsIn(text, target);
  const names = JSON.stringify(target);
  if (latest?.lists !== lists || latest.names !== names)
    latest = { lists, names, finder: termFinder(termsOf(lists, target)) };
  return latest.finder;
}
