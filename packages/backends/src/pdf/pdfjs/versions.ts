import type { OpenOptions } from "@redact-audit/core/model/backend";
import type { Version, Versions } from "../objects/version.ts";
import { WarningLog } from "./internals/engine/engine-warnings.ts";
import { withLock } from "./internals/engine/mutex.ts";
import type { Dict, XRef } from "./internals/engine/parser-types.ts";
import { PdfFile } from "./internals/file/file.ts";
import { readStream } from "./internals/file/read-stream.ts";
import { contentPage, orphanPage, picturePage } from "./internals/file/remnants.ts";
import { readPage } from "./internals/page/page.ts";

/** Keeps the present version of a file open, and one other at a time. All share its bytes. */
export class PdfjsVersions implements Versions {
  readonly bytes: Uint8Array;
  readonly #present: PdfFile;
  readonly #options: OpenOptions;
  #other?: { key: object; file: PdfFile };

  constructor(bytes: Uint8Array, present: PdfFile, options: OpenOptions) {
    this.bytes = bytes;
    this.#present = present;
    this.#options = options;
  }

  present(): Version {
    return this.#version("", () => this.#present);
  }

  revision(number: number, length: number): Version {
    return this.#version(`revision ${number}`, this.#opener(this.bytes.subarray(0, length), false));
  }

  repaired(): Version {
    return this.#version("", this.#opener(this.bytes, true));
  }

  #opener(bytes: Uint8Array, repair: boolean): () => PdfFile {
    const open = (): PdfFile => {
      if (this.#other?.key !== open)
        this.#other = { key: open, file: new PdfFile(bytes, this.#options.password, repair) };
      return this.#other.file;
    };
    return open;
  }

  #version(name: string, open: () => PdfFile): Version {
    const { limits } = this.#options;
    const draw = (make: (xref: XRef) => Dict) => readPage(open, ({ xref }) => ({ dict: make(xref) }), limits);
    return {
      name,
      open,
      page: (number) => readPage(open, ({ pages }) => pages[number - 1], limits),
      drawPicture: (number, placement, withoutMask) =>
        draw((xref) => picturePage(xref, number, placement, withoutMask)),
      drawPage: (number) => draw((xref) => orphanPage(xref, number)),
      drawContent: (number, contentHost) => draw((xref) => contentPage(xref, number, contentHost)),
      readStream: (number) =>
        withLock(new WarningLog(limits), async () => readStream(open().xref, number, limits)),
    };
  }
}
