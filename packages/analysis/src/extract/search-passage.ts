import { MASK } from "@redact-audit/core/audit/mask";
import { enclose } from "@redact-audit/core/geometry/box";
import { foldText } from "@redact-audit/core/text/fold";
import type { Finder, Hit, SearchMatch } from "./match.ts";
import { boxesOf, type Passage, type Range, withoutSecrets } from "./passage.ts";

export interface MatchOptions {
  /** How many words to give on each side of a match. */
  context: number;
  reveal: boolean;
}

/** Scripts that have no spaces would make a whole line one word. */
const MOST_CHARACTERS_PER_WORD = 30;

const oneLine = (text: string): string => text.replace(/\s+/g, " ");

const touches = ([from, to]: Range, { start, end }: Hit): boolean => from < end && start < to;

/** A part of the text, with each concealed stretch marked, or masked if its text is gone. */
function excerpt({ text, concealed = [], withheld }: Passage, start: number, end: number): string {
  let [result, done] = ["", start];
  for (const [from, to] of concealed.filter((range) => start < end && touches(range, { start, end }))) {
    const secret = text.slice(Math.max(from, start), Math.min(to, end));
    result += text.slice(done, Math.max(from, start)) + (withheld ? MASK : `[concealed: ${secret}]`);
    done = Math.min(to, end);
  }
  return oneLine(result + text.slice(done, end));
}

/** Where a hit lies once the concealed stretches are placeholders. Those that it touches become part of it. */
function afterMasking({ start, end }: Hit, original: readonly Range[], masked: readonly Range[]): Hit {
  const moved = (offset: number, side: 0 | 1): number => {
    const last = original.findLastIndex(([from]) => from + side <= offset);
    if (last < 0) return offset;
    return offset < original[last][1] ? masked[last][side] : masked[last][1] + offset - original[last][1];
  };
  return { start: moved(start, 0), end: moved(end, 1) };
}

function wordsAround(
  passage: Passage,
  { start, end }: Hit,
  count: number,
): Pick<SearchMatch, "before" | "after"> {
  const { text } = passage;
  const reach = count * MOST_CHARACTERS_PER_WORD;
  const from = Math.max(0, start - reach);
  const earlier = [...text.slice(from, start).matchAll(/\S+/g)].slice(-count)[0];
  const later = [...text.slice(end, end + reach).matchAll(/\S+/g)].slice(0, count).at(-1);
  return {
    ...(earlier && { before: excerpt(passage, from + earlier.index, start) }),
    ...(later && { after: excerpt(passage, end, end + later.index + later[0].length) }),
  };
}

/** The hits, less those that the page's content has too: a field's value is also its appearance. */
function newHits({ text, shown, withheld, concealed = [] }: Passage, find: Finder): Hit[] {
  const hits = find(text).filter((hit) => !withheld || !concealed.some((range) => touches(range, hit)));
  if (!shown || hits.length === 0) return hits;
  const known = new Set(find(shown).map(({ start, end }) => foldText(shown.slice(start, end))));
  return hits.filter(({ start, end }) => !known.has(foldText(text.slice(start, end))));
}

/** Every match in a passage. Without `reveal`, nothing in the result is text that a reader does not see. */
export function searchPassage(
  passage: Passage,
  find: Finder,
  { context, reveal }: MatchOptions,
): SearchMatch[] {
  const hits = newHits(passage, find);
  if (hits.length === 0) return [];
  const { text, page, location, concealed = [] } = passage;
  const printable = reveal ? passage : withoutSecrets(passage);
  return hits.map((hit) => {
    const isConcealed = passage.state === "visible" && concealed.some((range) => touches(range, hit));
    const state = isConcealed ? "concealed" : passage.state;
    const boxes = passage.boxes ? boxesOf(text, passage.boxes, [hit.start, hit.end]) : [];
    const bbox = boxes.length > 0 ? enclose(boxes) : passage.bbox;
    const place = reveal ? hit : afterMasking(hit, printable ? concealed : [], printable?.concealed ?? []);
    return {
      state,
      ...(page && { page }),
      ...(bbox && { bbox }),
      ...(boxes.length > 1 && { boxes }),
      ...(location && { location }),
      ...((reveal || state === "visible") && { text: oneLine(text.slice(hit.start, hit.end)) }),
      ...(printable && context > 0 && wordsAround(printable, place, context)),
      ...(hit.term && { term: hit.term }),
    };
  });
}
