import type { BackendPage, OpenOptions } from "@redact-audit/core/model/backend";
import type { PDFDocument } from "mupdf";
import { readingWith } from "../objects/object-model.ts";
import type { Version, Versions } from "../objects/version.ts";
import { objects } from "./internals/object-model.ts";
import { readStream } from "./internals/streams.ts";
import { layersOff } from "./layers.ts";
import { Nesting } from "./nesting.ts";
import { openPdf } from "./open-pdf.ts";
import { MupdfPage } from "./page.ts";
import { contentEntries, pageEntries, pictureEntries } from "./remnants.ts";

/** Put after a file, this makes mupdf search for objects by their headers, whatever the tables say. */
const BROKEN_END = Buffer.from("\nstartxref\n0\n%%EOF\n");

const LETTER = [0, 0, 612, 792];

/** Keeps the objects of one version of a file in memory at a time. All share its bytes. */
export class MupdfVersions implements Versions {
  readonly bytes: Uint8Array;
  readonly #options: OpenOptions;
  #open?: { version: Version; document: PDFDocument };

  constructor(bytes: Uint8Array, options: OpenOptions) {
    this.bytes = bytes;
    this.#options = options;
  }

  present(): Version {
    return this.#version("", [this.bytes]);
  }

  revision(number: number, length: number): Version {
    return this.#version(`revision ${number}`, [this.bytes.subarray(0, length)]);
  }

  repaired(): Version {
    return this.#version("", [this.bytes, BROKEN_END]);
  }

  close(): void {
    this.#open?.document.destroy();
    this.#open = undefined;
  }

  #version(name: string, parts: Uint8Array[]): Version {
    const { password, limits } = this.#options;
    const open = (): PDFDocument => {
      if (this.#open?.version === version) return this.#open.document;
      this.close();
      this.#open = { version, document: openPdf({ parts }, password) };
      return this.#open.document;
    };
    const page = async (number: number): Promise<BackendPage> => {
      const document = open();
      new Nesting(limits).check(document.findPage(number - 1));
      return new MupdfPage(document, number, layersOff(document), limits);
    };
    const append = (entries: object): Promise<BackendPage> => {
      const document = open();
      document.insertPage(-1, document.addObject({ Type: "Page", MediaBox: LETTER, ...entries }));
      return page(document.countPages());
    };
    const version: Version = {
      name,
      open,
      page,
      drawPicture: async (number, placement, withoutMask) =>
        append(pictureEntries(open(), number, placement, withoutMask)),
      drawPage: async (number) => append(pageEntries(open(), number)),
      drawContent: async (number, contentHost) => append(contentEntries(open(), number, contentHost)),
      readStream: async (number) =>
        readingWith(objects, () =>
          objects.withReference(open(), number, (stream) => readStream(stream, limits)),
        ),
    };
    return version;
  }
}
