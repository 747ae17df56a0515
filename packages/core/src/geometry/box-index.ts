import Flatbush from "flatbush";
import type { Box } from "./box.ts";

/** Finds the items whose boxes touch a region. */
export class BoxIndex<T extends { bbox: Box }> {
  readonly #items: readonly T[];
  readonly #tree: Flatbush | undefined;

  constructor(items: readonly T[]) {
    this.#items = items;
    if (items.length === 0) return;
    this.#tree = new Flatbush(items.length);
    for (const { bbox } of items) this.#tree.add(bbox[0], bbox[1], bbox[2], bbox[3]);
    this.#tree.finish();
  }

  /** In no particular order. */
  near(region: Box): T[] {
    return (
      this.#tree?.search(region[0], region[1], region[2], region[3]).map((index) => this.#items[index]) ?? []
    );
  }
}
