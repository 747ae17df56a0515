import type { Context, Handlers } from "../api/detector.ts";
import type { BackendDocument, BackendPage } from "../model/backend.ts";
import type { Outcome } from "../model/finding.ts";
import { pastLimit } from "../model/limits.ts";
import { viewDocument } from "./document-view.ts";
import { addOutcome, emptyOutcome, Ledger } from "./ledger.ts";
import { describeFailure } from "./mask.ts";
import { PageView } from "./page-view.ts";
import type { ActiveDetector, Plan } from "./plan.ts";

export interface PageOutcome extends Outcome {
  /** Whether the page belongs in `Document.redactedPages`. */
  redacted: boolean;
}

/** The audit of one file, a step at a time, so that a host can time the steps and share them out. */
export class Audit {
  readonly #source: BackendDocument;
  readonly #sha256: string;
  readonly #plan: Plan;
  readonly #depth: number;
  readonly #handlers = new Map<ActiveDetector, Handlers>();
  #ledger: Ledger;

  constructor(source: BackendDocument, sha256: string, plan: Plan, depth = 0) {
    this.#source = source;
    this.#sha256 = sha256;
    this.#plan = plan;
    this.#depth = depth;
    this.#ledger = new Ledger(plan, sha256);
  }

  /** Runs every detector on one page. It never rejects: a failure makes the outcome incomplete. */
  async page(number: number): Promise<PageOutcome> {
    const ledger = new Ledger(this.#plan, this.#sha256, number);
    this.#ledger = ledger;
    let source: BackendPage | undefined;
    let redacted = false;
    try {
      source = await this.#source.page(number);
      const page = new PageView(number, source, this.#plan.engines);
      await this.#eachDetector((handlers) => handlers.page?.(page));
      redacted = await page.isRedacted();
    } catch (error) {
      ledger.incomplete(`The page could not be read. ${describeFailure(error, this.#plan.reveal)}`);
    } finally {
      for (const problem of source?.problems ?? []) ledger.incomplete(problem);
      source?.close();
    }
    return { ...ledger.close(), redacted };
  }

  /** Runs every detector on the file as a whole, after its pages. It never rejects. */
  async document(redactedPages: readonly number[]): Promise<Outcome> {
    const ledger = new Ledger(this.#plan, this.#sha256);
    this.#ledger = ledger;
    const document = viewDocument(this.#source, this.#plan.engines, redactedPages);
    await this.#eachDetector((handlers) => handlers.document?.(document));
    for (const problem of this.#source.problems) ledger.incomplete(problem);
    return ledger.close();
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

  async #eachDetector(call: (handlers: Handlers) => void | Promise<void>): Promise<void> {
    for (const active of this.#plan.detectors) {
      this.#plan.onDetector?.(active.id);
      try {
        const handlers = this.#handlers.get(active) ?? active.detector.create(this.#contextOf(active));
        this.#handlers.set(active, handlers);
        await call(handlers);
      } catch (error) {
        this.#ledger.incomplete(
          `The detector ${active.id} failed. ${describeFailure(error, this.#plan.reveal)}`,
        );
      }
    }
  }

  #contextOf(active: ActiveDetector): Context {
    return {
      options: active.options,
      terms: this.#plan.terms,
      verbose: this.#plan.verbose,
      report: (observation) => this.#ledger.report(active, observation),
      incomplete: (reason) =>
        this.#ledger.incomplete(`${active.id}: ${this.#ledger.scrubbed(active, reason)}`),
      note: (message) => this.#ledger.note(active.id, this.#ledger.scrubbed(active, message)),
      isReported: (place) => this.#ledger.isReported(place),
      auditEmbedded: (bytes, location) => this.#auditEmbedded(bytes, location),
    };
  }

  async #auditEmbedded(bytes: Uint8Array, location: string): Promise<void> {
    const { limits, engines, reveal } = this.#plan;
    if (this.#depth >= limits.attachmentDepth) {
      return this.#ledger.incomplete(pastLimit("attachmentDepth", limits, `The nesting of ${location}`));
    }
    let source: BackendDocument | undefined;
    try {
      source = await engines.open(bytes);
      // Fingerprint rules name the outer file's findings, so `allow` is asked again once these are in.
      const inner = await new Audit(source, this.#sha256, this.#plan, this.#depth + 1).whole();
      this.#ledger.addEmbedded(inner, location);
    } catch (error) {
      this.#ledger.incomplete(`In ${location}: ${describeFailure(error, reveal)}`);
    } finally {
      await source?.close();
    }
  }
}
