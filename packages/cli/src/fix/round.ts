import { mendPdf } from "@redact-audit/backends/mupdf/mend/index";
import { describeFailure } from "@redact-audit/core/audit/mask";
import type { FileEdit, Mended } from "@redact-audit/core/mend/edits";
import { rasterOf } from "@redact-audit/core/mend/raster";
import { withPage } from "@redact-audit/core/model/with-page";
import type { BackendDocument, Finding, Incomplete } from "@redact-audit/core/plugin";
import { PageProof } from "./page-proof.ts";
import { type Survey, survey } from "./survey.ts";
import { Trace, type Traces } from "./trace.ts";
import { type Opened, open, type Workshop } from "./workshop.ts";

/** A copy, and what its proof found. */
export interface Round {
  copy: Opened;
  survey: Survey;
  traces: Traces;
  /** What the edit got wrong, which no further edit can put right. */
  faults: Incomplete[];
  /** The pages that lost part of a picture because another page shows it too. */
  sharing: number[];
}

async function rewrite(
  { bytes, isImage }: Opened,
  edit: FileEdit,
  { plan, settings, onStep }: Workshop,
): Promise<Mended> {
  if (!isImage) return mendPdf(bytes, settings.password, edit, onStep);
  const { mendImage } = await import("@redact-audit/backends/image/mend");
  // A JPEG loses a little each time that it is written.
  const isSound = edit.pages.length + edit.struck.size === 0;
  return {
    bytes: isSound ? bytes : await mendImage(bytes, edit.pages, plan.limits),
    removedArt: new Map(),
    obstructed: new Map(),
  };
}

/** The same edit, with a picture in the place of each of these pages. */
export async function rasterized(
  original: Opened,
  edit: FileEdit,
  numbers: readonly number[],
): Promise<FileEdit> {
  const pages = new Map(edit.pages.map((page) => [page.page, page]));
  for (const page of numbers) {
    const nothing = {
      page,
      glyphs: new Map(),
      areas: [],
      bars: [],
      dropped: [],
      marks: 0,
      struck: new Map(),
      changed: [],
      unseen: new Set<number>(),
    };
    const planned = pages.get(page) ?? nothing;
    pages.set(page, {
      ...planned,
      raster: await withPage(original.model, page, (source) => rasterOf(source, planned)),
    });
  }
  return { ...edit, pages: [...pages.values()] };
}

/** Makes a copy and proves it. `removed` is all that has gone so far, with its text. */
export async function runRound(
  original: Opened,
  edit: FileEdit,
  removed: readonly Finding[],
  workshop: Workshop,
  closers: BackendDocument[],
): Promise<Round> {
  const mended = await rewrite(original, edit, workshop);
  const copy = await open(mended.bytes, workshop, closers);
  const proof = new PageProof(original, new Map(edit.pages.map((page) => [page.page, page])), mended);
  await proof.prepare(copy, workshop);
  const trace = new Trace(removed);
  const surveyed = await survey(copy, workshop, async (page, source) => {
    await proof.check(page, source).catch((error) => {
      proof.faults.push({
        page: page.number,
        reason: `The copy could not be read back. ${describeFailure(error, workshop.plan.reveal)}`,
      });
    });
    return trace.onPage(page);
  });
  const traces = await trace.inFile(copy, workshop);
  const faults = [
    ...proof.faults,
    ...surveyed.incomplete.map((entry) => ({
      ...entry,
      reason: `The copy could not be checked. ${entry.reason}`,
    })),
    ...[...traces.streams].map((number) => ({
      reason: `Words that had to go are still in the binary data of object ${number}.`,
    })),
  ];
  return { copy, survey: surveyed, traces, faults, sharing: proof.sharing };
}
