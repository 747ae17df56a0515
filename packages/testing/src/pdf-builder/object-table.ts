/** The numbered objects of a test PDF. Bodies are PDF syntax, one byte per character. */
export class ObjectTable {
  readonly #bodies: string[] = [];

  /** Adds an object and returns its reference, such as `7 0 R`. */
  add(body: string): string {
    return `${this.#bodies.push(body)} 0 R`;
  }

  /** Adds a stream. `entries` is its dictionary, without the length. */
  addStream(entries: string, data: string | Uint8Array): string {
    const text = typeof data === "string" ? data : Buffer.from(data).toString("latin1");
    return this.add(`<< ${entries} /Length ${text.length} >>\nstream\n${text}\nendstream`);
  }

  /** Replaces an object, for those that refer to each other. */
  set(ref: string, body: string): void {
    this.#bodies[Number.parseInt(ref, 10) - 1] = body;
  }

  /** The file, with these entries in its trailer. @internal */
  write(trailer: string): Uint8Array {
    let file = "%PDF-1.7\n";
    let xref = `xref\n0 ${this.#bodies.length + 1}\n0000000000 65535 f \n`;
    this.#bodies.forEach((body, index) => {
      xref += `${String(file.length).padStart(10, "0")} 00000 n \n`;
      file += `${index + 1} 0 obj\n${body}\nendobj\n`;
    });
    file += `${xref}trailer\n<< /Size ${this.#bodies.length + 1} ${trailer} >>\nstartxref\n${file.length}\n%%EOF\n`;
    return new Uint8Array(Buffer.from(file, "latin1"));
  }
}
