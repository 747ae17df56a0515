import { OVERPRINT_SHIFT } from "../concealment/overprints.ts";
import { isRightToLeft } from "../text/characters.ts";
import type { Fragment, Token } from "./fragments.ts";

/** Fragments on one baseline, from the left. */
export interface Row {
  fragments: Fragment[];
  baseline: number;
  size: number;
}

/** Fragments of one direction as rows, from the top. */
export function rowsOf(fragments: readonly Fragment[], lineTolerance: number): Row[] {
  const rows: Row[] = [];
  for (const fragment of fragments.toSorted((a, b) => a.baseline - b.baseline)) {
    const { baseline, size } = fragment;
    const row = rows.at(-1);
    if (row && baseline - row.baseline <= lineTolerance * Math.min(size, row.size)) {
      row.fragments.push(fragment);
      row.size = Math.max(row.size, size);
    } else rows.push({ fragments: [fragment], baseline, size });
  }
  for (const row of rows) row.fragments.sort((a, b) => a.from - b.from);
  return rows;
}

/** Whether most of the words are in a script that is read from the right. */
export function readsFromRight(fragments: readonly Fragment[]): boolean {
  let lead = 0;
  for (const { tokens } of fragments) {
    for (const { word } of tokens) {
      const letter = /\p{L}/u.exec(word.text)?.[0].charCodeAt(0);
      if (letter) lead += isRightToLeft(letter) ? 1 : -1;
    }
  }
  return lead > 0;
}

/** Fake bold and shadows print a line again, almost in the same place. */
function withoutReprints(tokens: readonly Token[]): Token[] {
  const known = new Map<string, Token[]>();
  return tokens.filter((token) => {
    const { text, concealed } = token.word;
    const key = `${concealed} ${text}`;
    const alike = known.get(key) ?? [];
    const reach = Math.min(OVERPRINT_SHIFT * token.size, (token.to - token.from) / 2);
    if (alike.some(({ from }) => Math.abs(from - token.from) < reach)) return false;
    alike.push(token);
    known.set(key, alike);
    return true;
  });
}

/** A row's tokens in reading order. */
export function tokensOf(fragments: readonly Fragment[]): Token[] {
  if (fragments.length === 1) return fragments[0].tokens;
  const ordered = readsFromRight(fragments) ? fragments.toSorted((a, b) => b.to - a.to) : fragments;
  return withoutReprints(ordered.flatMap(({ tokens }) => tokens));
}

/** Whether two tokens are one word's concealed and visible parts. */
export const isJoined = (before: Token, token: Token): boolean =>
  before.word.concealed !== token.word.concealed &&
  before.start !== undefined &&
  before.start + before.word.text.length === token.start;
