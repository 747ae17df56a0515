import { randomUUID } from "node:crypto";
import type { Upload } from "./form.ts";
import { HttpError } from "./http-error.ts";

export const CACHE_MINUTES = 5;
const MOST_UPLOADS = 256;

/** Uploads that a client asked to keep, so that it need not send a large file again for each page. */
export class UploadCache {
  /** The least recently used comes first. */
  readonly #held = new Map<string, { upload: Upload; expiry: NodeJS.Timeout }>();
  readonly #mostBytes: number;
  #bytes = 0;

  constructor(mostBytes: number) {
    this.#mostBytes = mostBytes;
  }

  /** Returns an id that cannot be guessed. */
  put(upload: Upload, id: string = randomUUID()): string {
    for (const oldest of this.#held.keys()) {
      if (this.#bytes + upload.bytes.length <= this.#mostBytes && this.#held.size < MOST_UPLOADS) break;
      this.drop(oldest);
    }
    this.#held.set(id, { upload, expiry: setTimeout(() => this.drop(id), CACHE_MINUTES * 60_000).unref() });
    this.#bytes += upload.bytes.length;
    return id;
  }

  take(id: string): Upload {
    const upload = this.#held.get(id)?.upload;
    if (!upload) throw new HttpError(410, "That upload has expired or was deleted. Send the file again.");
    this.drop(id);
    this.put(upload, id);
    return upload;
  }

  drop(id: string): void {
    const held = this.#held.get(id);
    clearTimeout(held?.expiry);
    this.#bytes -= held?.upload.bytes.length ?? 0;
    this.#held.delete(id);
  }
}
