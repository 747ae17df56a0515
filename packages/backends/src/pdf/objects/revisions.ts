import { asBuffer } from "../../bytes/buffer.ts";

/** Enough for `1234567 65535 ` before `obj`, for the number after `startxref`, or for a table's first word. */
const NEARBY = 40;
/** A trailer or the dictionary of a cross-reference stream is no longer than this. */
const TRAILER_REACH = 2048;

/** Where each object that is not part of an object stream is last defined, by its number. */
export function findDefinitions(bytes: Uint8Array): Map<number, number> {
  const file = asBuffer(bytes);
  const definitions = new Map<number, number>();
  const isDigit = (at: number): boolean => file[at] >= 0x30 && file[at] <= 0x39;
  const skipSpace = (from: number): number => {
    let at = from;
    while (file[at] <= 0x20) at--;
    return at;
  };
  for (let found = file.indexOf("obj"); found >= 0; found = file.indexOf("obj", found + 1)) {
    const generation = skipSpace(found - 1);
    let at = generation;
    while (isDigit(at)) at--;
    if (at === generation || file[at] > 0x20) continue;
    at = skipSpace(at);
    let number = 0;
    for (let unit = 1; isDigit(at); unit *= 10) number += (file[at--] - 0x30) * unit;
    if (number > 0) definitions.set(number, at + 1);
  }
  return definitions;
}

/** A file's revisions, as its bytes show them. */
interface Revisions {
  /** The length that the file had at each earlier save, oldest first. */
  ends: number[];
  /** Whether the chain of `/Prev` entries loops back on itself. */
  loops: boolean;
}

/** The start of the cross-reference section at `offset`, if there is one. */
function sectionAt(file: Buffer, offset: number): number | undefined {
  // Offsets count from the header, or from the first byte, where something comes before the header.
  return [offset, offset + file.indexOf("%PDF-")].find((start) => {
    const opening = file.toString("latin1", start, start + NEARBY);
    if (/^\s*xref/.test(opening)) return true;
    return (
      /^\s*\d+\s+\d+\s+obj/.test(opening) && file.subarray(start, start + TRAILER_REACH).includes("/XRef")
    );
  });
}

function hasLoop(file: Buffer, last: number): boolean {
  const passed = new Set<number>();
  for (let start = sectionAt(file, last); start !== undefined; ) {
    if (passed.has(start)) return true;
    passed.add(start);
    const isTable = file.subarray(start, start + NEARBY).includes("xref");
    const from = isTable ? file.indexOf("trailer", start) : start;
    const [dictionary] = file.toString("latin1", from, from + TRAILER_REACH).split(/stream|xref/, 1);
    const previous = /\/Prev\s+(\d+)/.exec(dictionary);
    start = previous ? sectionAt(file, Number(previous[1])) : undefined;
  }
  return false;
}

/** Word ends every file with an empty section, for readers that support object streams. */
const changesNothing = (update: Buffer): boolean =>
  !update.includes("obj") && !/\d{5} [fn]/.test(update.toString("latin1"));

/**
 * Each save ends with `startxref`. The first of a linearized file leads nowhere, and those of an attached
 * PDF that is not compressed lead to no table of this file. With `isDamaged`, no offset can be trusted.
 */
export function findRevisions(bytes: Uint8Array, isDamaged: boolean): Revisions {
  const file = asBuffer(bytes);
  const saves: { end: number; offset: number }[] = [];
  for (let at = file.indexOf("startxref"); at >= 0; at = file.indexOf("startxref", at + 1)) {
    const match = /^startxref\s*(\d+)\s*(?:%%EOF)?/.exec(file.toString("latin1", at, at + NEARBY));
    const offset = Number(match?.[1]);
    if (!match || offset === 0) continue;
    if (isDamaged || (offset < at && sectionAt(file, offset) !== undefined))
      saves.push({ end: at + match[0].length, offset });
  }
  const earlier = saves.filter(
    ({ end }, index) => !changesNothing(file.subarray(end, saves[index + 1]?.end)),
  );
  return {
    ends: earlier.map(({ end }) => end),
    loops: saves.length > 0 && hasLoop(file, saves[saves.length - 1].offset),
  };
}
