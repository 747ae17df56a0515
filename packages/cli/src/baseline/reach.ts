import { existsSync } from "node:fs";
import path from "node:path";
import type { Matcher } from "../config/globs.ts";
import { isDocument } from "../inputs/file-kind.ts";
import { upwardsFrom } from "../inputs/local-file.ts";
import { walk } from "../inputs/walk.ts";

/** Where a run has looked. A run over a few files says nothing of the baseline's other entries. */
export class Reach {
  /** Whether the result at each place was whole. */
  readonly #places = new Map<string, boolean>();
  readonly #folders = new Set<string>();
  readonly #swept = new Map<string, boolean>();
  readonly #isExcluded: Matcher;

  constructor(isExcluded: Matcher) {
    this.#isExcluded = isExcluded;
  }

  /** `place` is an absolute path, or the name of an input that has none. */
  add(place: string, whole: boolean): void {
    this.#places.set(place, whole);
    if (path.isAbsolute(place))
      for (const folder of upwardsFrom(path.dirname(place))) this.#folders.add(folder);
  }

  /** Whether the document that was at `place` has left it, given that the run did not meet it there. */
  hasLeft(place: string): boolean {
    return this.#places.get(place) ?? (path.isAbsolute(place) && !existsSync(place));
  }

  /** Whether it is changed or deleted, given that the run met it nowhere. It may only have moved out of reach. */
  isGone(place: string): boolean {
    if (!this.hasLeft(place)) return false;
    if (this.#places.has(place)) return place !== "-";
    const folder = [...upwardsFrom(place)].find((above) => this.#folders.has(above));
    return folder !== undefined && this.#isSwept(folder, path.extname(place).toLowerCase());
  }

  #isSwept(folder: string, extension: string): boolean {
    const key = `${folder}\0${extension}`;
    const swept = this.#swept.get(key) ?? !this.#hasUnmet(folder, extension);
    this.#swept.set(key, swept);
    return swept;
  }

  #hasUnmet(folder: string, extension: string): boolean {
    for (const { file, error } of walk(folder)) {
      if (error) return true;
      if (this.#places.get(file) || path.extname(file).toLowerCase() !== extension) continue;
      if (isDocument(file) && !this.#isExcluded(file)) return true;
    }
    return false;
  }
}
