import { isUtf8 } from "node:buffer";

/** Windows-1252 from 0x80 to 0x9f. Some Node releases decode it as Latin-1, which has controls there. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** In UTF-16, a line break or a space has a zero byte, and always on the same side. */
function utf16Order(bytes: Buffer): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (bytes.length % 2 !== 0 || !bytes.includes(0)) return undefined;
  const zeros = [0, 0];
  for (let index = 0; index < bytes.length; index++) if (bytes[index] === 0) zeros[index % 2]++;
  return zeros[1] >= zeros[0] ? "utf-16le" : "utf-16be";
}

function decodeBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString("utf8");
  return bytes.toString("latin1").replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252[c.charCodeAt(0) - 0x80]);
}

/** Files that were joined have a byte order mark at the start of each part. */
const withoutMarks = (text: string): string => text.replaceAll("\ufeff", "");

/** Text as people save it: UTF-8, UTF-16 with or without its mark, or Windows-1252. Lines end in `\n`. */
export function decodeText(bytes: Buffer): string {
  const order = utf16Order(bytes);
  const text = order ? new TextDecoder(order).decode(bytes) : decodeBytes(bytes);
  return withoutMarks(text).replace(/\r+\n|[\r\u2028\u2029]/g, "\n");
}

/** The lines of a list, trimmed. Blank ones are kept, so that an index gives the line. */
export const decodeLines = (bytes: Buffer): string[] =>
  decodeText(bytes)
    .split("\n")
    .map((line) => line.trim());

/** The paths in a list: one per line, or separated by NULs as `find -print0` and `git -z` write them. */
export function decodePaths(bytes: Buffer): string[] {
  const text = withoutMarks(decodeBytes(bytes));
  // UTF-16 has a NUL beside every Latin letter, and no document's path is one letter long.
  const nulSeparated = text.includes("\0") && !/\0[^\0]\0[^\0]\0/.test(text);
  // Windows Explorer's "Copy as path" puts quotes around each.
  const paths = nulSeparated
    ? text.split("\0")
    : decodeLines(bytes).map((line) => line.replace(/^"(.*)"$/, "$1"));
  return paths.filter((path) => path.trim() !== "");
}
