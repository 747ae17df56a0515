import type { Limits } from "@redact-audit/core/model/limits";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { type Address, get, nameOf, numericValue, oneOrMany } from "../../objects/object-model.ts";
import { inflatesPastLimit, maxStreamBytes, streamTooLarge } from "../../syntax/decompression-limit.ts";
import { decodeOuterFilters } from "../../syntax/outer-filters.ts";
import { wasm } from "./engine.ts";

function take(buffer: number): Buffer {
  const start = wasm._wasm_buffer_get_data(buffer);
  const bytes = Buffer.from(wasm.HEAPU8.subarray(start, start + wasm._wasm_buffer_get_len(buffer)));
  wasm._wasm_drop_buffer(buffer);
  return bytes;
}

/** A stream's decoded data. It throws an `UnreadableError` past the limit `inflatedMegabytes`. */
export function readStream(reference: Address, limits: Limits): Buffer {
  // mupdf takes no limit and its memory never shrinks, so zlib tries the decrypted stream first.
  const times = oneOrMany(get(reference, "Filter")).filter((filter) => /^Fl/.test(nameOf(filter))).length;
  const readRaw = (): Buffer => take(wasm._wasm_pdf_load_raw_stream(reference));
  const isTooLarge = inflatesPastLimit(numericValue(get(reference, "Length")), times, readRaw, limits);
  const data = isTooLarge ? undefined : take(wasm._wasm_pdf_load_stream(reference));
  if (data && data.length <= maxStreamBytes(limits)) return data;
  throw new UnreadableError(streamTooLarge(limits));
}

/** mupdf decodes all of a stream's filters or none. */
export function readImageFile(reference: Address, limits: Limits): Buffer | undefined {
  const outer = oneOrMany(get(reference, "Filter")).slice(0, -1).map(nameOf);
  try {
    return decodeOuterFilters(take(wasm._wasm_pdf_load_raw_stream(reference)), outer, maxStreamBytes(limits));
  } catch {
    return undefined;
  }
}
