import { UsageError } from "@redact-audit/core/config/usage-error";
import type { FileResult, Report } from "@redact-audit/core/model/report";
import type { Choices } from "../config/settings.ts";
import { loadSetup, type Setup } from "../config/setup.ts";
import { findInputs } from "../inputs/find.ts";
import { bytesInput, type Input } from "../inputs/input.ts";
import { learnIfNeeded } from "../learn/stage.ts";
import { Pool } from "../pool/pool.ts";
import { auditResults } from "../run/audit-results.ts";
import { Cache } from "../run/cache.ts";
import { LocalRunner } from "../run/local-runner.ts";
import { tally } from "../run/tally.ts";
import { checkCall } from "./options.ts";

/** A path, folder, glob or https URL, or a file's bytes. */
export type AuditInput = string | URL | Uint8Array | ArrayBuffer;

export interface AuditOptions extends Omit<Choices, "failOn"> {
  /** Worker processes for this call only. By default, calls share workers that keep running between calls. */
  jobs?: number;
  /** A folder in which to keep results. */
  cache?: string;
}

let sharedPool: Pool | undefined;

export function nameOf(input: AuditInput): string | Input {
  if (input instanceof URL) return input.href;
  if (input instanceof Uint8Array) return bytesInput("(bytes)", input);
  if (input instanceof ArrayBuffer) return bytesInput("(bytes)", new Uint8Array(input));
  if (typeof input === "string" && input !== "") return input;
  throw new UsageError("An input must be a path, a URL or a file's bytes.");
}

/** Calls `use` with the shared pool, or with a new one if `jobs` is set. */
export async function withPool<T>(jobs: number | undefined, use: (pool: Pool) => Promise<T>): Promise<T> {
  if (jobs === undefined) {
    sharedPool ??= new Pool();
    return use(sharedPool);
  }
  if (!(Number.isInteger(jobs) && jobs > 0)) throw new UsageError("jobs must be a whole number, 1 or more.");
  const pool = new Pool(jobs);
  return use(pool).finally(() => pool.close());
}

export async function auditWith(
  setup: Setup,
  given: readonly AuditInput[],
  options: AuditOptions = {},
): Promise<Report> {
  const { jobs, cache } = options;
  const release = () => findInputs(given.map(nameOf), setup);
  const found = release();
  const baseline =
    setup.baseline === undefined
      ? undefined
      : await (await import("../baseline/baseline.ts")).Baseline.read(setup.baseline, setup);
  return withPool(jobs, async (pool) => {
    const runner = new LocalRunner(pool, cache === undefined ? undefined : new Cache(cache));
    const files: FileResult[] = [];
    const inputs = (await learnIfNeeded({ setup, pool, release }))(found);
    const results = auditResults({ setup, inputs, runner });
    const totals = await tally(baseline?.apply(results) ?? results, (file) => void files.push(file));
    return { schemaVersion: 1, files, ...totals };
  });
}

/**
 * Returns the report that `--format json` prints. A file that cannot be checked is incomplete in it.
 * Rejects with a `UsageError` where the command would exit 2.
 */
export async function audit(
  input: AuditInput | readonly AuditInput[],
  options: AuditOptions = {},
): Promise<Report> {
  const checked = await checkCall(options);
  return auditWith(await loadSetup(checked), [input].flat(), checked);
}
