import { UsageError } from "@redact-audit/core/config/usage-error";
import { UNREAD_ATTACHMENT } from "@redact-audit/core/model/stores";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { type CoveredText, coveredText, whyIncomplete } from "@redact-audit/reporters/xray";
import { builtIns } from "../config/catalog.ts";
import { loadSetup, type Setup } from "../config/setup.ts";
import { type AuditInput, auditWith } from "./audit.ts";

let setup: Promise<Setup> | undefined;

/**
 * The covered text of one file, in x-ray's shape, or `{}`. It reads no config. That shape cannot say
 * "incomplete", so a file that could not be checked in full rejects with an `UnreadableError`.
 */
export async function inspect(input: AuditInput): Promise<CoveredText> {
  setup ??= loadSetup({
    config: false,
    reveal: true,
    detectors: [...builtIns().detectors].flatMap(([id, { meta }]) =>
      meta.concealed === "covered" ? id : [],
    ),
  });
  const { files } = await auditWith(await setup, [input]);
  if (files.length > 1) throw new UsageError("inspect takes one file. Use audit for several.");
  // It is asked only for covered text, which a file in another format does not have.
  const problem = files[0].incomplete.find(({ code }) => code !== UNREAD_ATTACHMENT);
  if (problem)
    throw new UnreadableError({ code: problem.code ?? "unreadable", reason: whyIncomplete(files[0]) });
  return coveredText(files[0]);
}
