// The mending of one file, from its audit to its proved copy. It runs in a worker.

import { sniff } from "@redact-audit/backends";
import { isSigned } from "@redact-audit/backends/mupdf/mend/index";
import { mask } from "@redact-audit/core/audit/mask";
import type { FileEdit } from "@redact-audit/core/mend/edits";
import { Secrets } from "@redact-audit/core/mend/secrets";
import { sha256Of } from "@redact-audit/core/model/sha256";
import type { BackendDocument, Finding, Incomplete } from "@redact-audit/core/plugin";
import { counted } from "../text/printable.ts";
import { type Mending, withoutCopy } from "./result.ts";
import { type Round, rasterized, runRound } from "./round.ts";
import { startSecondReader } from "./second-reading.ts";
import { type Survey, survey } from "./survey.ts";
import type { Traces } from "./trace.ts";
import { type Opened, open, type Workshop } from "./workshop.ts";

/** One leak can hide another, as a text layer does the pixels under it. So a copy may be mended again. */
const MOST_ROUNDS = 3;
/** Places that a rewrite drops by itself. */
const DROPPED = /\b(?:revisions?|unreferenced|thumbnail|attachment in object)\b/;
/** The location of a finding within an attached document. */
const ATTACHED = /^attachment \d+(?=, )/;

const SIGNED =
  "The file is signed, and a rewrite voids the signature. With --force, the copy is made unsigned.";

/** Each attached document that has a finding gives way to its own mended copy. */
async function mendAttachments(file: Opened, findings: readonly Finding[], workshop: Workshop) {
  const locations = new Set(findings.flatMap(({ location = "" }) => ATTACHED.exec(location)?.[0] ?? []));
  const copies: FileEdit["attachments"] = new Map();
  const problems: Incomplete[] = [];
  for (const { location, read } of locations.size > 0 ? ((await file.model.attachments?.()) ?? []) : []) {
    if (!locations.has(location)) continue;
    const bytes = await read();
    const inner = await mendBytes(bytes, {
      ...workshop,
      settings: { ...workshop.settings, pages: undefined },
    });
    copies.set(sha256Of(bytes), inner.bytes);
    for (const { page, reason } of inner.problems)
      problems.push({ reason: `In ${location}${page ? `, page ${page}` : ""}: ${reason}` });
  }
  return { copies, problems };
}

function editOf(
  { findings, edits }: Survey,
  attachments: FileEdit["attachments"],
  traces?: Traces,
): FileEdit {
  const named = findings.flatMap(({ location, text }) =>
    location && text && !DROPPED.test(location) && !ATTACHED.test(location) ? text : [],
  );
  return {
    pages: [...edits.values()],
    struck: new Secrets([...named, ...(traces?.inTexts ?? [])]),
    stubborn: traces ? [...new Set(named)] : [],
    buried: new Secrets(traces?.inContent),
    attachments: new Map([
      ...attachments,
      ...[...(traces?.attachments ?? [])].map((digest) => [digest, undefined] as const),
    ]),
  };
}

/** What a copy still has that should have gone. */
function remainsOf({ survey: { findings }, traces }: Round): Incomplete[] {
  const remains: Incomplete[] = findings.map(({ page, location, message, detector }) => ({
    ...(page && !location && { page }),
    reason: `The copy would still fail ${detector}${location ? `, in ${location}` : ""}: ${message}`,
  }));
  if (traces.inTexts.size + traces.inContent.size + traces.attachments.size > 0)
    remains.push({ reason: "Words that had to go would still be in a string or a stream of the copy." });
  return remains;
}

const onPages = (numbers: readonly number[]): string =>
  `${numbers.length > 1 ? "pages" : "page"} ${numbers.join(", ")}`;

async function mendInRounds(
  input: Opened,
  first: Survey,
  workshop: Workshop,
  closers: BackendDocument[],
): Promise<Mending> {
  const notices: string[] = [];
  let findings: Finding[] = [];
  let last: Pick<Round, "copy" | "survey"> & Partial<Round> = { copy: input, survey: first };
  for (let count = 1; ; count++) {
    const { copy: original, survey: found, traces } = last;
    findings = findings.concat(found.findings);
    const attached = await mendAttachments(original, found.findings, workshop);
    if (attached.problems.length > 0) return withoutCopy("unproved", attached.problems, first.findings);
    const faultsOf = (round: Round): Incomplete[] => [
      ...round.faults,
      ...(count < MOST_ROUNDS ? [] : remainsOf(round)),
    ];
    const edit = editOf(found, attached.copies, traces);
    let round = await runRound(original, edit, findings, workshop, closers);
    const failed = [...new Set(faultsOf(round).flatMap(({ page }) => page ?? []))];
    if (failed.length > 0 && workshop.rasterize && !original.isImage) {
      round = await runRound(original, await rasterized(original, edit, failed), findings, workshop, closers);
      notices.push(
        `A picture took the place of ${onPages(failed)}. Text there can no longer be selected or searched.`,
      );
    }
    if (faultsOf(round).length > 0) return withoutCopy("unproved", faultsOf(round), first.findings);
    if (round.sharing.length > 0)
      notices.push(`A picture that was mended is on ${onPages(round.sharing)} too, and has changed there.`);
    if (traces?.attachments.size)
      notices.push(
        `Dropped ${counted(traces.attachments.size, "attachment")} that held words which were removed.`,
      );
    if (remainsOf(round).length === 0)
      return {
        status: "mended",
        findings,
        problems: [],
        gaps: round.survey.gaps,
        notices,
        bytes: round.copy.bytes,
      };
    last = round;
  }
}

function noticesOf({ notes, allowed, edits }: Survey, dryRun?: boolean): string[] {
  const marks = [...edits.values()].reduce((sum, edit) => sum + edit.marks, 0);
  return [
    ...(marks > 0 ? [`${dryRun ? "Would apply" : "Applied"} ${counted(marks, "Redact mark")}.`] : []),
    ...notes.map(({ detector, message }) => `${detector}: ${message}`),
    ...(allowed > 0 ? [`The config's allow list keeps ${counted(allowed, "finding")}.`] : []),
  ];
}

async function mendOpened(
  bytes: Uint8Array,
  workshop: Workshop,
  closers: BackendDocument[],
): Promise<Mending> {
  const { settings, force, dryRun } = workshop;
  if (!dryRun && sniff(bytes) === "pdf") startSecondReader();
  const input = await open(bytes, workshop, closers);
  const hasSignature = !input.isImage && (await isSigned(bytes, settings.password));
  if (hasSignature && !force && !dryRun) return withoutCopy("refused", [{ reason: SIGNED }]);
  const first = await survey(input, workshop);
  const unchecked = first.incomplete.filter(({ page, reason }) => page || !DROPPED.test(reason));
  if (unchecked.length > 0) return withoutCopy("incomplete", unchecked, first.findings);
  const mending = dryRun
    ? withoutCopy("planned", [], first.findings)
    : await mendInRounds(input, first, workshop, closers);
  if (mending.problems.length > 0) return mending;
  const signature = hasSignature ? [force ? "The file is signed, and its copy is not." : SIGNED] : [];
  return { ...mending, notices: [...signature, ...noticesOf(first, dryRun), ...mending.notices] };
}

/** Gives a proved copy, or why there is none. It rejects with an `UnreadableError` if the file cannot be opened. */
export async function mendBytes(bytes: Uint8Array, workshop: Workshop): Promise<Mending> {
  const closers: BackendDocument[] = [];
  try {
    const mending = await mendOpened(bytes, workshop, closers);
    if (workshop.plan.reveal) return mending;
    return { ...mending, findings: mending.findings.map(mask), gaps: mending.gaps.map(mask) };
  } finally {
    for (const document of closers) await document.close();
  }
}
