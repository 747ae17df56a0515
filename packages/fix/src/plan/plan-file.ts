// Audits a file, and plans each page's edit while that page is open.
import { setImmediate } from "node:timers/promises";
import { sha256Of } from "@redact-audit/backends/bytes/sha256";
import type { Document } from "@redact-audit/core/api/document";
import type { Page } from "@redact-audit/core/api/page";
import { Audit } from "@redact-audit/core/audit/audit";
import { addOutcome, emptyOutcome } from "@redact-audit/core/audit/outcome";
import type { Engines } from "@redact-audit/core/audit/plan";
import { selectPages } from "@redact-audit/core/config/page-ranges";
import type { BackendPage } from "@redact-audit/core/model/backend";
import type { Finding, Outcome } from "@redact-audit/core/model/finding";
import type { PageEdit } from "../model/edits.ts";
import type { FixContext, OpenedFile } from "../model/fix-context.ts";
import { mustRemove } from "../model/result.ts";
import { findingsOfMarks } from "./chosen-marks.ts";
import { findConcealedWarnings, findUnshownWarnings } from "./concealed-warnings.ts";
import { labeled, withDrawnLabel, withoutOwnAnnouncements } from "./labeling.ts";
import { planPage } from "./plan-page.ts";
import { sanitizedText } from "./plan-sanitize.ts";
import { languagesOf, narrowed, unlistedScannedWords } from "./scanned-words.ts";
import { unlistedText } from "./unlisted-text.ts";

/** A file's audit, and the edits that would fix it. `findings` are those to remove, with their text. */
export interface FixPlan extends Outcome {
  /** The findings that no edit can remove. */
  gaps: Finding[];
  /** The other warnings, including those among `findings`. */
  warnings: Finding[];
  edits: Map<number, PageEdit>;
  /** The file as the detectors saw it, with what they recovered of its remnants. */
  document: Document;
  sanitize?: boolean;
}

interface OpenPage {
  source: BackendPage;
  view: ReturnType<Engines["viewPage"]>;
}

interface Inspector {
  /** Called while no page is open. */
  beforePage(number: number): Promise<void>;
  /** Examines a page while it is open, and returns more findings to remove from it. */
  onPage(page: Page, source: BackendPage): Promise<Finding[]>;
}

const UNREADABLE = {
  code: "editor-cannot-read",
  reason: "This page could be checked, but could not be opened for editing.",
};

/** An audit that uses the page that is already open, so that planning reuses the detectors' analysis. */
function auditSharing(
  file: OpenedFile,
  sha256: string,
  { plan, onStep, sanitize }: FixContext,
  current: () => OpenPage | undefined,
): { audit: Audit; view(redactedPages: readonly number[]): Document } {
  const shared = () => (file.audited === file.model ? current() : undefined);
  const page = async (number: number): Promise<BackendPage> => {
    const source = shared()?.source;
    if (!source) return file.audited.page(number);
    const { content, problems } = source;
    return { content, problems, render: (views) => source.render(views), close() {} };
  };
  const viewPage: Engines["viewPage"] = (number, source) => {
    const open = shared();
    return open?.source.content === source.content ? open.view : plan.engines.viewPage(number, source);
  };
  // Sanitizing deletes every attachment, even one that could not be checked or fixed.
  const whole = { ...file.audited, ...(sanitize && { attachments: async () => [] }), page };
  let viewed: Document | undefined;
  const viewDocument: Engines["viewDocument"] = (source, pages) => {
    if (source !== whole) return plan.engines.viewDocument(source, pages);
    viewed ??= plan.engines.viewDocument(source, pages);
    return viewed;
  };
  // Fixing does more to a page than an audit does, so each detector and each later step has its own time limit.
  const onDetector = (id: string): void => {
    onStep();
    plan.onDetector?.(id);
  };
  const engines = { ...plan.engines, viewPage, viewDocument };
  const changes = { verbose: false, keepsText: true, onDetector, engines };
  const audit = new Audit(whole, sha256, { ...plan, ...changes });
  return { audit, view: (pages) => viewDocument(whole, pages) };
}

export async function planFile(
  file: OpenedFile,
  context: FixContext,
  inspector?: Inspector,
): Promise<FixPlan> {
  const traits = new Map(context.plan.detectors.map(({ id, detector }) => [id, detector.meta]));
  const sha256 = sha256Of(file.bytes);
  const isAccepted = (finding: Finding) => context.accepted.has(finding, file.bytes === context.inputBytes);
  const fails = (finding: Finding) =>
    !isAccepted(finding) && mustRemove(finding, traits.get(finding.detector), context.warnings);
  const targetsIn = (findings: readonly Finding[]) =>
    findings.filter(fails).flatMap(({ page, bbox, location, ...finding }) => {
      const isOnPage = page && bbox && !location;
      return isOnPage ? { ...finding, page, bbox, traits: traits.get(finding.detector) } : [];
    });
  let current: OpenPage | undefined;
  const { audit, view: viewWhole } = auditSharing(file, sha256, context, () => current);
  const outcome = emptyOutcome();
  const edits = new Map<number, PageEdit>();
  const redactedPages: number[] = [];
  /** By page: what its edit removes besides the findings that fail the audit. */
  const extras = new Map<number, Finding[]>();
  const isWarning = (finding: Finding): boolean =>
    finding.severity === "warning" &&
    traits.get(finding.detector)?.removal !== "none" &&
    !isAccepted(finding);

  async function planEdit({ view, source: { content } }: OpenPage, found: Finding[]): Promise<void> {
    const onPage = found.filter(({ page, location }) => page === view.number && !location);
    const targets = targetsIn(onPage);
    const hidden = onPage.filter(
      (one) => isWarning(one) && !fails(one) && traits.get(one.detector)?.concealed,
    );
    const warnings = await findConcealedWarnings(view, content, file.editor === "pdf" ? hidden : []);
    const scanned = targets.filter(
      ({ confidence, text, traits }) => confidence !== undefined && text && !traits?.concealed,
    );
    const languages = languagesOf(context.plan.detectors.find(({ id }) => id === scanned[0]?.detector));
    for (const target of scanned)
      if (!target.boxes) target.boxes = [await narrowed(view, target.bbox, target.text ?? "", languages)];
    const edit = await planPage(view, content, targets, context, warnings);
    if (!edit) return;
    edits.set(view.number, edit);
    const removed = warnings.map(({ finding }) => finding);
    if (context.sanitize) removed.push(...sanitizedText(view, content, edit, [...targets, ...removed]));
    removed.push(...unlistedText(view, content, edit, [...targets, ...removed]));
    if (scanned.length > 0)
      removed.push(...(await unlistedScannedWords(view, edit, [...targets, ...removed], languages)));
    extras.set(view.number, removed);
  }

  async function visit(number: number, find: (page?: OpenPage) => Promise<Finding[]>): Promise<void> {
    // The audit reports why a page cannot be read.
    const source = await file.model.page(number).catch(() => undefined);
    try {
      current = source && { source, view: context.plan.engines.viewPage(number, source) };
      const found = await find(current);
      context.onStep();
      if (current && file.editor !== "format") await planEdit(current, found);
    } finally {
      current = undefined;
      source?.close();
    }
    context.onStep();
    // mupdf's finalizers run only between turns of the event loop.
    await setImmediate();
  }

  for (const number of selectPages(context.pages, file.audited.pageCount)) {
    await inspector?.beforePage(number);
    await visit(number, async (page) => {
      const part = await audit.page(number);
      context.onStep();
      if (part.redacted) redactedPages.push(number);
      if (page && inspector) part.findings.push(...(await inspector.onPage(page.view, page.source)));
      if (!page && part.incomplete.length === 0) part.incomplete.push({ page: number, ...UNREADABLE });
      const marked = page ? findingsOfMarks(page.view, context) : [];
      part.findings = labeled([...marked, ...part.findings], page?.view, context);
      addOutcome(outcome, part);
      return part.findings;
    });
  }
  const last = await audit.document(redactedPages);
  last.findings = await withoutOwnAnnouncements(last.findings, file, context);
  addOutcome(outcome, last);
  // A plugin's detector may report a place on a page only after it has seen every page.
  for (const number of new Set(targetsIn(last.findings).map(({ page }) => page)))
    await visit(number, async () => outcome.findings);
  outcome.findings = outcome.findings.map((finding) => withDrawnLabel(finding, edits));
  const gaps = outcome.findings.filter(({ detector }) => traits.get(detector)?.removal === "none");
  const warnings = outcome.findings.filter(isWarning);
  const unshown = await findUnshownWarnings(
    file,
    warnings.filter((warning) => !fails(warning)),
  );
  const findings = [
    ...outcome.findings.filter(fails),
    ...[...extras.values()].flat().map((finding) => withDrawnLabel(finding, edits)),
    ...unshown,
  ];
  return {
    ...outcome,
    findings,
    allowed: outcome.allowed + context.accepted.size,
    gaps,
    warnings,
    edits,
    document: viewWhole(redactedPages),
    sanitize: context.sanitize,
  };
}
