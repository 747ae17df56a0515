import type { OpenOptions, Remnant } from "@redact-audit/core/model/backend";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { asBuffer } from "../../bytes/buffer.ts";
import { readUnknown } from "../../bytes/unknown-data.ts";
import { imageTooLarge } from "../../page-model/image-limit.ts";
import { namesUsed } from "../syntax/content-syntax.ts";
import { findGaps } from "../syntax/gaps.ts";
import { loopIn } from "../syntax/reasons.ts";
import { Inventory } from "./inventory.ts";
import { findPlaces } from "./named-places.ts";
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
} from "./object-model.ts";
import { OrphanReader } from "./orphans.ts";
import { contentOf, readContents, readStructure, type Usage } from "./page-content.ts";
import { pictureRemnant } from "./remnants.ts";
import { changedPages, pageStreamsOf, revisedPages } from "./revised-pages.ts";
import { findDefinitions, findRevisions } from "./revisions.ts";
import { StoredContent } from "./stored-content.ts";
import { readUnshownStreams } from "./unshown-streams.ts";
import type { Version, Versions } from "./version.ts";
import { ObjectWalker } from "./walk.ts";

/** Each is read in full. A contract with many signatures has a few dozen. */
const MAX_REVISIONS = 200;

/** Lists all that a version's trailer leads to. Of an earlier one, only the `changed` pages can have other content. */
function readReachable(inventory: Inventory, changed?: ReadonlySet<number>): Usage {
  findPlaces(inventory);
  const usage = readContents(inventory, changed);
  if (!changed) readStructure(inventory);
  new ObjectWalker(inventory, "object").from(trailerOf(inventory.document));
  return usage;
}

/** One search of a file for what it holds beyond its pages. */
export class ObjectSearch {
  readonly #options: OpenOptions;
  readonly #versions: Versions;
  readonly #stored: StoredContent;
  readonly #present: Inventory;
  readonly #definitions: Map<number, number>;
  /** The objects that have been read as part of an earlier revision. */
  readonly #explained = new Set<number>();

  constructor(document: ObjectFile, options: OpenOptions, versions: Versions) {
    this.#options = options;
    this.#versions = versions;
    this.#stored = new StoredContent();
    this.#present = new Inventory(document, options);
    this.#definitions = findDefinitions(versions.bytes);
  }

  run(): StoredContent {
    const present = this.#present;
    const version = this.#versions.present();
    const usage = readReachable(present);
    const orphans = new OrphanReader(present, version);
    readUnshownStreams(present, version, orphans, () => true);
    this.#stored.take(present, version, false);
    this.#readThumbnails(version);
    this.#readInsets(version);
    const hasRevisions = this.#readRevisions();

    const { unreferenced, hasUnlisted } = this.#findUnreferenced(hasRevisions);
    for (const [number, page] of usage.listed) {
      if (number && !usage.drawn.has(number)) orphans.readSpare(number, page);
    }
    for (const number of present.droppedPages.splice(0)) {
      if (!this.#explained.has(number)) orphans.readDropped(number);
    }
    // The file still refers to those objects, so rewriting it would keep them.
    this.#addRemnants(orphans.remnants.splice(0), false);
    this.#stored.takeProblems(present, version, false);
    orphans.readUnreferenced(unreferenced);
    this.#addRemnants(orphans.remnants, true);
    this.#readGaps();
    this.#stored.take(present, version, true);
    if (hasUnlisted) this.#readUnlisted();
    return this.#stored;
  }

  #readGaps(): void {
    const { parts } = this.#present;
    const { data, shadowed } = findGaps(asBuffer(this.#versions.bytes));
    for (const { location, bytes } of data) readUnknown(parts, location, bytes);
    for (const number of shadowed) parts.addUnread(`an earlier definition of object ${number}`);
  }

  #readThumbnails(version: Version): void {
    this.#present.pages.forEach((pageObject, index) => {
      const thumbnail = get(pageObject, "Thumb");
      if (!isStream(thumbnail)) return;
      const page = index + 1;
      const location = `the thumbnail of page ${page}`;
      this.#addRemnants([pictureRemnant(version, thumbnail, { location, kind: "thumbnail", page })], true);
    });
  }

  #readInsets(version: Version): void {
    const present = this.#present;
    const contentHost = { host: numberOf(present.pages[0] ?? 0), fonts: new Map() };
    for (const number of present.insets) {
      const location = `object ${number}, a pattern or soft mask`;
      const content = withReference(present.document, number, (stream) =>
        contentOf(present, stream, location),
      );
      if (namesUsed(content, "Tf").size > 0)
        this.#addRemnants(
          [{ location, kind: "inset", open: () => version.drawContent(number, contentHost) }],
          false,
        );
    }
  }

  /** Returns whether there are any. */
  #readRevisions(): boolean {
    const isDamaged = this.#present.document.wasRepaired();
    const { ends, loops } = findRevisions(this.#versions.bytes, isDamaged);
    if (loops) this.#stored.addProblem(loopIn("The chain of revisions"), true);
    if (ends.length === 0) return false;
    if (ends.length > MAX_REVISIONS) {
      const reason = `Only ${MAX_REVISIONS} of the file's ${ends.length} earlier revisions were checked. Save a new copy without them.`;
      this.#stored.addProblem({ code: "too-many-revisions", reason }, true);
    }
    const present = pageStreamsOf(this.#present);
    let next = { pages: present, end: this.#versions.bytes.length };
    for (const [index, end] of [...ends.slice(0, MAX_REVISIONS).entries()].reverse()) {
      const version = this.#versions.revision(index + 1, end);
      this.#reading(version, (inventory) => {
        const old = pageStreamsOf(inventory);
        const rewritten = findDefinitions(this.#versions.bytes.subarray(end, next.end));
        const changed = changedPages(old, next.pages, (stream) => rewritten.has(stream));
        readReachable(inventory, changed);
        // What became of a form or an appearance shows in the comparison of the pages.
        const isGone = (number: number): boolean =>
          inventory.roles.get(number) !== "appearance" &&
          (rewritten.has(number) || !(this.#present.reached.has(number) || this.#explained.has(number)));
        const orphans = new OrphanReader(inventory, version);
        readUnshownStreams(inventory, version, orphans, isGone);
        this.#addRemnants(
          orphans.remnants.map((remnant) => ({ ...remnant, spare: false })),
          true,
        );
        this.#addRemnants(revisedPages(version, changed, old, present), true);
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
      const orphans = new OrphanReader(inventory, version);
      orphans.readUnreferenced(unlisted.reverse());
      this.#addRemnants(orphans.remnants, true);
    });
  }

  #reading(version: Version, read: (inventory: Inventory) => void): void {
    let inventory: Inventory;
    try {
      inventory = new Inventory(version.open(), this.#options);
    } catch (error) {
      if (!(error instanceof UnreadableError)) throw error;
      const reason = `In ${version.name || "the unreferenced objects"}: ${error.message}`;
      this.#stored.addProblem({ code: error.code, reason }, true);
      return;
    }
    read(inventory);
    this.#stored.take(inventory, version, true);
  }

  #addRemnants(remnants: Remnant[], former: boolean): void {
    const { limits } = this.#options;
    for (const remnant of remnants) {
      const [columns, rows] = remnant.size ?? [0, 0];
      const problem = imageTooLarge(columns * rows, limits, `The image in ${remnant.location}`);
      // The page that draws a masked image reports its size.
      if (problem && remnant.kind !== "masked") this.#stored.addProblem(problem, former);
      if (!problem) this.#stored.remnants.push(remnant);
    }
  }
}
