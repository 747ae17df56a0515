import type { BackendPage, OpenOptions } from "@redact-audit/core/model/backend";
import type { Buffer as MupdfBuffer, PDFDocument } from "mupdf";
import { readingWith } from "../../stores/objects.ts";
import type { Version, Versions } from "../../stores/version.ts";
import { mupdf } from "../engine.ts";
import { layersOff } from "../layers.ts";
import { Nesting } from "../nesting.ts";
import { openPdf } from "../open-pdf.ts";
import { MupdfPage } from "../page.ts";
import { objects } from "./objects.ts";
import { contentEntries, pageEntries, pictureEntries } from "./remnants.ts";
import { readStream } from "./streams.ts";

/** Put after a file, this sends mupdf looking for objects by their headers, whatever the tables say. */
const BROKEN_END = "\nstartxref\n0\n%%EOF\n";

const LETTER = [0, 0, 612, 792];

/** Keeps one version of a file open at a time, as each is a whole copy in mupdf's memory. */
export class MupdfVersions implements Versions {
  readonly #file: MupdfBuffer;
  readonly #options: OpenOptions;
  #open?: { version: Version; document: PDFDocument };

  constructor(file: MupdfBuffer, options: OpenOptions) {
    this.#file = file;
    this.#options = options;
  }

  /** The file's bytes where they lie. They are good only until mupdf is next called, as its memory may move. */
  get bytes(): Uint8Array {
    return this.#file.asUint8Array();
  }

  present(): Version {
    return this.#version("", () => this.#file.slice(0, this.#file.length));
  }

  revision(number: number, length: number): Version {
    return this.#version(`revision ${number}`, () => this.#file.slice(0, length));
  }

  repaired(): Version {
    return this.#version("", () => {
      const copy = new mupdf.Buffer();
      copy.writeBuffer(this.#file);
      copy.write(BROKEN_END);
      return copy;
    });
  }

  close(): void {
    this.#open?.document.destroy();
    this.#open = undefined;
  }

  #version(name: string, copy: () => MupdfBuffer): Version {
    const { password, limits } = this.#options;
    const open = (): PDFDocument => {
      if (this.#open?.version === version) return this.#open.document;
      this.close();
      const file = copy();
      try {
        this.#open = { version, document: openPdf(file, password) };
        return this.#open.document;
      } finally {
        file.destroy();
      }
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
      drawPicture: async (number, placement) => append(pictureEntries(open(), number, placement)),
      drawPage: async (number) => append(pageEntries(open(), number)),
      drawContent: async (number, setting) => append(contentEntries(open(), number, setting)),
      readStream: async (number) =>
        readingWith(objects, () =>
          objects.withReference(open(), number, (stream) => readStream(stream, limits)),
        ),
    };
    return version;
  }
}
