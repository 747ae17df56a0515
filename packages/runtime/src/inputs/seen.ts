import { hash } from "node:crypto";

/** With 96 bits of hash, the odds that two of a billion names collide are under one in ten billion. */
const WORDS = 3;
const FIRST_SLOTS = 64;
const MAX_LOAD = 0.75;

/** A set of names that keeps 12 bytes of each, since a list of an archive's files has millions. */
export class Seen {
  #table = new Uint32Array(FIRST_SLOTS * WORDS);
  #size = 0;

  /** Adds a name, and returns whether it is new. */
  add(name: string): boolean {
    const digest = hash("sha256", name, "buffer");
    // A first word of zero marks an empty slot.
    if (!this.#put(digest.readUInt32BE(0) || 1, digest.readUInt32BE(4), digest.readUInt32BE(8))) return false;
    if (++this.#size * WORDS > this.#table.length * MAX_LOAD) this.#grow();
    return true;
  }

  #put(first: number, second: number, third: number): boolean {
    const table = this.#table;
    for (let at = (second % (table.length / WORDS)) * WORDS; ; at = (at + WORDS) % table.length) {
      if (table[at] === first && table[at + 1] === second && table[at + 2] === third) return false;
      if (table[at] !== 0) continue;
      table.set([first, second, third], at);
      return true;
    }
  }

  #grow(): void {
    const old = this.#table;
    this.#table = new Uint32Array(old.length * 2);
    for (let at = 0; at < old.length; at += WORDS)
      if (old[at] !== 0) this.#put(old[at], old[at + 1], old[at + 2]);
  }
}
