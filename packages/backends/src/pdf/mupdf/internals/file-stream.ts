import type { Stream } from "mupdf";
import { mupdf } from "./engine.ts";

/** A file's bytes, in one piece or several. They must not change while the file is open. */
export interface FileSource {
  parts: readonly Uint8Array[];
  /** Called for every few kilobytes that mupdf reads. */
  onRead?(): void;
}

type Seek = (id: number, position: number, offset: number, whence: number) => number;

// A damaged file can name a negative offset. mupdf would take that for a download that has not arrived yet.
const hooks = globalThis as unknown as { $libmupdf_stm_seek: Seek };
const seek = hooks.$libmupdf_stm_seek;
hooks.$libmupdf_stm_seek = (...args) => Math.max(0, seek(...args));

/** Lets mupdf read a file where it is. A copy in mupdf's memory would never be given back to the system. */
export function streamOf({ parts, onRead }: FileSource): Stream {
  return new mupdf.Stream({
    fileSize: () => parts.reduce((size, part) => size + part.length, 0),
    read(memory, address, length, position) {
      onRead?.();
      let start = position;
      for (const part of parts) {
        if (start < part.length) {
          const piece = part.subarray(start, start + length);
          memory.set(piece, address);
          return piece.length;
        }
        start -= part.length;
      }
      return 0;
    },
    close() {},
  });
}
