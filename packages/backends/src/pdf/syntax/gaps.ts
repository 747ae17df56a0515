// The bytes of a PDF that belong to no object and no cross-reference table. No viewer looks at them.
import type { LocatedBytes } from "../../bytes/parts.ts";
import { commentsIn } from "./content-syntax.ts";

const SPACE = 0x20;
const PERCENT = 0x25;
const CLOSING_BRACKET = 0x3e;
/** Enough for `1234567 65535 ` before `obj`, or for the line end before `endstream`. */
const NEARBY = 24;
const HEADER_END = /(\d+)\s+\d+\s*$/;
const DIRECT_LENGTH = /\/Length\s+(\d+)\s*[/>]/;
/** What belongs between objects: the header, the comment that marks a file as binary, tables and trailers. */
const FRAMEWORK =
  /%PDF-(?:raster-)?[\d.]+|%[\x80-\xff ]{2,}|%%EOF|\bstartxref\s*\d*|\bxref(?:\s+\d+ \d+\b)?|\d{10} \d{5} [fn](?:\s+\d{1,9} \d{1,9}\b)?|\bend(?:obj|stream)\b/g;
const TRAILER = /\btrailer\s*<<.*?>>\s*(?=startxref|%%EOF|$)/gs;
/** A longer gap is no table, and is taken as it is. */
const MAX_TABLE = 2 ** 28;

interface Definition {
  number: number;
  start: number;
  /** Where its dictionary, or its whole value, ends. */
  valueEnd: number;
  end: number;
}

function streamKeywordIn(file: Buffer, from: number, to: number): number {
  const body = file.subarray(from, to);
  for (let at = body.indexOf("stream"); at >= 0; at = body.indexOf("stream", at + 1)) {
    let before = at - 1;
    while (body[before] <= SPACE) before--;
    if (body[before] === CLOSING_BRACKET) return from + at;
  }
  return -1;
}

/** A stream's data may itself be a PDF, with keywords of its own. */
function streamEnd(file: Buffer, dictionary: number, keyword: number): number {
  const data = keyword + "stream".length;
  const stated = data + Number(DIRECT_LENGTH.exec(file.toString("latin1", dictionary, keyword))?.[1] ?? 0);
  if (file.subarray(stated, stated + NEARBY).includes("endstream")) return stated;
  const isPdf = file.subarray(data, data + NEARBY).includes("%PDF-");
  return Math.max(
    data,
    file.indexOf("endstream", isPdf ? Math.max(data, file.indexOf("%%EOF", data)) : data),
  );
}

function* definitionsIn(file: Buffer): Generator<Definition> {
  let from = 0;
  for (let at = file.indexOf("obj"); at >= 0; at = file.indexOf("obj", Math.max(from, at + 1))) {
    const header = HEADER_END.exec(file.toString("latin1", Math.max(from, at - NEARBY), at));
    if (!header) continue;
    let closing = file.indexOf("endobj", at);
    if (closing < 0) return;
    const keyword = streamKeywordIn(file, at, closing);
    const valueEnd = keyword < 0 ? closing : keyword;
    if (keyword >= 0) closing = file.indexOf("endobj", streamEnd(file, at, keyword));
    from = closing < 0 ? file.length : closing + "endobj".length;
    yield { number: Number(header[1]), start: at - header[0].length, valueEnd, end: from };
  }
}

function leftoverOf(gap: Buffer): string {
  if (gap.length > MAX_TABLE) return "";
  const text = gap.toString("latin1").replace(TRAILER, (trailer) => commentsIn(trailer).join("\n"));
  return text.replace(FRAMEWORK, "").trim();
}

export interface Gaps {
  data: LocatedBytes[];
  /** The objects that one save defines twice. An engine reads only the last definition. */
  shadowed: number[];
}

export function findGaps(file: Buffer): Gaps {
  const between = new Set<string>();
  const shadowed = new Set<number>();
  const defined = new Map<number, Buffer>();
  const header = Math.max(0, file.indexOf("%PDF-"));
  let reached = header;
  for (const { number, start, valueEnd, end } of definitionsIn(file)) {
    const gap = file.subarray(reached, start);
    if (gap.some((byte) => byte > SPACE)) {
      between.add(leftoverOf(gap));
      if (gap.includes("startxref")) defined.clear();
    }
    const value = file.subarray(start, valueEnd);
    if (value.includes(PERCENT))
      for (const comment of commentsIn(value.toString("latin1"))) between.add(comment);
    const object = file.subarray(start, end);
    if (defined.get(number)?.equals(object) === false) shadowed.add(number);
    defined.set(number, object);
    reached = end;
  }
  const mark = file.lastIndexOf("%%EOF");
  const end = mark < reached ? file.length : mark + "%%EOF".length;
  between.add(leftoverOf(file.subarray(reached, end)));
  const lineEnd = /^\s*/.exec(file.toString("latin1", end, end + NEARBY))?.[0].length ?? 0;
  const data = [
    { location: "the data before the start of the file", bytes: file.subarray(0, header) },
    ...Array.from(between, (text) => ({
      location: "the data between objects",
      bytes: Buffer.from(text, "latin1"),
    })),
    { location: "the data after the end of the file", bytes: file.subarray(end + lineEnd) },
  ];
  // The file's bytes may lie in an engine's memory, so these are copies.
  return { data: data.map((gap) => ({ ...gap, bytes: Buffer.from(gap.bytes) })), shadowed: [...shadowed] };
}
