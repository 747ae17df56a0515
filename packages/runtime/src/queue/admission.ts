import { isDeepStrictEqual } from "node:util";
import { UsageError } from "@redact-audit/core/config/usage-error";
import type { Choices } from "../config/settings.ts";
import { loadSetup, type Setup } from "../config/setup.ts";
import { version } from "../files/installation.ts";
import { firstLine } from "../files/system-error.ts";
import { codeOf, differenceOf, identityOf } from "./identity.ts";
import { type RunSpec, runFlagsSchema, runSpecSchema } from "./protocol.ts";

/** A run that a worker accepts, with its own setup for it, or the reason that it refuses. */
export type Admission = { spec: RunSpec; setup: Setup } | { refusal: string };

function parseRunSpec(text: string): RunSpec | undefined {
  try {
    return runSpecSchema.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

/** Reads the worker's own config, so that an error in it shows at once. The returned function accepts or refuses a run. */
export async function admissionBy(own: Choices): Promise<(spec: string) => Promise<Admission>> {
  const first = await loadSetup(own);
  const loaded = await codeOf(first);
  const pinned = Object.entries(runFlagsSchema.parse(own)).filter(([, value]) => value !== undefined);
  return async (text) => {
    const spec = parseRunSpec(text);
    if (!spec) return { refusal: `its version is ${version()}, and the run is from a different version` };
    // Processes that are already running keep the code that they loaded.
    if (!isDeepStrictEqual(loaded, await codeOf(first).catch(() => undefined)))
      return { refusal: "its code or plugins have changed on disk since it started, so restart it" };
    const password = spec.hasPassword ? own.password : undefined;
    if (spec.hasPassword && !password)
      return { refusal: "the run has a password, and the worker needs it too, in REDACT_AUDIT_PASSWORD" };
    try {
      const setup = await loadSetup({ ...own, ...spec.flags, ...Object.fromEntries(pinned), password });
      const refusal = differenceOf(await identityOf(setup, spec.run), spec.identity);
      return refusal ? { refusal } : { spec, setup };
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      return { refusal: `its config does not work for the run (${firstLine(error)})` };
    }
  };
}
