import type { Limits } from "@redact-audit/core/model/limits";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { BROKEN_STREAM, Complaints } from "./complaints.ts";
import { fetchNumber } from "./cross-references.ts";
import { parser } from "./engine.ts";
import type { XRef } from "./parser-types.ts";
import { hearing } from "./turns.ts";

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
  const complaints = new Complaints(limits);
  let bytes: Uint8Array = new Uint8Array();
  hearing(complaints, () => {
    // A stream is fetched afresh, as that is when pdf.js complains of its filters.
    const stream = fetchNumber(xref, number, isClearMetadata(xref, number));
    try {
      if (stream instanceof parser.BaseStream && !stream.isImageStream) bytes = stream.getBytes();
    } catch {
      complaints.add(BROKEN_STREAM);
    }
  });
  const pastLimit = complaints.problems.find((problem) => problem.includes("inflatedMegabytes"));
  if (pastLimit) throw new UnreadableError(pastLimit);
  if (complaints.problems.length > 0) onDamage?.();
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
