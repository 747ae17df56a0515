import { formatOf, mupdf, openWith } from "@redact-audit/backends";
import { imageFormats } from "@redact-audit/backends/image/formats";
import type { Page } from "@redact-audit/core/api/page";
import type { Plan } from "@redact-audit/core/audit/plan";
import type { PageRange } from "@redact-audit/core/config/page-ranges";
import type { BackendDocument } from "@redact-audit/core/model/backend";
import type { Finding } from "@redact-audit/core/model/finding";
import type { Format, OpenFile } from "@redact-audit/core/model/format";
import type { AcceptedFindings } from "./accepted.ts";
import type { MeasuredGap } from "./gaps.ts";
import type { FixFileOptions } from "./result.ts";

/** What the host provides for fixing a file. */
export interface FixSetup extends FixFileOptions {
  plan: Plan;
  backend: string;
  password?: string;
  /** The pages to fix, as `--pages` gives them. */
  pages?: PageRange[];
  /** The config's labels. The first that applies to a finding is used. */
  labels?: readonly { label: string; appliesTo(finding: Finding): boolean }[];
  /** The gaps of a page that are narrow enough to tell what was removed. */
  measureGaps(page: Page): Promise<MeasuredGap[]>;
  /** Other words for some notes, by their code. */
  notes?: Record<string, string>;
  /** The path of the built `second-reader.ts`. */
  secondReader: string;
  /** Tells the host that the work is making progress. */
  onStep(): void;
  /** Tells the host what is being done now, such as "saving the copy". Each stage has the time limits to itself. */
  onStage?(stage: string): void;
}

export interface FixContext extends FixSetup {
  /** The input's. */
  sha256: string;
  /** The labels that this run may print, folded. */
  ownLabels: ReadonlySet<string>;
  /** What to close when the file is done. */
  documents: Pick<BackendDocument, "close">[];
  accepted: AcceptedFindings;
  /** The bytes of the file, as opposed to those of a copy. */
  inputBytes: Uint8Array;
}

/** An open file: the input, or a copy. */
export interface OpenedFile {
  bytes: Uint8Array;
  format: Format;
  /** What edits it: our PDF editor, our image editor, or its format's own `remove`. */
  editor: "pdf" | "image" | "format";
  /** As the chosen backend reads it. */
  audited: OpenFile;
  /** As its editor reads it. For a PDF that is always mupdf. */
  model: BackendDocument;
}

export async function open(bytes: Uint8Array, context: FixContext): Promise<OpenedFile> {
  const { plan, backend, password, documents } = context;
  const audited = await plan.engines.open(bytes);
  documents.push(audited);
  const format = formatOf(bytes, plan.formats) as Format;
  const editor = format.name === "pdf" ? "pdf" : imageFormats.includes(format) ? "image" : "format";
  if (editor !== "pdf" || backend === mupdf.name) return { bytes, format, editor, audited, model: audited };
  const model = await openWith(mupdf, bytes, { password, limits: plan.limits });
  documents.push(model);
  return { bytes, format, editor, audited, model };
}

/** Closes a copy that a later one replaces, so that it does not stay in memory until the file is done. */
export async function discard({ audited, model }: OpenedFile, { documents }: FixContext): Promise<void> {
  for (const document of new Set([audited, model])) {
    documents.splice(documents.indexOf(document), 1);
    await document.close();
  }
}
