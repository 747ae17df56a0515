import { isDeepStrictEqual } from "node:util";
import { UsageError } from "@redact-audit/core/config/usage-error";
import type { Choices } from "../config/settings.ts";
import { loadSetup, type Setup } from "../config/setup.ts";
import { version } from "../installation.ts";
import { firstLine } from "../text/system-error.ts";
import { codeOf, differenceOf, identityOf } from "./identity.ts";
import { type Offer, offerSchema, runFlagsSchema } from "./protocol.ts";

/** A run that a worker can take and its own set-up for it, or why it cannot. */
export type Admission = { offer: Offer; setup: Setup } | { refusal: string };

function parseOffer(text: string): Offer | undefined {
  try {
    return offerSchema.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

/** Reads the worker's own config, so that a fault in it shows at once, and gives the judge of offers. */
export async function admissionBy(own: Choices): Promise<(offer: string) => Promise<Admission>> {
  const first = await loadSetup(own);
  const loaded = await codeOf(first);
  const pinned = Object.entries(runFlagsSchema.parse(own)).filter(([, value]) => value !== undefined);
  return async (text) => {
    const offer = parseOffer(text);
    if (!offer) return { refusal: `its version is ${version()}, and the run is of another` };
    // Processes that are already running keep the code that they loaded.
    if (!isDeepStrictEqual(loaded, await codeOf(first).catch(() => undefined)))
      return { refusal: "its code or plugins have changed on disk since it started, so restart it" };
    const password = offer.hasPassword ? own.password : undefined;
    if (offer.hasPassword && !password)
      return { refusal: "the run has a password, and the worker needs it too, in REDACT_AUDIT_PASSWORD" };
    try {
      const setup = await loadSetup({ ...own, ...offer.flags, ...Object.fromEntries(pinned), password });
      const refusal = differenceOf(await identityOf(setup, offer.run), offer.identity);
      return refusal ? { refusal } : { offer, setup };
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      return { refusal: `its config does not suit the run (${firstLine(error)})` };
    }
  };
}
