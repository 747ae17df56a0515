import { createHash } from "node:crypto";
import path from "node:path";
import type { Shard } from "@redact-audit/core/model/report";
import type { Settings } from "../config/settings.ts";
import { version } from "../files/installation.ts";
import { statOf } from "../files/stat.ts";
import type { Inputs } from "../inputs/find.ts";
import type { Input } from "../inputs/input.ts";

export type Part = Pick<Shard, "index" | "count">;

const DIGEST_LENGTH = 16;

const sha256 = (text: string): Buffer => createHash("sha256").update(text).digest();

/**
 * Machines differ in where a corpus is stored, in the order that they list it, and in how they encode accents.
 * The size spreads a corpus whose files are all called document.pdf.
 */
function keyOf({ path: shown, file }: Input): bigint {
  const name = file === undefined && shown.startsWith("https://") ? shown : path.basename(shown);
  return sha256(`${name.normalize()}\0${file && statOf(file)?.size}`).readBigUInt64BE();
}

/** Reports get published, so this leaves out what may be secret: terms, options and `allow`. */
function checksOf({ backend, detectors, pages, terms, ocr, knowledge }: Settings): string {
  const checks = [
    version(),
    backend,
    detectors.map(({ id, severity }) => [id, severity]),
    pages,
    terms.length,
    ocr,
    ...(knowledge ? [knowledge.filter(({ originals }) => originals.length > 0).length] : []),
  ];
  return sha256(JSON.stringify(checks)).toString("hex").slice(0, DIGEST_LENGTH);
}

/** One shard's inputs. Every shard lists the whole corpus, so each can say what the whole was. */
export class ShardInputs implements Inputs {
  readonly #whole: Inputs;
  readonly #part: Part;
  readonly #checks: string;
  readonly #gaps: number[] = [];
  #total = 0;
  #sum = 0n;

  constructor(whole: Inputs, part: Part, settings: Settings) {
    this.#whole = whole;
    this.#part = part;
    this.#checks = checksOf(settings);
  }

  get leftOut(): Inputs["leftOut"] {
    return this.#whole.leftOut;
  }

  get unmatched(): string[] {
    return this.#whole.unmatched;
  }

  get mayBeEmpty(): boolean | undefined {
    return this.#total > 0 || this.#whole.mayBeEmpty;
  }

  get shard(): Shard {
    return {
      ...this.#part,
      corpusFiles: this.#total,
      corpus: this.#sum.toString(16).padStart(DIGEST_LENGTH, "0"),
      checks: this.#checks,
      gaps: this.#gaps.join(),
    };
  }

  *[Symbol.iterator](): Generator<Input> {
    const { index, count } = this.#part;
    let gap = 0;
    for (const input of this.#whole) {
      const key = keyOf(input);
      this.#total++;
      this.#sum = BigInt.asUintN(64, this.#sum + key);
      if (Number(key % BigInt(count)) === index - 1) {
        this.#gaps.push(gap);
        gap = 0;
        yield input;
      } else gap++;
    }
  }
}
