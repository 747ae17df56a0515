import type { OpenOptions } from "@redact-audit/core/model/backend";
import { pastLimit } from "@redact-audit/core/model/limits";
import type { Remnant } from "@redact-audit/core/model/stores";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { namesUsed } from "./content-syntax.ts";
import { contentOf, readContents, readStructure, type Usage } from "./contents.ts";
import { findDefinitions, findHistory } from "./history.ts";
import { Holdings } from "./holdings.ts";
import { Inventory } from "./inventory.ts";
import {
  get,
  isStream,
  nameOf,
  numberOf,
  numericValue,
  type ObjectFile,
  resolve,
  trailerOf,
  withReference,
} from "./objects.ts";
import { Orphans } from "./orphans.ts";
import { findPlaces } from "./places.ts";
import { pictureRemnant, strayContent } from "./remnants.ts";
import { changedPages, pageStreamsOf, revisedPages } from "./revised-pages.ts";
import type { Version, Versions } from "./version.ts";
import { Walk } from "./walk.ts";

/** Each is read whole. A contract that has gone round for signatures has a few dozen. */
const MOST_REVISIONS = 200;
const MEGAPIXEL = 1e6;

/** Lists all that a version's trailer leads to. Of an earlier one, only the `changed` pages can have other content. */
function readReachable(inventory: Inventory, changed?: ReadonlySet<number>): Usage {
  findPlaces(inventory);
  const usage = readContents(inventory, changed);
  if (!changed) readStructure(inventory);
  new Walk(inventory, "object").from(trailerOf(inventory.document));
  return usage;
}

/** One search of a file for what it holds beyond its pages. */
export class Survey {
  readonly #options: OpenOptions;
  readonly #versions: Versions;
  readonly #holdings: Holdings;
  readonly #present: Inventory;
  readonly #definitions: Map<number, number>;
  /** The objects that have been read as part of an earlier revision. */
  readonly #explained = new Set<number>();

  constructor(document: ObjectFile, options: OpenOptions, versions: Versions) {
    this.#options = options;
    this.#versions = versions;
    this.#holdings = new Holdings();
    this.#present = new Inventory(document, options.limits);
    this.#definitions = findDefinitions(versions.bytes);
  }

  run(): Holdings {
    const present = this.#present;
    const version = this.#versions.present();
    const usage = readReachable(present);
    this.#holdings.take(present, version, false);
    this.#readThumbnails(version);
    this.#readInsets(version);
    const hasRevisions = this.#readRevisions();

    const { unreferenced, hasUnlisted } = this.#findUnreferenced(hasRevisions);
    const orphans = new Orphans(present, version);
    for (const [number, page] of usage.listed) {
      if (number && !usage.drawn.has(number)) orphans.readSpare(number, page);
    }
    for (const number of present.droppedPages.splice(0)) {
      if (!this.#explained.has(number)) orphans.readDropped(number);
    }
    orphans.readUnreferenced(unreferenced);
    this.#addRemnants(orphans.remnants);
    this.#holdings.take(present, version, true);
    if (hasUnlisted) this.#readUnlisted();
    return this.#holdings;
  }

  #readThumbnails(version: Version): void {
    this.#present.pages.forEach((pageObject, index) => {
      const thumbnail = get(pageObject, "Thumb");
      if (!isStream(thumbnail)) return;
      const page = index + 1;
      const location = `the thumbnail of page ${page}`;
      this.#addRemnants([pictureRemnant(version, thumbnail, { location, kind: "thumbnail", page })]);
    });
  }

  #readInsets(version: Version): void {
    const present = this.#present;
    const setting = { host: numberOf(present.pages[0] ?? 0), fonts: new Map() };
    for (const number of present.insets) {
      const location = `object ${number}, a pattern or soft mask`;
      const content = withReference(present.document, number, (stream) =>
        contentOf(present, stream, location),
      );
      if (namesUsed(content, "Tf").size > 0)
        this.#addRemnants([strayContent(version, number, setting, { location, kind: "inset" })]);
    }
  }

  /** Tells whether there are any. */
  #readRevisions(): boolean {
    const isDamaged = this.#present.document.wasRepaired();
    const { ends, loops } = findHistory(this.#versions.bytes, isDamaged);
    if (loops) this.#present.noteLoop("The chain of revisions");
    if (ends.length === 0) return false;
    if (ends.length > MOST_REVISIONS) {
      this.#holdings.problems.add(
        `Only ${MOST_REVISIONS} of the file's ${ends.length} earlier revisions were checked. Rewrite it whole to drop them.`,
      );
    }
    const present = pageStreamsOf(this.#present);
    let next = { pages: present, end: this.#versions.bytes.length };
    for (const [index, end] of [...ends.slice(0, MOST_REVISIONS).entries()].reverse()) {
      const version = this.#versions.revision(index + 1, end);
      this.#reading(version, (inventory) => {
        const old = pageStreamsOf(inventory);
        const rewritten = findDefinitions(this.#versions.bytes.subarray(end, next.end));
        const changed = changedPages(old, next.pages, (stream) => rewritten.has(stream));
        readReachable(inventory, changed);
        this.#addRemnants(revisedPages(version, changed, old, present));
        for (const number of inventory.reached) {
          if ((this.#definitions.get(number) ?? 0) < end) this.#explained.add(number);
        }
        next = { pages: old, end };
      });
    }
    return true;
  }

  /** `hasUnlisted` tells whether the file has objects that its cross-reference table calls free, or leaves out. */
  #findUnreferenced(hasRevisions: boolean): { unreferenced: number[]; hasUnlisted: boolean } {
    const { document, reached } = this.#present;
    const count = document.countObjects();
    const unreferenced: number[] = [];
    let packed = 0;
    let listedAsPacked = [...reached].filter(
      (number) => !this.#definitions.has(number) && !this.#present.dangling.has(number),
    ).length;
    let hasUnlisted = false;
    for (const number of this.#definitions.keys()) {
      if (reached.has(number) || this.#explained.has(number)) continue;
      const object = number < count ? withReference(document, number, resolve) : 0;
      if (object === 0) hasUnlisted = true;
      else if (nameOf(get(object, "Type")) === "ObjStm") packed += numericValue(get(object, "N"));
      else unreferenced.push(number);
    }
    // A table may have far more free numbers than objects, and an engine is slow to say that one is free.
    const isAllFound = (): boolean => packed === 0 || (!hasRevisions && listedAsPacked >= packed);
    for (let number = 1; number < count && !isAllFound(); number++) {
      if (reached.has(number) || this.#definitions.has(number)) continue;
      if (withReference(document, number, resolve) === 0) continue;
      listedAsPacked++;
      if (!this.#explained.has(number)) unreferenced.push(number);
    }
    return {
      unreferenced: unreferenced.sort((a, b) => a - b),
      hasUnlisted: hasUnlisted || (!hasRevisions && packed > listedAsPacked),
    };
  }

  #readUnlisted(): void {
    const version = this.#versions.repaired();
    const { document } = this.#present;
    const count = document.countObjects();
    const isListed = (number: number): boolean =>
      number < count && withReference(document, number, resolve) !== 0;
    this.#reading(version, (inventory) => {
      const unlisted: number[] = [];
      for (let number = inventory.document.countObjects() - 1; number > 0; number--) {
        if (isListed(number) || this.#explained.has(number)) inventory.reached.add(number);
        else unlisted.push(number);
      }
      const orphans = new Orphans(inventory, version);
      orphans.readUnreferenced(unlisted.reverse());
      this.#addRemnants(orphans.remnants);
    });
  }

  #reading(version: Version, read: (inventory: Inventory) => void): void {
    let inventory: Inventory;
    try {
      inventory = new Inventory(version.open(), this.#options.limits);
    } catch (error) {
      if (!(error instanceof UnreadableError)) throw error;
      this.#holdings.problems.add(`In ${version.name || "the unreferenced objects"}: ${error.message}`);
      return;
    }
    read(inventory);
    this.#holdings.take(inventory, version, true);
  }

  #addRemnants(remnants: Remnant[]): void {
    const { limits } = this.#options;
    for (const remnant of remnants) {
      const [columns, rows] = remnant.size ?? [0, 0];
      if (columns * rows <= limits.imageMegapixels * MEGAPIXEL) this.#holdings.remnants.push(remnant);
      else
        this.#holdings.problems.add(pastLimit("imageMegapixels", limits, `The image in ${remnant.location}`));
    }
  }
}
