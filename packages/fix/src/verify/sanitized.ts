import type { Problem } from "@redact-audit/core/model/finding";
import type { FixResult } from "@redact-audit/core/model/fix-report";
import { tallyStored } from "../apply/pdf/index.ts";
import type { FixContext, OpenedFile } from "../model/fix-context.ts";
import type { FixPlan } from "../plan/plan-file.ts";

/** What sanitizing removes from a file. */
export async function tallySanitized(
  input: OpenedFile,
  { edits }: FixPlan,
  context: FixContext,
): Promise<FixResult["sanitized"]> {
  if (input.editor !== "pdf") {
    const metadata = (await input.model.texts()).length;
    return metadata > 0 ? { metadata } : {};
  }
  const offPage = [...edits.values()].filter(({ clearsOffPage }) => clearsOffPage).length;
  return {
    ...(await tallyStored(input.bytes, context)),
    ...(offPage > 0 && { "off-page-content": offPage }),
  };
}

/** Reports each kind of stored content that a sanitized copy still has. */
export async function checkSanitized(copy: OpenedFile, context: FixContext): Promise<Problem[]> {
  if (copy.editor !== "pdf") return [];
  const left = new Set(Object.keys(await tallyStored(copy.bytes, context)));
  // The audit also finds a file that a program stored under a key of its own.
  if ((await copy.model.attachments?.())?.length) left.add("attachments");
  return [...left].map((kind) => ({
    code: "not-sanitized",
    reason: `The copy would still have ${kind.replace("-", " ")}.`,
  }));
}
