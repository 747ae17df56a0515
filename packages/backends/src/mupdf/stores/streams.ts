import { constants, inflateSync } from "node:zlib";
import { type Limits, MEGABYTE, pastLimit } from "@redact-audit/core/model/limits";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { FLATE_RATIO } from "../../inflation.ts";
import { type Address, get, nameOf, numericValue, oneOrMany } from "../../stores/objects.ts";
import { wasm } from "../engine.ts";

function take(buffer: number): Buffer {
  const start = wasm._wasm_buffer_get_data(buffer);
  const bytes = Buffer.from(wasm.HEAPU8.subarray(start, start + wasm._wasm_buffer_get_len(buffer)));
  wasm._wasm_drop_buffer(buffer);
  return bytes;
}

/** A stream as the file stores it, but decrypted. */
const readRawStream = (reference: Address): Buffer => take(wasm._wasm_pdf_load_raw_stream(reference));

/** mupdf takes no limit and its memory never shrinks, so zlib tries a large stream first. */
function inflatesPast(reference: Address, most: number): boolean {
  const filters = oneOrMany(get(reference, "Filter")).map(nameOf);
  if (numericValue(get(reference, "Length")) * FLATE_RATIO ** filters.length <= most) return false;
  let data = readRawStream(reference);
  try {
    for (const filter of filters) {
      if (filter !== "FlateDecode" && filter !== "Fl") break;
      data = inflateSync(data, { maxOutputLength: most, finishFlush: constants.Z_SYNC_FLUSH });
    }
    return false;
  } catch (error) {
    // Damage is for mupdf to judge, as it reads on where zlib stops.
    return error instanceof RangeError;
  }
}

/** A stream's decoded data. It throws an `UnreadableError` past the limit `inflatedMegabytes`. */
export function readStream(reference: Address, limits: Limits): Buffer {
  const most = Math.ceil(limits.inflatedMegabytes * MEGABYTE);
  const data = inflatesPast(reference, most) ? undefined : take(wasm._wasm_pdf_load_stream(reference));
  if (data && data.length <= most) return data;
  throw new UnreadableError(pastLimit("inflatedMegabytes", limits, "A stream"));
}
