import type { OpenOptions } from "@redact-audit/core/model/backend";
import type { Version, Versions } from "../stores/version.ts";
import { Complaints } from "./complaints.ts";
import { PdfFile } from "./file.ts";
import { readPage } from "./page.ts";
import type { Dict, XRef } from "./parser-types.ts";
import { readStream } from "./read-stream.ts";
import { contentPage, picturePage, strayPage } from "./remnants.ts";
import { inTurn } from "./turns.ts";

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
      drawPicture: (number, placement) => draw((xref) => picturePage(xref, number, placement)),
      drawPage: (number) => draw((xref) => strayPage(xref, number)),
      drawContent: (number, setting) => draw((xref) => contentPage(xref, number, setting)),
      readStream: (number) =>
        inTurn(new Complaints(limits), async () => readStream(open().xref, number, limits)),
    };
  }
}
