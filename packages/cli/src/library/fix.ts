import type { Choices } from "../config/settings.ts";
import { loadSetup } from "../config/setup.ts";
import { type FixChoices, type FixReport, runFix } from "../fix/run-fix.ts";
import { type AuditInput, nameOf, withPool } from "./audit.ts";
import { checkCall } from "./options.ts";

export interface FixOptions extends FixChoices, Omit<Choices, "verbose" | "baseline"> {
  /** Worker processes for this call alone. By default, calls share workers that stay warm between them. */
  jobs?: number;
}

/**
 * Mends files as `audit fix` does. With no `output`, each proved copy is given as `bytes`. A file with no
 * copy has its `problems` in the report. Rejects with a `UsageError` for wrong usage, before any work.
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
