import { createHash } from "node:crypto";
import { constants, open } from "node:fs/promises";
import type { Limits } from "@redact-audit/analysis/plugin";
import { checkSize } from "./read.ts";

/** Shared storage is slow to answer, so several files are read at once. */
const LANES = 8;
const CHUNK_BYTES = 2 ** 18;

async function hashFile(file: string, limits: Limits, chunk: Buffer): Promise<string | undefined> {
  const handle = await open(file, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const stats = await handle.stat();
    if (!stats.isFile()) return undefined;
    checkSize(stats.size, limits);
    const hash = createHash("sha256");
    for (let left = stats.size; left > 0; ) {
      const { bytesRead } = await handle.read(chunk);
      if (bytesRead === 0) break;
      hash.update(chunk.subarray(0, bytesRead));
      left -= bytesRead;
    }
    return hash.digest("hex");
  } finally {
    await handle.close();
  }
}

/** Hashes files a few at a time, in memory that does not depend on their size. */
export class Hasher {
  readonly #lanes = Array.from({ length: LANES }, () => ({
    chunk: Buffer.allocUnsafe(CHUNK_BYTES),
    last: Promise.resolve<string | undefined>(undefined),
  }));
  #count = 0;

  /** Resolves to undefined for a file that cannot be read, or is too large. */
  sha256(file: string, limits: Limits): Promise<string | undefined> {
    const lane = this.#lanes[this.#count++ % LANES];
    lane.last = lane.last.then(() => hashFile(file, limits, lane.chunk)).catch(() => undefined);
    return lane.last;
  }
}
