import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { errorAt, type Place } from "@redact-audit/core/config/usage-error";
import { decodeText } from "../files/decode.ts";
import { causeOf } from "../files/system-error.ts";

/** A path as reports and errors show it: relative to the working directory, if it is inside it. */
export function shownPath(file: string): string {
  const relative = path.relative(process.cwd(), file);
  return relative.split(path.sep)[0] === ".." ? file : relative || ".";
}

/** Resolves a path that someone typed into a file. One written on Windows must mean the same in CI. */
export function resolveWritten(folder: string, written: string): string {
  const literal = path.resolve(folder, written);
  return written.includes("\\") && !existsSync(literal)
    ? path.resolve(folder, written.replaceAll("\\", "/"))
    : literal;
}

/** Reads a file that the setting at `place` names. */
function readNamedFile(file: string, place: Place): Buffer {
  try {
    return readFileSync(file);
  } catch (error) {
    throw errorAt(place, `${shownPath(file)} cannot be read: ${causeOf(error)}.`);
  }
}

/** How Word, Excel, RTF and PDF files begin. Read as a list, one would match nothing and pass every file. */
const NOT_PLAIN_TEXT = ["PK\x03\x04", "\xd0\xcf\x11\xe0", "{\\rtf", "%PDF-"];

/** The lines of each list that has been read, by its path. */
export type Lists = Map<string, string[]>;

/** Reads a text file's lines, unless `lists` has them: a pipe can be read only once. */
export function readLines(file: string, place: Place, lists: Lists): string[] {
  const known = lists.get(file);
  if (known) return known;
  const bytes = readNamedFile(file, place);
  const lines = decodeText(bytes).split("\n");
  const isOtherFormat = NOT_PLAIN_TEXT.some((start) => bytes.toString("latin1", 0, start.length) === start);
  if (isOtherFormat || lines.some((line) => line.includes("\0"))) {
    throw errorAt(place, `${shownPath(file)} is not plain text. Save it as UTF-8, with one entry per line.`);
  }
  lists.set(file, lines);
  return lines;
}

/** Reads a list with one entry per line. Blank lines are kept, so that an index gives the line. */
export const readList = (file: string, place: Place, lists: Lists): string[] =>
  readLines(file, place, lists).map((line) => line.trim());
