import { brotliDecompressSync, constants, inflateRawSync, inflateSync } from "node:zlib";
import { maxStreamBytes, streamTooLarge } from "../../../syntax/decompression-limit.ts";
import { DAMAGED_IMAGE, DAMAGED_STREAM } from "../../../syntax/reasons.ts";
import { endsWithFlush } from "../../../syntax/unclosed-stream.ts";
import { parser } from "../engine/engine.ts";
import { STOPPED } from "../engine/engine-warnings.ts";
import { currentLimits, logProblem } from "../engine/mutex.ts";
import type { DecodeStream, Dict, Stream } from "../engine/parser-types.ts";

/** pdf.js has read a stream's own header before we get the data. */
const ZLIB_HEADER = Buffer.from([0x78, 0x9c]);
/** In bytes: the checksum, and the line ends of a length that was counted loosely. */
const MAX_TRAILING = 16;
const FONT_PROGRAMS = ["Type1C", "CIDFontType0C", "OpenType"];

function stop(): never {
  logProblem(streamTooLarge(currentLimits()));
  throw new Error(STOPPED);
}

/** Undefined if the data is damaged. */
function attempt<T>(decode: (options: { maxOutputLength: number }) => T): T | undefined {
  try {
    return decode({ maxOutputLength: maxStreamBytes(currentLimits()) });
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

/** Another font or color profile replaces a damaged one, which loses no content. */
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
    // Some producers get the checksum wrong, which loses nothing. But damage can also look like an early end.
    const isEarly = bytes.length - whole.engine.bytesWritten > MAX_TRAILING;
    if (isEarly && !attempt((options) => inflateSync(Buffer.concat([ZLIB_HEADER, bytes]), options)))
      onDamage();
    return whole.buffer;
  }
  if (!endsWithFlush(bytes) || !inflateStart(bytes)) onDamage();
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
    const data = decode(this.stream.getBytes(), () => isReplaceable(this.dict) || logProblem(DAMAGED_STREAM));
    // A copy, because pdf.js expects `slice` to copy, and a Buffer's does not.
    this.buffer = new Uint8Array(data ?? []);
    this.bufferLength = this.buffer.length;
  };
}

/** An image codec reports its own damage. Plain samples that run out would be painted as blank rows. */
function countSamples(prototype: Stream): void {
  const { getImageData } = prototype;
  prototype.getImageData = async function (length, options) {
    const data = await getImageData.call(this, length, options);
    if (!this.isImageStream && data.length < length) logProblem(DAMAGED_IMAGE);
    return data;
  };
}

/** By default, pdf.js inflates without a limit, and silently ends a damaged stream. */
export function guardStreams(): void {
  const { prototype } = parser.DecodeStream;
  const { ensureBuffer } = prototype;
  prototype.ensureBuffer = function (requested) {
    return requested > maxStreamBytes(currentLimits()) ? stop() : ensureBuffer.call(this, requested);
  };
  countSamples(parser.BaseStream.prototype);
  countSamples(prototype);
  decodeWith(parser.FlateStream.prototype, decodeFlate);
  decodeWith(parser.BrotliStream.prototype, decodeBrotli);
}
