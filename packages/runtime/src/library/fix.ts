import type { FixReport } from "@redact-audit/core/model/fix-report";
import type { Choices } from "../config/settings.ts";
import { loadSetup } from "../config/setup.ts";
import { type FixChoices, runFix } from "../fix/run-fix.ts";
import { type AuditInput, nameOf, withPool } from "./audit.ts";
import { checkCall } from "./options.ts";

export interface FixOptions extends FixChoices, Omit<Choices, "verbose" | "baseline"> {
  /** Worker processes for this call alone. By default, calls share workers that stay warm between them. */
  jobs?: number;
}

/**
 * Fixes files as `audit fix` does. With no `output`, each verified copy is returned as `bytes`. A file with
 * no copy has `problems` in the report. Rejects with a `UsageError` for wrong usage, before any work starts.
 */
export async function fix(
  input: AuditInput | readonly AuditInput[],
  options: FixOptions = {},
): Promise<FixReport> {
  const checked = await checkCall(options);
  const setup = await loadSetup(checked);
  const names = [input].flat().map(nameOf);
  return withPool(checked.jobs, (pool) => runFix({ ...checked, setup, pool, names }));
}
