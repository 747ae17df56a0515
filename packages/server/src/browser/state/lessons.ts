// What the server learned from each file and its original. It is encrypted, and goes back with each request.
import { signal } from "@preact/signals";

export interface Lesson {
  learned?: string;
  /** The paths of the originals that the file came from. */
  originals: string[];
  /** Why nothing was learned. */
  problem?: string;
}

/** By the file's path. A removed file's lesson stays, since the other files' findings rest on it. */
export const lessons = signal<ReadonlyMap<string, Lesson>>(new Map());

/** Every pair's lesson, and that of the file at `ownPath` in any case. */
export const learnedField = (ownPath?: string): string =>
  [...lessons.value]
    .flatMap(([path, { learned, originals }]) =>
      learned && (originals.length > 0 || path === ownPath) ? learned : [],
    )
    .join("\n");
