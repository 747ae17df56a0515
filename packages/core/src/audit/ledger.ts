import type { Observation } from "../api/detector.ts";
import { type Box, shareIn } from "../geometry/box.ts";
import type { Finding, Outcome } from "../model/finding.ts";
import { mask, scrub } from "./mask.ts";
import type { ActiveDetector, Plan } from "./plan.ts";
import { compareFindings, fingerprintOf, gradeOf, isAllowed, placeOf } from "./policy.ts";

/** A finding lies "mostly" in a region from this share of its box. */
const MOSTLY = 0.5;

export const emptyOutcome = (): Outcome => ({ findings: [], incomplete: [], notes: [], allowed: 0 });

/** Adds `part` to `whole`. Parts go in page order, and the document's own part last. */
export function addOutcome(whole: Outcome, part: Outcome): void {
  for (const finding of part.findings) whole.findings.push(finding);
  for (const entry of part.incomplete) whole.incomplete.push(entry);
  whole.allowed += part.allowed;
  for (const note of part.notes) {
    const known = whole.notes.find((n) => n.detector === note.detector && n.message === note.message);
    if (known) known.pages += note.pages;
    else whole.notes.push({ ...note });
  }
}

export const hundredths = (value: number): number => Math.round(value * 100) / 100;
export const roundBox = (box: Box): Box => [
  hundredths(box[0]),
  hundredths(box[1]),
  hundredths(box[2]),
  hundredths(box[3]),
];

/** Collects what detectors say of one page, or of the document. Nothing leaves it ungraded or unmasked. */
export class Ledger {
  readonly #plan: Plan;
  readonly #sha256: string;
  readonly #page: number | undefined;
  readonly #outcome = emptyOutcome();
  readonly #ordinals = new Map<string, number>();
  readonly #errors: Observation[] = [];
  readonly #secrets = new Set<string>();

  constructor(plan: Plan, sha256: string, page?: number) {
    this.#plan = plan;
    this.#sha256 = sha256;
    this.#page = page;
  }

  report(active: ActiveDetector, observation: Observation): void {
    if (typeof observation.message !== "string") throw new TypeError("A finding needs a message.");
    const severity = gradeOf(active, observation.severity);
    if (severity === "info" && !this.#plan.verbose) return;
    const { bbox, boxes, confidence, text } = observation;
    const page = observation.page ?? this.#page;
    const location = observation.location ?? (page === undefined ? "the document" : undefined);
    // A plugin's author may put the secret in the message. Our own messages are fixed sentences,
    // where a masked word would give the secret away.
    const clean = (words: string): string =>
      this.#plan.reveal || !active.id.includes("/") ? words : scrub(words, text);
    if (text) this.#secrets.add(text);
    if (severity === "error") this.#errors.push(observation);
    this.add({
      detector: active.id,
      severity,
      ...(page !== undefined && { page }),
      ...(bbox && { bbox: roundBox(bbox) }),
      ...(boxes && boxes.length > 1 && { boxes: boxes.map(roundBox) }),
      ...(location !== undefined && { location: clean(location) }),
      message: clean(observation.message),
      ...(confidence !== undefined && { confidence: hundredths(confidence) }),
      fingerprint: "",
      ...(text !== undefined && { text }),
    });
  }

  /** Takes a graded finding, and gives it this file's fingerprint. */
  add(graded: Finding): void {
    const place = placeOf(graded);
    const key = `${graded.detector}|${place}`;
    const ordinal = this.#ordinals.get(key) ?? 0;
    this.#ordinals.set(key, ordinal + 1);
    const finding = { ...graded, fingerprint: fingerprintOf(this.#sha256, graded.detector, place, ordinal) };
    if (isAllowed(finding, this.#plan.allow)) this.#outcome.allowed++;
    else this.#outcome.findings.push(this.#plan.reveal || this.#plan.keepsText ? finding : mask(finding));
  }

  /** Takes what the audit of an embedded file came to. Its pages are not this file's, so they go into words. */
  addEmbedded(inner: Outcome, location: string): void {
    const within = (page?: number, rest?: string): string =>
      [location, page && `page ${page}`, rest].filter(Boolean).join(", ");
    for (const { page, bbox: _bbox, boxes: _boxes, ...finding } of inner.findings) {
      this.add({ ...finding, location: within(page, finding.location) });
    }
    for (const { page, reason } of inner.incomplete) this.incomplete(`In ${within(page)}: ${reason}`);
    addOutcome(this.#outcome, { ...emptyOutcome(), notes: inner.notes, allowed: inner.allowed });
  }

  incomplete(reason: string): void {
    if (this.#outcome.incomplete.some((entry) => entry.reason === reason)) return;
    this.#outcome.incomplete.push({ ...(this.#page !== undefined && { page: this.#page }), reason });
  }

  /** A detector's own words, less the secrets that have been reported here. */
  scrubbed(active: ActiveDetector, words: string): string {
    return this.#plan.reveal || !active.id.includes("/") ? words : [...this.#secrets].reduce(scrub, words);
  }

  note(detector: string, message: string): void {
    const { notes } = this.#outcome;
    if (notes.some((note) => note.detector === detector && note.message === message)) return;
    notes.push({ detector, message, pages: this.#page === undefined ? 0 : 1 });
  }

  isReported(place: Box | string): boolean {
    return this.#errors.some(({ bbox, location }) =>
      typeof place === "string" ? location === place : bbox && shareIn(bbox, place) >= MOSTLY,
    );
  }

  close(): Outcome {
    this.#outcome.findings.sort(compareFindings);
    return this.#outcome;
  }
}
