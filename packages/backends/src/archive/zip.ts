// Reads a ZIP file in memory. Nothing is written to disk, so an entry's name is only ever text.
import { constants, createInflateRaw, inflateRawSync } from "node:zlib";
import type { Problem } from "@redact-audit/core/model/finding";
import { type Limits, MEGABYTE, pastLimit } from "@redact-audit/core/model/limits";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import yauzl from "yauzl";
import { asBuffer, HEAD_BYTES } from "../bytes/buffer.ts";
import { decodeText } from "../bytes/plain-text.ts";
import { type Budget, budgetOf, shareBudget } from "./budget.ts";

const STORED = 0;
const DEFLATED = 8;
const LOCAL_HEADER = { signature: 0x04034b50, bytes: 30, nameLength: 26, extraLength: 28 };
const DIRECTORY_SIGNATURE = "PK\x01\x02";
/** A data descriptor, which may follow an entry's data, takes at most this many bytes. */
const DESCRIPTOR_BYTES = 24;
/** Enough compressed data to give `HEAD_BYTES`, even after a block's code tables. */
const COMPRESSED_HEAD_BYTES = HEAD_BYTES + 1024;
const CHUNK_BYTES = MEGABYTE / 4;

const DAMAGED: Problem = {
  code: "damaged-archive",
  reason: "The file's ZIP structure is damaged or cut short. Get it again from its source.",
};
const ENCRYPTED: Problem = {
  code: "encrypted",
  reason: "It is encrypted. Unpack the archive with its password, and audit the files.",
};
const UNSUPPORTED: Problem = {
  code: "unsupported-compression",
  reason: "It is compressed by a method that is not supported. Unpack the archive, and audit the files.",
};

/** Where an entry's data lies in the file. One whose local header is missing has none. */
function dataRange(file: Buffer, { relativeOffsetOfLocalHeader: at, compressedSize }: yauzl.Entry) {
  if (at + LOCAL_HEADER.bytes > file.length || file.readUInt32LE(at) !== LOCAL_HEADER.signature) return;
  const fields = [LOCAL_HEADER.nameLength, LOCAL_HEADER.extraLength].map((to) => file.readUInt16LE(at + to));
  const start = at + LOCAL_HEADER.bytes + fields[0] + fields[1];
  return start + compressedSize <= file.length ? { at, start, end: start + compressedSize } : undefined;
}

/** One file in a ZIP. Each way to read it throws an `UnreadableError` if it is locked, damaged or too large. */
export class ZipEntry {
  readonly name: string;
  readonly comment: string;
  /** Its size when decompressed, in bytes. */
  readonly size: number;
  readonly #file: Buffer;
  readonly #entry: yauzl.Entry;
  readonly #limits: Limits;
  readonly #budget: Budget;

  constructor(file: Buffer, entry: yauzl.Entry, limits: Limits, budget: Budget) {
    const { generalPurposeBitFlag, fileNameRaw, extraFields } = entry;
    this.name = yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false);
    this.comment = decodeText(entry.fileCommentRaw);
    this.size = entry.uncompressedSize;
    this.#file = file;
    this.#entry = entry;
    this.#limits = limits;
    this.#budget = budget;
  }

  /** Its first bytes, which are enough to recognize its format. */
  head(): Buffer {
    const data = this.#data();
    if (this.#entry.compressionMethod === STORED) return data.subarray(0, HEAD_BYTES);
    return this.#inflate(data.subarray(0, COMPRESSED_HEAD_BYTES), constants.Z_SYNC_FLUSH).subarray(
      0,
      HEAD_BYTES,
    );
  }

  read(): Buffer {
    const data = this.#data();
    const bytes = this.#entry.compressionMethod === STORED ? data : this.#inflate(data, constants.Z_FINISH);
    if (bytes.length !== this.size) throw new UnreadableError(DAMAGED);
    return shareBudget(bytes, this.#budget);
  }

  /** Its bytes a piece at a time, so that a large entry is never in memory as a whole. */
  async *chunks(): AsyncGenerator<Buffer> {
    if (this.size <= CHUNK_BYTES || this.#entry.compressionMethod === STORED) {
      const bytes = this.read();
      for (let at = 0; at < bytes.length; at += CHUNK_BYTES) yield bytes.subarray(at, at + CHUNK_BYTES);
      return;
    }
    const inflater = createInflateRaw({ chunkSize: CHUNK_BYTES }).end(this.#data());
    let length = 0;
    try {
      for await (const chunk of inflater) {
        length += chunk.length;
        if (length > this.size) break;
        yield chunk;
      }
    } catch {
      throw new UnreadableError(DAMAGED);
    }
    if (length !== this.size) throw new UnreadableError(DAMAGED);
  }

  #data(): Buffer {
    if (this.#entry.isEncrypted()) throw new UnreadableError(ENCRYPTED);
    if (![STORED, DEFLATED].includes(this.#entry.compressionMethod)) throw new UnreadableError(UNSUPPORTED);
    if (this.size > this.#limits.inflatedMegabytes * MEGABYTE)
      throw new UnreadableError(pastLimit("inflatedMegabytes", this.#limits, "Its decompressed size"));
    const range = dataRange(this.#file, this.#entry);
    if (!range) throw new UnreadableError(DAMAGED);
    return this.#file.subarray(range.start, range.end);
  }

  /** The stated size bounds the work, so an entry that lies about it is damaged and not a bomb. */
  #inflate(data: Buffer, finishFlush: number): Buffer {
    try {
      return inflateRawSync(data, { maxOutputLength: Math.max(1, this.size), finishFlush });
    } catch {
      throw new UnreadableError(DAMAGED);
    }
  }
}

export interface Zip {
  /** In the order of the directory, folders too. Two may have the same name. */
  entries: ZipEntry[];
  comment: string;
  /** Whether it has data that no entry accounts for, as a file that was only taken off the list leaves. */
  hasUnlistedData: boolean;
}

function hasUnlistedData(file: Buffer, entries: readonly yauzl.Entry[]): boolean {
  const ranges = entries.flatMap((entry) => dataRange(file, entry) ?? []).sort((a, b) => a.at - b.at);
  const isData = (from: number, to: number): boolean =>
    file.subarray(from + DESCRIPTOR_BYTES, Math.max(0, to)).some((byte) => byte !== 0);
  let reached = 0;
  for (const { at, end } of ranges) {
    if (isData(reached, at)) return true;
    reached = Math.max(reached, end);
  }
  return entries.length > 0 && isData(reached, file.indexOf(DIRECTORY_SIGNATURE, reached, "latin1"));
}

export async function openZip(bytes: Uint8Array, limits: Limits): Promise<Zip> {
  const file = asBuffer(bytes);
  const budget = budgetOf(bytes, limits);
  const listed: yauzl.Entry[] = [];
  try {
    const options = { lazyEntries: true, decodeStrings: false, validateEntrySizes: false };
    const zip = await yauzl.fromBufferPromise(file, options);
    budget.spendEntries(zip.entryCount);
    for await (const entry of zip.eachEntry()) listed.push(entry);
    budget.spendBytes(listed.map((entry) => entry.uncompressedSize));
    return {
      entries: listed.map((entry) => new ZipEntry(file, entry, limits, budget)),
      comment: decodeText(Buffer.from(zip.comment)),
      hasUnlistedData: hasUnlistedData(file, listed),
    };
  } catch (error) {
    throw error instanceof UnreadableError ? error : new UnreadableError(DAMAGED);
  }
}
