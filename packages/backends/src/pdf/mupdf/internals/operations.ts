/** The paints that one of mupdf's operations made: `first` up to `end`. */
export interface Operation {
  first: number;
  end: number;
}

/** A page's operations in order. Most make one paint, and are kept as just its id. */
export class Operations {
  readonly #list: (Operation | number)[] = [];

  push({ first, end }: Operation): void {
    this.#list.push(end === first + 1 ? first : { first, end });
  }

  /** A negative index counts from the end. */
  at(index: number): Operation | undefined {
    const entry = this.#list.at(index);
    return typeof entry === "number" ? { first: entry, end: entry + 1 } : entry;
  }
}
