import type { Limits } from "@redact-audit/core/model/limits";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { streamTooLarge } from "../../../syntax/decompression-limit.ts";
import { DAMAGED_STREAM } from "../../../syntax/reasons.ts";
import { parser } from "../engine/engine.ts";
import { WarningLog } from "../engine/engine-warnings.ts";
import { withLog } from "../engine/mutex.ts";
import type { DecodeStream, XRef } from "../engine/parser-types.ts";
import { fetchNumber } from "./cross-references.ts";

/** An encrypted file may keep its XMP in the clear, and pdf.js would decrypt it into noise. */
function isClearMetadata({ trailer }: XRef, number: number): boolean {
  const [handler, root] = [trailer.get("Encrypt"), trailer.get("Root")];
  if (!(handler instanceof parser.Dict && root instanceof parser.Dict)) return false;
  const metadata = root.getRaw("Metadata");
  return (
    handler.get("EncryptMetadata") === false && metadata instanceof parser.Ref && metadata.num === number
  );
}

/** A stream's decoded data, as far as it goes. It throws an `UnreadableError` past a limit. */
export function readStream(xref: XRef, number: number, limits: Limits, onDamage?: () => void): Buffer {
  const warnings = new WarningLog(limits);
  let bytes: Uint8Array = new Uint8Array();
  withLog(warnings, () => {
    // A stream is fetched afresh, as that is when pdf.js complains of its filters.
    const stream = fetchNumber(xref, number, isClearMetadata(xref, number));
    try {
      if (stream instanceof parser.BaseStream && !stream.isImageStream) bytes = stream.getBytes();
    } catch {
      warnings.add(DAMAGED_STREAM);
    }
  });
  const pastLimit = warnings.problems.find(({ code }) => code === streamTooLarge(limits).code);
  if (pastLimit) throw new UnreadableError(pastLimit);
  if (warnings.problems.length > 0) onDamage?.();
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** What an image's codec is given to decode. */
export function readImageFile(xref: XRef, number: number, limits: Limits): Buffer | undefined {
  return withLog(new WarningLog(limits), () => {
    try {
      return Buffer.from((fetchNumber(xref, number) as DecodeStream).stream.getBytes());
    } catch {
      return undefined;
    }
  });
}
