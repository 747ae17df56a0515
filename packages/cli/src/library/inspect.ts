import { UsageError } from "@redact-audit/core/config/usage-error";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { builtIns } from "../config/catalogue.ts";
import { loadSetup, type Setup } from "../config/setup.ts";
import { COVER_DETECTORS, type CoveredText, coveredText, whyIncomplete } from "../reporters/xray.ts";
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
    detectors: COVER_DETECTORS.filter((id) => builtIns().detectors.has(id)),
  });
  const { files } = await auditWith(await setup, [input]);
  if (files.length > 1) throw new UsageError("inspect takes one file. Use audit for several.");
  if (files[0].incomplete.length > 0) throw new UnreadableError(whyIncomplete(files[0]));
  return coveredText(files[0]);
}
