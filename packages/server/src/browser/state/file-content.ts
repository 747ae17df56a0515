import { signal } from "@preact/signals";
import { type Box, overlaps, shareIn } from "@redact-audit/core/geometry/box";
import type { Finding } from "@redact-audit/core/model/finding";
import type { Report } from "@redact-audit/core/model/report";
import { foldText } from "@redact-audit/core/text/fold";
import { boxesOf, type PageImage } from "@redact-audit/reporters/html/picture";
import type { MeasuredGap } from "@redact-audit/runtime/jobs/widths";
import type { WordBoxes } from "@redact-audit/runtime/jobs/words";
import { HttpError } from "../../http/http-error.ts";
import type { Fields } from "../io/api.ts";
import { HeldUpload } from "../io/held-upload.ts";
import { messageOf } from "../wording/plain.ts";
import { notify } from "./notice.ts";
import type { ReleaseFile } from "./release-file.ts";
import { linesOf, setup } from "./setup.ts";

/** A gap that contains this share of a leak is a failed redaction. */
const LEAK_SHARE = 0.3;
/** Anything shorter turns up in ordinary words. */
const SHORTEST_SECRET = 4;

/** What the server can tell of an open file: its pictures, words and gaps, and the text that was recovered. */
export class FileContent {
  /** The text of each finding that the user asked to see, by its fingerprint. */
  readonly lifted = signal<ReadonlyMap<string, string | undefined>>(new Map());
  readonly isLifting = signal(false);
  readonly #file: ReleaseFile;
  readonly #upload: HeldUpload;
  readonly #seen = new Set<string>();

  constructor(file: ReleaseFile) {
    this.#file = file;
    this.#upload = new HeldUpload(file.file);
  }

  /** The gap at `place`, which is the first one if no place is given. */
  static indexOfGap(gaps: readonly MeasuredGap[], place: Box | undefined): number {
    if (!place) return 0;
    const same = gaps.findIndex(({ bbox }) => bbox.join() === place.join());
    const shares = gaps.map(({ bbox }) => (overlaps(bbox, place) ? shareIn(place, bbox) : -1));
    return same >= 0 ? same : shares.indexOf(Math.max(0, ...shares));
  }

  findingsOn(page: number): Finding[] {
    return this.#file.audited.value?.findings.filter((finding) => finding.page === page) ?? [];
  }

  liftedOn(page: number): Box[] {
    return this.findingsOn(page)
      .filter(({ fingerprint }) => this.lifted.value.has(fingerprint))
      .flatMap(boxesOf);
  }

  picture(page: number, pixels: number): Promise<PageImage> {
    return this.#ask("render", { page, pixels, lift: JSON.stringify(this.liftedOn(page)) });
  }

  words(page: number, find?: string): Promise<WordBoxes> {
    return this.#ask("words", { page, find, ocr: setup.value.ocr });
  }

  /** The page's properly applied redactions. */
  async gaps(page: number, candidates = ""): Promise<MeasuredGap[]> {
    const leaks = this.findingsOn(page).flatMap(({ severity, bbox }) =>
      severity === "error" && bbox ? [bbox] : [],
    );
    const { gaps } = await this.#ask<{ gaps: MeasuredGap[] }>("widths", { page, candidates });
    return gaps.filter((gap) => !leaks.some((leak) => shareIn(leak, gap.bbox) >= LEAK_SHARE));
  }

  areLifted(findings: readonly Finding[]): boolean {
    return findings.length > 0 && findings.every(({ fingerprint }) => this.lifted.value.has(fingerprint));
  }

  /** Shows the findings' text, or hides it if it is all shown. */
  async toggle(findings: readonly Finding[]): Promise<void> {
    if (findings.length === 0) return;
    const texts = this.areLifted(findings) ? undefined : await this.#textsOf(findings);
    const lifted = new Map(this.lifted.value);
    for (const { fingerprint } of findings) {
      if (texts) lifted.set(fingerprint, texts.get(fingerprint));
      else lifted.delete(fingerprint);
    }
    this.lifted.value = lifted;
  }

  /** Whether words that the user typed repeat a listed name, or text that was recovered and shown. */
  quotesSecret(words: string): boolean {
    const folded = foldText(words);
    return [...this.#seen, ...linesOf(setup.value.terms)]
      .map(foldText)
      .some((secret) => secret.length >= SHORTEST_SECRET && folded.includes(secret));
  }

  release(): void {
    this.#upload.release();
  }

  async #textsOf(findings: readonly Finding[]): Promise<Map<string, string | undefined> | undefined> {
    const textsIn = async (pages?: number) => {
      const { files } = await this.#ask<Report>("audit", { ...this.#file.auditFields, reveal: true, pages });
      const texts = new Map(files[0].findings.map(({ fingerprint, text }) => [fingerprint, text]));
      return findings.every(({ fingerprint }) => texts.has(fingerprint)) ? texts : undefined;
    };
    const [{ page }] = findings;
    this.isLifting.value = true;
    try {
      const isOnePage = findings.every((finding) => finding.page === page);
      // Some findings come only from comparing pages.
      const texts = (isOnePage && (await textsIn(page))) || (await textsIn());
      if (!texts) throw new HttpError(0, "The text could not be read. Remove the file and add it again.");
      for (const { fingerprint } of findings) this.#seen.add(texts.get(fingerprint) ?? "");
      return texts;
    } catch (error) {
      notify(messageOf(error), "incomplete");
      return undefined;
    } finally {
      this.isLifting.value = false;
    }
  }

  #ask<Reply>(route: string, fields: Fields): Promise<Reply> {
    return this.#upload.ask(route, { ...fields, password: this.#file.password });
  }
}
