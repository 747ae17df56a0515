import type { Limits } from "@redact-audit/core/model/limits";
import type { DocumentText } from "@redact-audit/core/model/stores";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import {
  type Address,
  get,
  isStream,
  model,
  type ObjectFile,
  pagesOf,
  resolve,
  trailerOf,
} from "./objects.ts";

const DAMAGED_STREAM = "A stream is damaged, and could not be decoded whole.";

/** What the texts of one bookmark, comment or the like have in common. */
export type Place = Omit<DocumentText, "text">;

/** What one version of a file holds beyond its pages, as the readers in this folder gather it. */
export class Inventory {
  readonly document: ObjectFile;
  readonly root: Address;
  readonly pages: Address[];
  readonly texts: DocumentText[] = [];
  readonly problems = new Set<string>();
  /** The places of the dictionaries that a user knows by a better name than their number. */
  readonly places = new Map<Address, Place>();
  /** Strings that are not listed: they have been already, or `page.annotations` gives them. */
  readonly taken = new Set<Address>();
  /** The texts that `page.annotations` gives. */
  readonly onPages: DocumentText[] = [];
  /** The numbers of the streams of embedded files. */
  readonly files = new Set<number>();
  /** The numbers of the objects that have been come to. */
  readonly reached = new Set<number>();
  /** Those of them that the file does not have. */
  readonly dangling = new Set<number>();
  /** The pages that something leads to, and that the page tree has lost. */
  readonly droppedPages: number[] = [];
  /** The numbers of the patterns' cells and soft masks that have fonts. A page's model leaves their text out. */
  readonly insets: number[] = [];
  readonly #limits: Limits;
  readonly #pageNumbers: Map<Address, number>;

  constructor(document: ObjectFile, limits: Limits) {
    this.document = document;
    this.#limits = limits;
    this.root = get(trailerOf(document), "Root");
    this.pages = pagesOf(document);
    this.#pageNumbers = new Map(this.pages.map((page, index) => [resolve(page), index + 1]));
  }

  pageNumberOf(page: Address): number | undefined {
    return page ? this.#pageNumbers.get(resolve(page)) : undefined;
  }

  add(place: Place, text: string, label = place.label): void {
    if (/[\p{L}\p{N}]/u.test(text)) this.texts.push({ ...place, text, ...(label && { label }) });
  }

  /**
   * As much of a stream as can be read. What cannot is a problem, in the name of `location`. Damage to
   * a page's content is not, as the page itself tells of that.
   */
  read(stream: Address, location: string, { isContent = false } = {}): Buffer {
    const note = (problem: string): unknown => this.problems.add(`In ${location}: ${problem}`);
    const onDamage = (): unknown => isContent || note(DAMAGED_STREAM);
    try {
      if (isStream(stream)) return model.readStream(stream, this.#limits, onDamage);
    } catch (error) {
      note(error instanceof UnreadableError ? error.message : DAMAGED_STREAM);
    }
    return Buffer.alloc(0);
  }

  /**
   * The nodes of a tree, parents first. A node that comes up twice is passed over, and where it is its own
   * ancestor the tree is cut short, which is a problem.
   */
  nodesOf(top: Address, childrenOf: (node: Address) => Address[], what: string): Address[] {
    const nodes = new Set<Address>();
    const ancestors = new Set<Address>();
    const pending = [{ node: resolve(top), isLeaving: false }];
    for (let step = pending.pop(); step; step = pending.pop()) {
      const { node, isLeaving } = step;
      if (isLeaving) ancestors.delete(node);
      else if (ancestors.has(node)) this.noteLoop(what);
      else if (node && !nodes.has(node)) {
        nodes.add(node);
        ancestors.add(node);
        pending.push({ node, isLeaving: true });
        for (const child of childrenOf(node).reverse())
          pending.push({ node: resolve(child), isLeaving: false });
      }
    }
    return [...nodes];
  }

  noteLoop(what: string): void {
    this.problems.add(`${what} runs in a loop, and was cut short there. Save the file again to mend it.`);
  }
}
