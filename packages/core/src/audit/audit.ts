import type { Context, Handlers } from "../api/detector.ts";
import type { BackendDocument, BackendPage } from "../model/backend.ts";
import { type Outcome, problemOf } from "../model/finding.ts";
import type { RecoveredText } from "../model/knowledge.ts";
import { pastLimit } from "../model/limits.ts";
import { type Attachment, UNREAD_ATTACHMENT, unreadAttachment } from "../model/stores.ts";
import type { Anchor } from "./anchors.ts";
import { fileNameOf } from "./file-name.ts";
import { FindingCollector } from "./finding-collector.ts";
import { failureOf } from "./mask.ts";
import { addOutcome, emptyOutcome } from "./outcome.ts";
import type { ActiveDetector, Plan } from "./plan.ts";

export interface PageOutcome extends Outcome {
  /** Whether the page belongs in `Document.redactedPages`. */
  redacted: boolean;
  /** Unmasked, for the audit that does the document's step. */
  recovered?: RecoveredText[];
}

export interface SharedPages {
  pages: readonly number[];
  recovered: readonly RecoveredText[];
}

const NOTHING_LEARNED = [] as const;

/** The audit of one file, a step at a time, so that a host can time the steps and share them out. */
export class Audit {
  readonly #source: BackendDocument;
  readonly #sha256: string;
  readonly #plan: Plan;
  readonly #depth: number;
  readonly #isPicture: boolean;
  readonly #handlers = new Map<ActiveDetector, Handlers>();
  readonly #embedded = new Set<string>();
  /** What the pages gave. A page's step must not see it, since the pages may be shared out. */
  #recovered: RecoveredText[] = [];
  readonly #audited = new Set<number>();
  #collector: FindingCollector;

  constructor(source: BackendDocument, sha256: string, plan: Plan, depth = 0, isPicture = false) {
    this.#source = source;
    this.#sha256 = sha256;
    this.#plan = plan;
    this.#depth = depth;
    this.#isPicture = isPicture;
    this.#collector = new FindingCollector(plan, sha256);
  }

  /** Runs every detector on one page. It never rejects: a failure makes the outcome incomplete. */
  async page(number: number): Promise<PageOutcome> {
    let collector = new FindingCollector(this.#plan, this.#sha256, number);
    this.#collector = collector;
    this.#audited.add(number);
    let source: BackendPage | undefined;
    let redacted = false;
    try {
      source = await this.#source.page(number);
      const page = this.#plan.engines.viewPage(number, source);
      await this.#eachDetector((handlers) => handlers.page?.(page));
      const anchors = await this.#anchorsOn(number, source);
      if (anchors.length > 0) collector = collector.anchoredTo(anchors);
      redacted = await page.isRedacted();
      collector.redactions(await page.redactions({ ocr: this.#plan.ocr }));
    } catch (error) {
      collector.incomplete(failureOf(error, this.#plan.reveal, "The page could not be read. "));
    } finally {
      for (const problem of source?.problems ?? []) collector.incomplete(problemOf(problem));
      source?.close();
    }
    const { recovered } = collector;
    for (const each of recovered) this.#recovered.push(each);
    return { ...collector.close(), redacted, ...(recovered.length > 0 && { recovered }) };
  }

  /**
   * Runs every detector on the file as a whole and on the files within it, after its pages. It never rejects.
   * `shared` has every audited page and what was recovered from them, if other audits did some of them.
   */
  async document(redactedPages: readonly number[], shared?: SharedPages): Promise<Outcome> {
    const collector = new FindingCollector(this.#plan, this.#sha256);
    this.#collector = collector;
    if (shared) this.#recovered = [...shared.recovered];
    for (const number of shared?.pages ?? []) this.#audited.add(number);
    this.#reportLearning(redactedPages.length > 0);
    const document = this.#plan.engines.viewDocument(this.#source, redactedPages);
    await this.#eachDetector((handlers) => handlers.document?.(document));
    try {
      // A detector that has named the unread attachments has also decided how much they matter.
      const areNamed = collector.has(UNREAD_ATTACHMENT);
      for (const file of await document.attachments()) {
        if (file.kind === "document") await this.#auditEmbedded(file);
        else if (file.kind === "other" && !areNamed) collector.incomplete(unreadAttachment(file));
      }
    } catch (error) {
      collector.incomplete(failureOf(error, this.#plan.reveal, "The attachments could not be listed. "));
    }
    try {
      if (this.#source.pageCount === 0) {
        const texts = await document.texts();
        collector.redactions(this.#plan.engines.redactionsIn?.(texts) ?? [], texts);
      }
      collector.unread((await this.#source.unread?.()) ?? []);
    } catch (error) {
      collector.incomplete(
        failureOf(error, this.#plan.reveal, "The parts of the file could not be listed. "),
      );
    }
    for (const problem of this.#source.problems) collector.incomplete(problemOf(problem));
    return collector.close();
  }

  /** Every page, then the document. */
  async whole(): Promise<Outcome> {
    const outcome = emptyOutcome();
    const redactedPages: number[] = [];
    for (let number = 1; number <= this.#source.pageCount; number++) {
      const part = await this.page(number);
      addOutcome(outcome, part);
      if (part.redacted) redactedPages.push(number);
    }
    addOutcome(outcome, await this.document(redactedPages));
    return outcome;
  }

  /** Finds the page's findings again at the scale that its file states, if that is another. See anchors.ts. */
  async #anchorsOn(number: number, page: BackendPage): Promise<Anchor[]> {
    const { unit, statedUnit = unit } = page.content;
    // An embedded file's findings lose their boxes.
    if (statedUnit === unit || this.#depth > 0) return [];
    const detectors = this.#plan.detectors.filter(
      (active) => active.detector.meta.stateless && this.#collector.hasBoxFrom(active),
    );
    if (detectors.length === 0) return [];
    const content = { ...page.content, unit: statedUnit };
    const view = this.#plan.engines.viewPage(number, { ...page, content });
    const again = new Audit(this.#source, this.#sha256, { ...this.#plan, detectors, allow: [] });
    await again.#eachDetector((handlers) => handlers.page?.(view));
    return again.#collector.close().findings;
  }

  get #path(): string | undefined {
    return this.#depth === 0 ? this.#plan.path : undefined;
  }

  #reportLearning(isRedacted: boolean): void {
    for (const { incomplete, notes } of this.#plan.learning?.get(this.#path ?? "") ?? []) {
      for (const problem of incomplete) this.#collector.incomplete(problem);
      for (const { review, ...note } of notes)
        this.#collector.note(note, review === "if-redacted" ? isRedacted : review);
    }
  }

  async #eachDetector(call: (handlers: Handlers) => void | Promise<void>): Promise<void> {
    for (const active of this.#plan.detectors) {
      this.#plan.onDetector?.(active.id);
      try {
        const handlers = this.#handlers.get(active) ?? active.detector.create(this.#contextOf(active));
        this.#handlers.set(active, handlers);
        await call(handlers);
      } catch (error) {
        this.#collector.incomplete(failureOf(error, this.#plan.reveal, `The detector ${active.id} failed. `));
      }
    }
  }

  #contextOf(active: ActiveDetector): Context {
    const clean = (words: string): string => this.#collector.scrubbed(active, words);
    return {
      options: active.options,
      terms: this.#plan.terms,
      verbose: this.#plan.verbose,
      ocr: this.#plan.ocr ?? false,
      picture: this.#isPicture,
      path: this.#path,
      fileName: this.#path && (this.#plan.copy?.name ?? fileNameOf(this.#path)),
      learned: active.learned ?? NOTHING_LEARNED,
      recovered: () => [...(this.#collector.isOfPage ? [] : this.#recovered), ...this.#collector.recovered],
      isAudited: (page) => this.#audited.has(page),
      report: (observation) =>
        ((observation.inName && this.#plan.copy) || this.#collector).report(active, observation),
      incomplete: (given) => {
        const { code, reason, former } = problemOf(given);
        this.#collector.incomplete({
          code: clean(code),
          reason: `${active.id}: ${clean(reason)}`,
          ...(former && { former }),
        });
      },
      note: (message, code = "left-out", options) =>
        this.#collector.note(
          { detector: active.id, code: clean(code), message: clean(message) },
          options?.review,
        ),
      isReported: (place, text) => this.#collector.isReported(place, text),
      auditEmbedded: (bytes, location) => this.#auditEmbedded({ location, read: async () => bytes }),
    };
  }

  async #auditEmbedded(file: Omit<Attachment, "kind">): Promise<void> {
    const { location, former } = file;
    // A plugin may hand in an attachment that is audited anyway, or several files under one location.
    if ("kind" in file && this.#embedded.has(location)) return;
    this.#embedded.add(location);
    const { limits, engines, reveal } = this.#plan;
    if (this.#depth >= limits.attachmentDepth) {
      return this.#collector.incomplete(pastLimit("attachmentDepth", limits, `The nesting of ${location}`));
    }
    let source: BackendDocument | undefined;
    try {
      source = await engines.open(await file.read());
      // Fingerprint rules name the outer file's findings, so `allow` is asked again once these are in.
      const inner = await new Audit(source, this.#sha256, this.#plan, this.#depth + 1, file.picture).whole();
      this.#collector.addEmbedded(inner, file);
    } catch (error) {
      this.#collector.incomplete({
        ...failureOf(error, reveal, `In ${location}: `),
        ...(former && { former }),
      });
    } finally {
      await source?.close();
    }
  }
}
