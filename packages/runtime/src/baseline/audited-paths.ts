import { existsSync } from "node:fs";
import path from "node:path";
import type { Matcher } from "../config/globs.ts";
import { upwardsFrom } from "../inputs/local-file.ts";
import { walk } from "../inputs/walk.ts";

/** The paths that a run has audited. A run over a few files says nothing about the baseline's other entries. */
export class AuditedPaths {
  /** Whether the file at each place was fully checked. */
  readonly #places = new Map<string, boolean>();
  readonly #folders = new Set<string>();
  readonly #fullyAudited = new Map<string, boolean>();
  readonly #isAudited: Matcher;

  constructor(isAudited: Matcher) {
    this.#isAudited = isAudited;
  }

  /** `place` is an absolute path, or the name of an input that has none. */
  add(place: string, whole: boolean): void {
    this.#places.set(place, whole);
    if (path.isAbsolute(place))
      for (const folder of upwardsFrom(path.dirname(place))) this.#folders.add(folder);
  }

  /** Whether the document that was at `place` has left it, given that the run did not find it there. */
  hasLeft(place: string): boolean {
    return this.#places.get(place) ?? (path.isAbsolute(place) && !existsSync(place));
  }

  /** Whether it is changed or deleted, given that the run did not find it. It may have moved to a folder that was not audited. */
  isGone(place: string): boolean {
    if (!this.hasLeft(place)) return false;
    if (this.#places.has(place)) return place !== "-";
    const folder = [...upwardsFrom(place)].find((above) => this.#folders.has(above));
    return folder !== undefined && this.#isFullyAudited(folder, path.extname(place).toLowerCase());
  }

  #isFullyAudited(folder: string, extension: string): boolean {
    const key = `${folder}\0${extension}`;
    const isFull = this.#fullyAudited.get(key) ?? !this.#hasUnaudited(folder, extension);
    this.#fullyAudited.set(key, isFull);
    return isFull;
  }

  #hasUnaudited(folder: string, extension: string): boolean {
    for (const { file, error } of walk(folder)) {
      if (error) return true;
      if (this.#places.get(file) || path.extname(file).toLowerCase() !== extension) continue;
      if (this.#isAudited(file)) return true;
    }
    return false;
  }
}
