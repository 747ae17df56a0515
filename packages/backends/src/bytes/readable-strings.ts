import { asBuffer } from "./buffer.ts";

/** Shorter runs of printable characters occur by chance in any binary data. */
const PRINTABLE_RUN = /(?:[ -~\xc0-\xff\t\r\n]\0){5,4096}|[ -~\t\r\n]{7,4096}/g;

/** The distinct runs of ASCII and UTF-16 text in bytes whose structure is not read, one to a line. */
export function readableStrings(parts: readonly Uint8Array[]): string {
  const found = new Set<string>();
  for (const bytes of parts)
    for (const [run] of asBuffer(bytes).toString("latin1").matchAll(PRINTABLE_RUN))
      found.add(run.replaceAll("\0", ""));
  return [...found].join("\n");
}
