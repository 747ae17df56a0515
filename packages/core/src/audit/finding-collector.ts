import type { Observation } from "../api/detector.ts";
import { type Box, shareIn } from "../geometry/box.ts";
import type { Finding, Note, Outcome, Problem, Redaction } from "../model/finding.ts";
import type { RecoveredText } from "../model/knowledge.ts";
import type { Attachment, DocumentText, UnreadPart } from "../model/stores.ts";
import { foldText } from "../text/fold.ts";
import { type Anchor, anchoredBox } from "./anchors.ts";
import { mask, scrub } from "./mask.ts";
import { addNote, notesOfUnread } from "./notes.ts";
import { addOutcome, emptyOutcome } from "./outcome.ts";
import { hundredths, roundBox, within } from "./places.ts";
import type { ActiveDetector, Plan } from "./plan.ts";
import {
  acceptedFinding,
  allowingRule,
  compareFindings,
  fingerprintOf,
  gradeOf,
  isNoteAllowed,
  placeOf,
} from "./policy.ts";
import { type RedactionMark, redactionsFrom, withFailedTexts, withFailures } from "./redactions.ts";

/** A finding lies "mostly" in a region from this share of its box. */
const MOSTLY = 0.5;
const CODE = /^[a-z][a-z0-9-]*$/;

type Policy = Pick<Plan, "allow" | "reveal" | "keepsText" | "verbose"> & {
  detectors: readonly (Pick<ActiveDetector, "id"> & Partial<ActiveDetector>)[];
};

/** Collects what detectors say of one page, or of the document. Nothing leaves it ungraded or unmasked. */
export class FindingCollector {
  /** The text of the concealed errors that `allow` did not accept. */
  readonly recovered: RecoveredText[] = [];
  readonly #plan: Policy;
  readonly #sha256: string;
  readonly #page: number | undefined;
  readonly #anchors: readonly Anchor[];
  readonly #reports: [ActiveDetector, Observation][] = [];
  readonly #outcome = emptyOutcome();
  readonly #ordinals = new Map<string, number>();
  readonly #errors: Observation[] = [];
  /** Where the errors are that a reader does not see. */
  readonly #concealed: RedactionMark[] = [];
  readonly #secrets = new Set<string>();

  constructor(plan: Policy, sha256: string, page?: number, anchors: readonly Anchor[] = []) {
    this.#plan = plan;
    this.#sha256 = sha256;
    this.#page = page;
    this.#anchors = anchors;
  }

  get isOfPage(): boolean {
    return this.#page !== undefined;
  }

  report(active: ActiveDetector, observation: Observation): void {
    if (typeof observation.message !== "string") throw new TypeError("A finding needs a message.");
    const severity = gradeOf(active, observation.severity);
    if (severity === "info" && !this.#plan.verbose) return;
    this.#reports.push([active, observation]);
    const { bbox, boxes, confidence, text, former, code = "" } = observation;
    const page = observation.page ?? this.#page;
    const location = observation.location ?? (page === undefined ? "the document" : undefined);
    // A plugin's author may put the secret in the message. Our own messages are fixed sentences,
    // where a masked word would give the secret away.
    const clean = (words: string): string =>
      this.#plan.reveal || !active.id.includes("/") ? words : scrub(words, text);
    if (text) this.#secrets.add(text);
    if (severity === "error") this.#errors.push(observation);
    if (severity === "error" && active.detector.meta.concealed)
      this.#concealed.push({ page, bbox, location: location && clean(location) });
    const { concealed } = active.detector.meta;
    const count = this.#outcome.findings.length;
    this.add({
      detector: active.id,
      code: CODE.test(code) ? clean(code) : active.detector.meta.id,
      severity,
      ...(page !== undefined && { page }),
      ...(bbox && { bbox: roundBox(bbox) }),
      ...(boxes && boxes.length > 1 && { boxes: boxes.map(roundBox) }),
      ...(location !== undefined && { location: clean(location) }),
      ...(former === true && { former }),
      message: clean(observation.message),
      ...(confidence !== undefined && { confidence: hundredths(confidence) }),
      fingerprint: "",
      ...(text !== undefined && { text }),
    });
    if (severity === "error" && concealed && text && this.#outcome.findings.length > count)
      this.recovered.push({ text, concealed, page, bbox, location });
  }

  /** Takes a graded finding, and gives it this file's fingerprint. */
  add(graded: Finding): void {
    const { codes } = this.#plan.detectors.find(({ id }) => id === graded.detector)?.detector?.meta ?? {};
    const suffix = codes?.[graded.code ?? ""]?.ownFingerprints ? `|${graded.code}` : "";
    const place = placeOf({ ...graded, bbox: anchoredBox(graded, this.#anchors) }) + suffix;
    const key = `${graded.detector}|${place}`;
    const ordinal = this.#ordinals.get(key) ?? 0;
    this.#ordinals.set(key, ordinal + 1);
    const finding = { ...graded, fingerprint: fingerprintOf(this.#sha256, graded.detector, place, ordinal) };
    const rule = allowingRule(finding, this.#plan.allow);
    const accepted = rule && [acceptedFinding(finding, "allow", rule.reason)];
    if (accepted) addOutcome(this.#outcome, { ...emptyOutcome(), allowed: 1, accepted });
    else this.#outcome.findings.push(this.#plan.reveal || this.#plan.keepsText ? finding : mask(finding));
  }

  /** Whether the detector has reported something that has a box, even if `allow` accepted it. */
  hasBoxFrom(active: ActiveDetector): boolean {
    return this.#reports.some(([reporter, { bbox }]) => reporter === active && bbox);
  }

  /** A collector with the same contents, whose fingerprints come from the anchors. */
  anchoredTo(anchors: readonly Anchor[]): FindingCollector {
    const copy = new FindingCollector(this.#plan, this.#sha256, this.#page, anchors);
    for (const report of this.#reports) copy.report(...report);
    // What has no page came from an embedded file, and not from a report.
    const findings = this.#outcome.findings.filter(({ page }) => page === undefined);
    const accepted = this.#outcome.accepted?.filter(({ page }) => page === undefined) ?? [];
    addOutcome(copy.#outcome, { ...this.#outcome, findings, accepted, allowed: accepted.length });
    return copy;
  }

  /** Takes what the audit of an embedded file found. Its pages are not this file's, so they go into words. */
  addEmbedded(
    inner: Outcome,
    { location, former, thumbnail, picture }: Omit<Attachment, "kind" | "read">,
  ): void {
    const origin = former && { former };
    for (const { page, bbox: _bbox, boxes: _boxes, ...finding } of inner.findings) {
      this.add({
        ...finding,
        location: within(location, page, finding.location),
        attachment: location,
        ...origin,
      });
    }
    for (const { page, reason, ...rest } of inner.incomplete)
      this.incomplete({ ...rest, ...origin, reason: `In ${within(location, page)}: ${reason}` });
    for (const { pageNumbers = [], locations = [], ...note } of inner.notes) {
      // A thumbnail repeats the outer file's first page, whose words were searched and whose redactions were counted.
      if (thumbnail && !note.review) continue;
      const places = [
        ...pageNumbers.map((page) => within(location, page)),
        ...locations.map((place) => within(location, undefined, place)),
      ];
      addNote(this.#outcome.notes, {
        ...note,
        ...(note.review && { locations: places.length > 0 ? places : [location] }),
      });
    }
    // Logos, photographs and screenshots have dark bars of their own.
    const isCounted = ({ holds, label }: Redaction): boolean => !thumbnail && (!picture || !holds || !!label);
    const redactions = inner.redactions?.filter(isCounted).map(
      ({ page, bbox: _bbox, ...rest }): Redaction => ({
        ...rest,
        location: within(location, page, rest.location),
      }),
    );
    const accepted = inner.accepted?.map(({ page, ...rest }) => ({
      ...rest,
      location: within(location, page, rest.location),
    }));
    addOutcome(this.#outcome, { ...emptyOutcome(), allowed: inner.allowed, accepted, redactions });
  }

  incomplete(problem: Problem): void {
    if (this.#outcome.incomplete.some(({ reason }) => reason === problem.reason)) return;
    this.#outcome.incomplete.push({ ...(this.#page !== undefined && { page: this.#page }), ...problem });
  }

  /** A detector's own words, less the secrets that have been reported here. */
  scrubbed(active: ActiveDetector, words: string): string {
    return this.#plan.reveal || !active.id.includes("/") ? words : [...this.#secrets].reduce(scrub, words);
  }

  note(given: Pick<Note, "detector" | "code" | "message">, asksForReview = false): void {
    const { notes } = this.#outcome;
    if (notes.some((note) => note.detector === given.detector && note.message === given.message)) return;
    const page = this.#page;
    const review = asksForReview && !isNoteAllowed(given, page, this.#plan.allow);
    notes.push({
      ...given,
      pages: page === undefined ? 0 : 1,
      ...(review && { review: true }),
      ...(review && page !== undefined && { pageNumbers: [page] }),
    });
  }

  unread(parts: readonly UnreadPart[]): void {
    for (const note of notesOfUnread(parts))
      addNote(
        this.#outcome.notes,
        isNoteAllowed(note, undefined, this.#plan.allow) ? { ...note, review: false } : note,
      );
  }

  /** Takes the redactions that a reader can see here, once every detector has reported. */
  redactions(marks: readonly RedactionMark[], texts: readonly DocumentText[] = []): void {
    const page = this.#page;
    const found = redactionsFrom(
      marks.map((mark) => ({ ...mark, page })),
      this.#concealed,
    );
    // Other errors make no redaction, but fail one that they lie on, as letters that stick out of a bar do.
    const errors = this.#errors.map(({ bbox }) => ({ page, bbox }));
    const reported = new Set(this.#errors.map(({ location, text }) => `${location}\n${text}`));
    const failed = texts.filter(
      ({ hidden, location, text }) => hidden && reported.has(`${location}\n${text.trim()}`),
    );
    const redactions = withFailedTexts(withFailures(found, errors), failed).map(({ bbox, ...rest }) => ({
      ...rest,
      ...(bbox && { bbox: roundBox(bbox) }),
    }));
    addOutcome(this.#outcome, { ...emptyOutcome(), redactions });
  }

  /** Whether a note or an incomplete entry has this code. */
  has(code: string): boolean {
    return [...this.#outcome.notes, ...this.#outcome.incomplete].some((entry) => entry.code === code);
  }

  isReported(place: Box | string, text?: string): boolean {
    const isThere = ({ bbox, location }: Observation): boolean =>
      typeof place === "string" ? location === place : !!bbox && shareIn(bbox, place) >= MOSTLY;
    return this.#errors.some(
      (error) => isThere(error) && (!text || foldText(error.text ?? "").includes(foldText(text))),
    );
  }

  close(): Outcome {
    this.#outcome.findings.sort(compareFindings);
    return this.#outcome;
  }
}
