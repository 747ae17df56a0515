import type { OpenOptions } from "@redact-audit/core/model/backend";
import { type Problem, prefixed } from "@redact-audit/core/model/finding";
import type { Limits } from "@redact-audit/core/model/limits";
import type { DocumentText } from "@redact-audit/core/model/stores";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { Parts, type Place } from "../../bytes/parts.ts";
import { DAMAGED_STREAM, loopIn } from "../syntax/reasons.ts";
import {
  type Address,
  get,
  isStream,
  model,
  type ObjectFile,
  pagesOf,
  resolve,
  trailerOf,
} from "./object-model.ts";
import type { Role } from "./stream-roles.ts";

export type { Place };

/** Where an annotation lies, and of what kind it is. */
export type Anchor = Pick<DocumentText, "bbox" | "subtype">;

/** What one version of a file holds beyond its pages, as the readers in this folder gather it. */
export class Inventory {
  readonly document: ObjectFile;
  readonly root: Address;
  readonly pages: Address[];
  readonly parts: Parts;
  /** What each stream that has been reached is for, by its number. */
  readonly roles = new Map<number, Role>();
  /** The subset fonts, with the numbers of their objects and of their ToUnicode maps. */
  readonly subsetFonts: { name: string; owner: number; map: number }[] = [];
  /** Names that read like words, each with where it was first found. */
  readonly names = new Map<string, string>();
  readonly problems: Problem[] = [];
  /** The places of the dictionaries that a user knows by a better name than their number. */
  readonly places = new Map<Address, Place>();
  /** The annotations of the pages. */
  readonly anchors = new Map<Address, Anchor>();
  /** Strings that are not listed: they have been already, or `page.annotations` gives them. */
  readonly taken = new Set<Address>();
  /** The texts that `page.annotations` gives. */
  readonly onPages: DocumentText[] = [];
  /** The numbers of the streams of embedded files. */
  readonly files = new Set<number>();
  /** The numbers of the objects that have been reached. */
  readonly reached = new Set<number>();
  /** Those that are referred to but missing from the file. */
  readonly dangling = new Set<number>();
  /** The pages that something leads to, but that are missing from the page tree. */
  readonly droppedPages: number[] = [];
  /** The numbers of the patterns' cells and soft masks that have fonts. A page's model leaves their text out. */
  readonly insets: number[] = [];
  readonly #limits: Limits;
  readonly #pageNumbers: Map<Address, number>;

  constructor(document: ObjectFile, options: OpenOptions) {
    this.parts = new Parts(options);
    this.document = document;
    this.#limits = options.limits;
    this.root = get(trailerOf(document), "Root");
    this.pages = pagesOf(document);
    this.#pageNumbers = new Map(this.pages.map((page, index) => [resolve(page), index + 1]));
  }

  pageNumberOf(page: Address): number | undefined {
    return page ? this.#pageNumbers.get(resolve(page)) : undefined;
  }

  add(place: Place, text: string, label?: string): void {
    this.parts.addText(place, text, label);
  }

  /**
   * As much of a stream as can be read. What cannot is reported as a problem at `location`. Damage to
   * a page's content is not, since the page reports that itself.
   */
  read(stream: Address, location: string, { isContent = false } = {}): Buffer {
    const note = (problem: Problem): unknown => this.problems.push(prefixed(`In ${location}: `, problem));
    const onDamage = (): unknown => isContent || note(DAMAGED_STREAM);
    try {
      if (isStream(stream)) return model.readStream(stream, this.#limits, onDamage);
    } catch (error) {
      note(error instanceof UnreadableError ? { code: error.code, reason: error.message } : DAMAGED_STREAM);
    }
    return Buffer.alloc(0);
  }

  /**
   * The nodes of a tree, parents first. A node that comes up twice is skipped, and where it is its own
   * ancestor the tree is cut short, which is a problem.
   */
  nodesOf(top: Address, childrenOf: (node: Address) => Address[], what: string): Address[] {
    const nodes = new Set<Address>();
    const ancestors = new Set<Address>();
    const pending = [{ node: resolve(top), isLeaving: false }];
    for (let step = pending.pop(); step; step = pending.pop()) {
      const { node, isLeaving } = step;
      if (isLeaving) ancestors.delete(node);
      else if (ancestors.has(node)) this.problems.push(loopIn(what));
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
}
