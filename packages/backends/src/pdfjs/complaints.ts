import type { Limits } from "@redact-audit/core/model/limits";

export const BROKEN_STREAM = "A stream is damaged, and part of it could not be decoded.";
export const BROKEN_OBJECT = "An object that it needs is damaged.";
export const BROKEN_IMAGE = "An image is damaged, and could not be decoded whole.";
export const BROKEN_FONT = "A font is damaged, and the text that is set in it could not be read.";
const BROKEN_SYNTAX = "Its content has errors, and part of it could not be interpreted.";

/** The message of the error with which we stop pdf.js at a limit. The limit is reported already. */
export const STOPPED = "Stopped at a limit";

/** What pdf.js says of an XObject that is missing, which loses nothing, and of one that is damaged. */
export const NO_XOBJECT = /XObject should be a stream/;
/** What it says as it goes on with part of a cross-reference table. */
export const BROKEN_TABLE = /\(while reading XRef\)/;
/** Between these operators, one that a reader does not know is to be passed over. */
export const COMPATIBILITY = { begin: "BX", end: "EX" };

const HARMLESS = [new RegExp(STOPPED), NO_XOBJECT, /No shading (resource|object) found/];

/**
 * Which of pdf.js's complaints mean that content was lost. Its own words can quote the document, so
 * each kind has a sentence of ours.
 */
const LOSSES: [RegExp, string][] = [
  [/^(Invalid stream|getContentStream - ignoring|Filter ".*" is not supported)/s, BROKEN_STREAM],
  [/^(Unknown command|Unterminated|ensureStateFont|findDefaultInlineStreamEnd: )/, BROKEN_SYNTAX],
  [/^getOperatorList - ignoring errors/, BROKEN_SYNTAX],
  [
    /^(getOperatorList - ignoring (XObject|Shading)|handleTilingType|parseShading|loadFont - lookup|createGlobals)/,
    BROKEN_OBJECT,
  ],
  [/^(Unable to decode inline image|.* -- ignoring the rest of the image data)/, BROKEN_IMAGE],
];

/** What went wrong while a page, or a file as a whole, was read. */
export class Complaints {
  readonly problems: string[] = [];
  readonly limits: Limits;
  #isLenient = false;
  readonly #clues = new Set<RegExp>();

  constructor(limits: Limits) {
    this.limits = limits;
  }

  /** Notes what `message` means, unless it is a flaw that loses nothing. */
  hear(message: string): void {
    if (message === COMPATIBILITY.begin || message === COMPATIBILITY.end)
      this.#isLenient = message === COMPATIBILITY.begin;
    const words = message.replace(/^Warning: /, "");
    for (const clue of [NO_XOBJECT, BROKEN_TABLE]) if (clue.test(words)) this.#clues.add(clue);
    if (HARMLESS.some((pattern) => pattern.test(words))) return;
    if (this.#isLenient && words.startsWith("Unknown command")) return;
    const loss = LOSSES.find(([pattern]) => pattern.test(words))?.[1];
    if (loss) this.add(loss);
  }

  add(problem: string): void {
    if (!this.problems.includes(problem)) this.problems.push(problem);
  }

  /** Whether pdf.js has said `NO_XOBJECT`, or `BROKEN_TABLE`. */
  heard(clue: RegExp): boolean {
    return this.#clues.has(clue);
  }
}
