import { UnreadableError } from "@redact-audit/core/model/unreadable";
import {
  get,
  isPage,
  numericValue,
  type ObjectFile,
  pagesOf,
  readingWith,
  resolve,
  trailerOf,
} from "../../../objects/object-model.ts";
import { DAMAGED_FILE, MISSING_PAGE, PAGE_TREE_LOOP } from "../../../syntax/reasons.ts";
import { Assets } from "../assets/assets.ts";
import type { Layers } from "../engine/display-types.ts";
import { display, parser } from "../engine/engine.ts";
import type { PdfDocument, PdfPage, XRef } from "../engine/parser-types.ts";
import { numbersOf, wasRepaired } from "./cross-references.ts";
import { Objects } from "./object-model.ts";
import { openPdf } from "./open-pdf.ts";

/** pdf.js keeps every font that it has loaded, and a merged file has new ones on every page. */
const PAGES_BETWEEN_CLEANUPS = 100;

/** PDF allows no higher number. One stray header could otherwise make us count to billions. */
const LAST_OBJECT = 8_388_607;

export interface PageEntry {
  dict: unknown;
  ref?: unknown;
}

/** One version of a file, and what its pages share. Create and use it inside `withLock`. */
export class PdfFile implements ObjectFile {
  readonly document: PdfDocument;
  readonly xref: XRef;
  readonly layers: Layers;
  readonly assets = new Assets();
  /** pdf.js's own list trusts `/Count` and a linearized file's hints, either of which can hide a page. */
  readonly pages: PageEntry[];
  /** How many pages the file says that it has. */
  readonly claimedPages: number;
  #pagesRead = 0;

  constructor(bytes: Uint8Array, password: string | undefined, repair = false) {
    this.document = openPdf(bytes, password, repair);
    this.xref = this.document.xref;
    this.layers = new display.OptionalContentConfig(this.document.catalog.optionalContentConfig);
    const objects = new Objects();
    let reason = DAMAGED_FILE;
    const onLoop = (): void => {
      reason = PAGE_TREE_LOOP;
    };
    this.pages = readingWith(objects, () =>
      pagesOf(this, onLoop).map((page) => ({
        dict: isPage(page) && objects.rawValue(resolve(page)),
        ref: objects.rawValue(page),
      })),
    );
    this.claimedPages = readingWith(objects, () =>
      numericValue(get(trailerOf(this), "Root", "Pages", "Count")),
    );
    if (this.pages.length === 0) throw new UnreadableError(reason);
  }

  countObjects(): number {
    return numbersOf(this.xref).reduce((count, number) => (number > LAST_OBJECT ? count : number + 1), 0);
  }

  wasRepaired(): boolean {
    return wasRepaired(this.xref);
  }

  async pageOf(entry: PageEntry | undefined): Promise<PdfPage> {
    if (!(entry?.dict instanceof parser.Dict)) throw new UnreadableError(MISSING_PAGE);
    const { document, xref } = this;
    if (++this.#pagesRead % PAGES_BETWEEN_CLEANUPS === 0) await document.cleanup();
    return new parser.Page({
      ...document.catalog,
      xref,
      pdfManager: document.pdfManager,
      globalIdFactory: document._globalIdFactory,
      pageIndex: this.#pagesRead,
      pageDict: entry.dict,
      ref: entry.ref instanceof parser.Ref ? entry.ref : parser.Ref.get(0, 0),
    });
  }
}
