import { formatOf } from "@redact-audit/backends";
import { failureOf } from "@redact-audit/core/audit/mask";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import type { AppliedEdit, FileEdit } from "../model/edits.ts";
import type { FixContext, OpenedFile } from "../model/fix-context.ts";
import { applyToPdf } from "./pdf/index.ts";

async function applyWithFormat({ bytes, format }: OpenedFile, edit: FileEdit, { plan }: FixContext) {
  try {
    // A plugin gets its own copies, since verification depends on the originals.
    const copy = await format.remove?.(new Uint8Array(bytes), structuredClone(edit.findings));
    if (copy instanceof Uint8Array && formatOf(copy, plan.formats) === format) return copy;
    const reason = "Its `remove` must return the bytes of a file in the same format.";
    throw new UnreadableError({ code: "plugin-error", reason });
  } catch (error) {
    throw new UnreadableError(failureOf(error, plan.reveal, `The format ${format.name} failed. `));
  }
}

async function applyToOther(file: OpenedFile, edit: FileEdit, context: FixContext) {
  // With nothing to remove, the file is copied as it is: a JPEG loses quality each time it is written.
  if (edit.findings.length === 0 && !edit.sanitize) return { bytes: file.bytes };
  if (file.editor === "format") return { bytes: await applyWithFormat(file, edit, context) };
  const { applyToImage } = await import("./image.ts");
  return applyToImage(file.bytes, edit.pages, context.plan.limits, context.onStep);
}

/** Makes the edited copy of a file. Nothing here verifies it. */
export async function applyEdit(file: OpenedFile, edit: FileEdit, context: FixContext): Promise<AppliedEdit> {
  context.onStage?.("editing the copy");
  if (file.editor === "pdf") return applyToPdf(file.bytes, edit, context);
  return {
    removedPaths: new Map(),
    editFailures: new Map(),
    unlabeled: [],
    ...(await applyToOther(file, edit, context)),
  };
}
