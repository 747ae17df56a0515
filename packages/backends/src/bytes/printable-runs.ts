// The text within binary data, as the `strings` program finds it.
import { isUtf8 } from "node:buffer";

const ONE_BYTE_RUN = /(?:[ -~]|[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}){6,4096}/g;
/** Latin text in UTF-16, of either byte order. */
const TWO_BYTE_RUN = /(?:[ -~\xc0-\xff]\0){4,4096}[ -~]?/g;
/** Compressed data has short printable runs by chance. These are words, or the groups of a number. */
const WRITTEN = /\p{L}\p{Ll}{2,},? \p{L}{2}|\p{Lu}{3,} \p{Lu}{3}|\p{Lu}\p{Ll}{5}|\d{3}[- ]\d{2}|\d{9}/u;

export const looksWritten = (text: string): boolean => WRITTEN.test(text);

function decodeRun(run: string): string {
  const bytes = Buffer.from(run, "latin1");
  return isUtf8(bytes) ? bytes.toString() : run;
}

/** The distinct runs that look written, one to a line. */
export function printableRuns(data: Buffer): string {
  const bytes = data.toString("latin1");
  const runs = [
    ...(bytes.match(ONE_BYTE_RUN) ?? []).map(decodeRun),
    ...(bytes.match(TWO_BYTE_RUN) ?? []).map((run) => run.replaceAll("\0", "")),
  ];
  return [...new Set(runs)].filter(looksWritten).join("\n");
}
