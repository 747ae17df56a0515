import { brotliDecompressSync, constants, inflateRawSync } from "node:zlib";
import { pastLimit } from "@redact-audit/core/model/limits";
import { BROKEN_STREAM, STOPPED } from "./complaints.ts";
import { parser } from "./engine.ts";
import { currentLimits, lose } from "./turns.ts";

const MEGABYTE = 2 ** 20;
const ZLIB_HEADER = 2;

const mostBytes = (): number => Math.ceil(currentLimits().inflatedMegabytes * MEGABYTE);

function stop(): never {
  lose(pastLimit("inflatedMegabytes", currentLimits(), "What a stream inflates to"));
  throw new Error(STOPPED);
}

/** Some producers get the checksum wrong, which loses nothing, so it is not read. */
function inflate(bytes: Uint8Array, finishFlush = constants.Z_FINISH): Uint8Array {
  return inflateRawSync(bytes.subarray(ZLIB_HEADER), { maxOutputLength: mostBytes(), finishFlush });
}

/** As much as can be had, or nothing where pdf.js's own decoder may get further. */
function decompress(decode: () => Uint8Array, salvage?: () => Uint8Array | null): Uint8Array | null {
  try {
    // A copy, as pdf.js would take a Buffer's `slice` for one.
    return new Uint8Array(decode());
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE") stop();
    lose(BROKEN_STREAM);
    return salvage?.() ?? null;
  }
}

/** Left to itself, pdf.js inflates without bound, and ends a damaged stream without a word. */
export function guardStreams(): void {
  const { prototype } = parser.DecodeStream;
  const { ensureBuffer } = prototype;
  prototype.ensureBuffer = function (requested) {
    return requested > mostBytes() ? stop() : ensureBuffer.call(this, requested);
  };
  prototype.asyncGetBytesFromDecompressionStream = async function (format) {
    const { stream } = this;
    stream.reset();
    const compressed = (stream.isAsync && (await stream.asyncGetBytes())) || stream.getBytes();
    const decompressed =
      format === "brotli"
        ? decompress(() => brotliDecompressSync(compressed, { maxOutputLength: mostBytes() }))
        : decompress(
            () => inflate(compressed),
            () => decompress(() => inflate(compressed, constants.Z_SYNC_FLUSH)),
          );
    return { decompressed, compressed };
  };
}
