import { brotliDecompressSync, constants, inflateRawSync, inflateSync } from "node:zlib";
import { MEGABYTE, pastLimit } from "@redact-audit/core/model/limits";
import { BROKEN_IMAGE, BROKEN_STREAM, STOPPED } from "./complaints.ts";
import { parser } from "./engine.ts";
import type { DecodeStream, Dict, Stream } from "./parser-types.ts";
import { currentLimits, lose } from "./turns.ts";

/** What a writer leaves when it flushes its data and never closes the stream. A line end may follow. */
const SYNC_FLUSH = Buffer.from([0, 0, 0xff, 0xff]);
/** pdf.js has read a stream's own before we come to it. */
const ZLIB_HEADER = Buffer.from([0x78, 0x9c]);
/** In bytes: the checksum, and the line ends of a length that was counted loosely. */
const MOST_TRAILING = 16;
const FONT_PROGRAMS = ["Type1C", "CIDFontType0C", "OpenType"];

const mostBytes = (): number => Math.ceil(currentLimits().inflatedMegabytes * MEGABYTE);

function stop(): never {
  lose(pastLimit("inflatedMegabytes", currentLimits(), "What a stream inflates to"));
  throw new Error(STOPPED);
}

/** Nothing, where the data is damaged. */
function attempt<T>(decode: (options: { maxOutputLength: number }) => T): T | undefined {
  try {
    return decode({ maxOutputLength: mostBytes() });
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE" ? stop() : undefined;
  }
}

const inflateStart = (bytes: Uint8Array): Buffer | undefined =>
  attempt((options) => inflateRawSync(bytes, { ...options, finishFlush: constants.Z_SYNC_FLUSH }));

/** zlib keeps nothing of a stream with an error in it, so this looks for the longest start without one. */
function salvage(bytes: Uint8Array): Buffer | undefined {
  let best: Buffer | undefined;
  let [good, bad] = [0, bytes.length + 1];
  for (let length = bytes.length; length > good; length = (good + bad) >> 1) {
    const data = inflateStart(bytes.subarray(0, length));
    if (data) [best, good] = [data, length];
    else bad = length;
  }
  return best;
}

/** Another font or colour profile stands in for one that is damaged, which loses no content. */
function isReplaceable(dict: Dict | undefined): boolean {
  const subtype = dict?.get("Subtype");
  if (subtype instanceof parser.Name) return FONT_PROGRAMS.includes(subtype.name);
  return Boolean(dict?.has("Length1") || (dict?.has("N") && !dict.has("First")));
}

/** What zlib gives when it is asked for `info`. */
type Inflated = { buffer: Buffer; engine: { bytesWritten: number } };

function decodeFlate(bytes: Uint8Array, onDamage: () => void): Buffer | undefined {
  const whole = attempt(
    (options) => inflateRawSync(bytes, { ...options, info: true }) as unknown as Inflated,
  );
  if (whole) {
    // Some producers get the checksum wrong, which loses nothing. But damage can also pass for an early end.
    const isEarly = bytes.length - whole.engine.bytesWritten > MOST_TRAILING;
    if (isEarly && !attempt((options) => inflateSync(Buffer.concat([ZLIB_HEADER, bytes]), options)))
      onDamage();
    return whole.buffer;
  }
  const flush = Buffer.from(bytes.subarray(-SYNC_FLUSH.length - 2)).includes(SYNC_FLUSH);
  if (!flush || !inflateStart(bytes)) onDamage();
  return salvage(bytes);
}

function decodeBrotli(bytes: Uint8Array, onDamage: () => void): Buffer | undefined {
  const whole = attempt((options) => brotliDecompressSync(bytes, options));
  if (!whole) onDamage();
  return whole;
}

function decodeWith(prototype: DecodeStream, decode: typeof decodeFlate): void {
  Object.defineProperty(prototype, "isAsync", { value: false });
  // It is decoded all at once, so no room is made for a length that the file only claims.
  prototype.ensureBuffer = function () {
    return this.buffer;
  };
  prototype.getImageData = parser.DecodeStream.prototype.getImageData;
  prototype.readBlock = function () {
    this.eof = true;
    const data = decode(this.stream.getBytes(), () => isReplaceable(this.dict) || lose(BROKEN_STREAM));
    // A copy, as pdf.js would take a Buffer's `slice` for one.
    this.buffer = new Uint8Array(data ?? []);
    this.bufferLength = this.buffer.length;
  };
}

/** An image codec tells of its own damage. Plain samples that run out would be painted as blank rows. */
function countSamples(prototype: Stream): void {
  const { getImageData } = prototype;
  prototype.getImageData = async function (length, options) {
    const data = await getImageData.call(this, length, options);
    if (!this.isImageStream && data.length < length) lose(BROKEN_IMAGE);
    return data;
  };
}

/** Left to itself, pdf.js inflates without bound, and ends a damaged stream without a word. */
export function guardStreams(): void {
  const { prototype } = parser.DecodeStream;
  const { ensureBuffer } = prototype;
  prototype.ensureBuffer = function (requested) {
    return requested > mostBytes() ? stop() : ensureBuffer.call(this, requested);
  };
  countSamples(parser.BaseStream.prototype);
  countSamples(prototype);
  decodeWith(parser.FlateStream.prototype, decodeFlate);
  decodeWith(parser.BrotliStream.prototype, decodeBrotli);
}
