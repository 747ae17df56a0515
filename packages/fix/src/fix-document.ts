// Fixes one file: plan, apply, verify. It runs in a worker.
import { formatOf } from "@redact-audit/backends";
import { sha256Of } from "@redact-audit/backends/bytes/sha256";
import { withDrawingProgress } from "@redact-audit/backends/page-model/drawing-progress";
import { mask } from "@redact-audit/core/audit/mask";
import { within } from "@redact-audit/core/audit/places";
import { overlaps } from "@redact-audit/core/geometry/box";
import { editingAdviceFor } from "@redact-audit/core/model/editing-advice";
import { type Finding, type Note, type Problem, prefixed } from "@redact-audit/core/model/finding";
import type { FixResult } from "@redact-audit/core/model/fix-report";
import { REDACTED } from "@redact-audit/core/model/label";
import { foldText } from "@redact-audit/core/text/fold";
import { counted } from "@redact-audit/core/text/printable";
import { applyEdit } from "./apply/apply-edit.ts";
import { isSigned, sourceDigests } from "./apply/pdf/index.ts";
import { AcceptedFindings } from "./model/accepted.ts";
import type { FileEdit } from "./model/edits.ts";
import { discard, type FixContext, type FixSetup, type OpenedFile, open } from "./model/fix-context.ts";
import { listPages, mustRemove, withoutCopy } from "./model/result.ts";
import { Secrets } from "./model/secrets.ts";
import { misplacedMarks } from "./plan/chosen-marks.ts";
import { type FixPlan, planFile } from "./plan/plan-file.ts";
import { rasterized } from "./plan/rasterize.ts";
import { roundGaps } from "./round-gaps.ts";
import type { Leftovers } from "./verify/leftover-search.ts";
import { tallySanitized } from "./verify/sanitized.ts";
import { startSecondReader } from "./verify/second-reader-client.ts";
import { describeStoredChanges, listOf } from "./verify/stored-changes.ts";
import { type Verification, verifyCopy } from "./verify/verify-copy.ts";

/** One leak can hide another, as a text layer hides the pixels under it, so a copy may be fixed again. */
const MAX_PASSES = 3;
/** OCR reads small print a little differently each time, and finds matches that it missed before. */
const MAX_OCR_PASSES = 6;
const NOT_FIXABLE = "format-not-fixable";
const SIGNED = "The file is signed, and fixing it voids the signature. Use --force to make an unsigned copy.";
const HYBRID = "The copy leaves out the editable document that LibreOffice stored in this PDF.";

/** Fixes each document attached to a PDF that has a finding. Other formats get those findings in `remove`. */
async function fixAttachments(file: OpenedFile, findings: readonly Finding[], context: FixContext) {
  const leaking = new Set(
    file.editor === "pdf" ? findings.flatMap(({ attachment }) => attachment ?? []) : [],
  );
  const copies: FileEdit["attachments"] = new Map();
  const locations = new Set<string | undefined>();
  const problems: Problem[] = [];
  /** What goes from them besides the findings that fail the audit. */
  const extras: Finding[] = [];
  const dropped = leaking.size > 0 ? await sourceDigests(file.bytes, context.password) : [];
  for (const { location, former, read } of leaking.size > 0
    ? ((await file.model.attachments?.()) ?? [])
    : []) {
    if (former || !leaking.has(location)) continue;
    const bytes = await read();
    locations.add(location);
    if (dropped.includes(sha256Of(bytes))) continue;
    const inner = await fixDocument(bytes, {
      ...context,
      pages: undefined,
      marks: undefined,
      onStage: undefined,
    });
    copies.set(sha256Of(bytes), inner.bytes);
    for (const { page, bbox: _bbox, boxes: _boxes, ...finding } of inner.findings) {
      if (!mustRemove(finding, undefined, context.warnings))
        extras.push({ ...finding, location: within(location, page, finding.location), attachment: location });
    }
    for (const { page, ...problem } of inner.problems as Problem[])
      problems.push(prefixed(`In ${within(location, page)}: `, problem));
  }
  return { copies, locations, problems, extras };
}

type Attached = Awaited<ReturnType<typeof fixAttachments>>;

function editOf(
  { findings, edits, sanitize }: FixPlan,
  attached: Attached,
  context: FixContext,
  leftovers?: Leftovers,
): FileEdit {
  // Rewriting the file drops what is `former`, and a fixed attachment replaces its original.
  const secrets = findings.filter((finding) => mustRemove(finding, undefined, context.warnings));
  const texts = secrets.flatMap(({ location, text, former, attachment }) =>
    location && text && !former && !attached.locations.has(attachment) ? text : [],
  );
  const dropped = [...(leftovers?.attachments ?? [])].map((digest) => [digest, undefined] as const);
  return {
    findings,
    pages: [...edits.values()],
    sanitize,
    redacted: new Secrets([...texts, ...(leftovers?.inTexts ?? [])]),
    substrings: leftovers ? [...new Set(texts)] : [],
    undrawn: new Secrets(leftovers?.inContent),
    attachments: new Map([...attached.copies, ...dropped]),
  };
}

/** What the audits left out. The unread parts that matter are those that the copy still has. */
function describeNotes(ofInput: readonly Note[], ofCopy: readonly Note[]): string[] {
  const notes = [
    ...ofInput.filter(({ locations }) => !locations),
    ...ofCopy.filter(({ locations }) => locations),
  ];
  return notes.map(({ detector, message, locations }) =>
    locations
      ? `${detector}: ${message} In the copy, look at: ${listOf(locations)}.`
      : `${detector}: ${message}`,
  );
}

/** Makes the copy in memory, because only that shows all that would go: one leak can hide another. */
async function rehearse(input: OpenedFile, plan: FixPlan, context: FixContext): Promise<FixResult> {
  const planned = {
    ...withoutCopy("planned", [], plan.findings),
    notices: describeNotes(plan.notes, plan.notes),
  };
  if (input.editor === "format") return planned;
  const { bytes: _bytes, ...result } = await fixInPasses(input, plan, context);
  if (result.problems.length === 0) return { ...result, status: "planned" };
  const reasons = [...new Set(result.problems.map(({ reason }) => reason))].join(" ");
  return { ...planned, notices: [`No copy would be written. ${reasons}`, ...planned.notices] };
}

/** Whether OCR read a finding in a copy where nothing has been removed yet. */
const hasNewReading = (found: readonly Finding[], removed: readonly Finding[]): boolean =>
  found.some(
    ({ confidence, page, bbox }) =>
      confidence !== undefined &&
      bbox &&
      !removed.some((other) => other.page === page && other.bbox && overlaps(other.bbox, bbox)),
  );

async function fixInPasses(input: OpenedFile, first: FixPlan, context: FixContext): Promise<FixResult> {
  const notices: string[] = [];
  let findings: Finding[] = [];
  let last: Pick<Verification, "copy" | "plan"> & Partial<Verification> = { copy: input, plan: first };
  for (let pass = 1; ; pass++) {
    const { copy: file, plan, leftovers } = last;
    const attached = await fixAttachments(file, plan.findings, context);
    findings = findings.concat(plan.findings, attached.extras);
    if (attached.problems.length > 0) {
      const isRefused = attached.problems.some(({ code }) => code === NOT_FIXABLE);
      return withoutCopy(isRefused ? "refused" : "unproved", attached.problems, first.findings);
    }
    const history = { input, removed: findings };
    const applyAndVerify = async (edit: FileEdit): Promise<Verification> =>
      verifyCopy(file, { ...edit, ...(await applyEdit(file, edit, context)) }, history, context);
    const failuresOf = ({ errors, remaining, plan: next }: Verification): Problem[] =>
      pass < (hasNewReading(next.findings, findings) ? MAX_OCR_PASSES : MAX_PASSES)
        ? errors
        : [...errors, ...remaining];

    const edit = editOf(plan, attached, context, leftovers);
    let result = await applyAndVerify(edit);
    const failed = [...new Set(failuresOf(result).flatMap(({ page }) => page ?? []))];
    if (failed.length > 0 && context.rasterize && file.editor === "pdf") {
      await discard(result.copy, context);
      result = await applyAndVerify(await rasterized(file.model, edit, failed));
      notices.push(
        `An image replaced ${listPages(failed)}. Text there can no longer be selected or searched.`,
      );
    }
    if (failuresOf(result).length > 0) return withoutCopy("unproved", failuresOf(result), first.findings);
    if (result.unlabeled.length > 0)
      notices.push(
        `A label could not be printed on ${counted(result.unlabeled.length, "bar")} on ${listPages([...new Set(result.unlabeled)])}. The bar is too small for it or overlaps another, or the font lacks its letters.`,
      );
    if (result.droppedAnnotations?.length)
      notices.push(
        `A black bar replaced ${counted(result.droppedAnnotations.length, "added item")}, such as a box, link or comment, on ${listPages([...new Set(result.droppedAnnotations)])}.`,
      );
    if (result.sharedImagePages.length > 0)
      notices.push(
        `A redacted image is also on ${listPages(result.sharedImagePages)}, so it was redacted there too.`,
      );
    if (leftovers?.attachments.size && file.editor === "pdf")
      notices.push(
        `Deleted ${counted(leftovers.attachments.size, "attachment")} that contained removed text.`,
      );
    if (result.remaining.length === 0 && context.roundGaps) {
      const rounded = await roundGaps(result, history, context);
      notices.push(...rounded.notices);
      result = rounded.verified;
    }
    if (result.remaining.length === 0)
      return {
        status: "mended",
        findings,
        problems: [],
        gaps: result.plan.gaps,
        warnings: result.plan.warnings,
        redactionLog: result.plan.redactions ?? [],
        notices: [
          ...notices,
          ...(await describeStoredChanges(input.model, result.copy.model, findings)),
          ...describeNotes(first.notes, result.plan.notes),
        ],
        bytes: result.copy.bytes,
      };
    if (file !== input) await discard(file, context);
    last = result;
  }
}

function noticesOf({ allowed, edits }: FixPlan, dryRun?: boolean): string[] {
  const marks = [...edits.values()].reduce((sum, edit) => sum + edit.marks, 0);
  return [
    ...(marks > 0
      ? [
          `${dryRun ? "Would apply" : "Applied"} ${counted(marks, "pending redaction")}, which had been marked but never applied.`,
        ]
      : []),
    ...(allowed > 0 ? [`Kept ${counted(allowed, "accepted finding")}.`] : []),
  ];
}

async function fixUnmasked(bytes: Uint8Array, context: FixContext): Promise<FixResult> {
  const { force, dryRun } = context;
  if (formatOf(bytes, context.plan.formats)?.name === "pdf") startSecondReader(context.secondReader, bytes);
  context.onStage?.("checking the input");
  const input = await open(bytes, context);
  if (input.editor === "format" && !input.format.remove) {
    const { kind } = input.audited;
    const advice = editingAdviceFor(kind);
    const reason = advice
      ? `Files in the format ${kind} can be audited but not fixed. ${advice} Then audit the new file.`
      : `Files in the format ${input.format.name} can be audited but not fixed. Edit this one in the program that made it, then audit it again.`;
    return withoutCopy("refused", [{ code: NOT_FIXABLE, reason }]);
  }
  if (input.editor === "format" && context.sanitize)
    return withoutCopy("refused", [{ code: NOT_FIXABLE, reason: "Only PDFs and images can be sanitized." }]);
  const signed = input.editor === "pdf" && (await isSigned(bytes, context.password));
  if (signed && !force && !dryRun) return withoutCopy("refused", [{ code: "signed-file", reason: SIGNED }]);
  const misplaced = await misplacedMarks(input, context);
  if (misplaced.length > 0) return withoutCopy("refused", misplaced);
  const plan = await planFile(input, context);
  plan.notes = plan.notes.map((note) => ({
    ...note,
    message: context.notes?.[note.code ?? ""] ?? note.message,
  }));
  const unchecked = plan.incomplete.filter(({ former }) => !former);
  if (unchecked.length > 0) return withoutCopy("incomplete", unchecked, plan.findings);
  const result = await (dryRun ? rehearse : fixInPasses)(input, plan, {
    ...context,
    marks: undefined,
    sanitize: false,
  });
  if (result.problems.length > 0) return result;
  if (context.sanitize) result.sanitized = await tallySanitized(input, plan, context);
  const signature = signed ? [force ? "The file is signed, and its copy is not." : SIGNED] : [];
  const isHybrid = input.editor === "pdf" && (await sourceDigests(bytes, context.password)).length > 0;
  return {
    ...result,
    notices: [...signature, ...(isHybrid ? [HYBRID] : []), ...noticesOf(plan, dryRun), ...result.notices],
  };
}

/** Returns a verified copy, or why there is none. Rejects with an `UnreadableError` if the file cannot be opened. */
export async function fixDocument(bytes: Uint8Array, setup: FixSetup): Promise<FixResult> {
  const { allow } = setup.plan;
  const accepted = new AcceptedFindings(allow.filter(({ fingerprint }) => fingerprint));
  const plan = { ...setup.plan, allow: allow.filter(({ fingerprint }) => !fingerprint) };
  const labels = [
    REDACTED,
    setup.label,
    ...[...(setup.marks ?? []), ...(setup.labels ?? [])].map(({ label }) => label),
  ];
  const ownLabels = new Set(labels.flatMap((label) => (label ? foldText(label) : [])));
  const sha256 = sha256Of(bytes);
  const context: FixContext = {
    ...setup,
    sha256,
    ownLabels,
    plan,
    accepted,
    inputBytes: bytes,
    documents: [],
  };
  try {
    const fixed = await withDrawingProgress(setup.onStep, () => fixUnmasked(bytes, context));
    const result = { ...fixed, sha256, ...(fixed.bytes && { outputSha256: sha256Of(fixed.bytes) }) };
    if (setup.plan.reveal) return result;
    const [findings, gaps, warnings] = [result.findings, result.gaps, result.warnings ?? []].map((list) =>
      list.map(mask),
    );
    return { ...result, findings, gaps, warnings };
  } finally {
    for (const document of context.documents) await document.close();
  }
}
