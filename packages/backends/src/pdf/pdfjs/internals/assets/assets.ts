import type { ObjectPool } from "../engine/display-types.ts";
import { Picture } from "./picture.ts";
import { Typeface } from "./typeface.ts";

/** The fonts, images and shadings that operators name. A Type 3 font's own belong to the whole file. */
export class Assets implements ObjectPool {
  readonly #byId = new Map<string, unknown>();
  readonly #outer?: Assets;

  constructor(outer?: Assets) {
    this.#outer = outer;
  }

  set(id: string, asset: unknown): void {
    this.#byId.set(id, asset);
  }

  find(id: string): unknown {
    return this.#byId.get(id) ?? this.#outer?.find(id);
  }

  pictures(): Picture[] {
    return [...this.#byId.values()].filter((asset) => asset instanceof Picture);
  }

  clear(): void {
    this.#byId.clear();
  }

  /** The painter waits for whatever a pool lacks, and nothing more will come. */
  has(): boolean {
    return true;
  }

  /** The asset as the painter takes it. */
  get(id: string): unknown {
    const asset = this.find(id);
    if (asset instanceof Picture) return asset.pixels;
    return asset instanceof Typeface ? asset.face : asset;
  }
}
