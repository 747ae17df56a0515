import { auditBytes } from "../audit.fixture.ts";
import { pii } from "../pii/index.ts";
import { hiddenData } from "./index.ts";

async function linesOf(bytes, detector, plan) {
  const { findings, incomplete } = await auditBytes(bytes, [detector], plan);
  return [
    ...findings.map(({ code, location, text = "" }) => `${code} at ${location}: ${text}`.trim()),
    ...incomplete.map(({ code }) => `incomplete: ${code}`),
  ];
}

/** What `hidden-data` reports of a file, as `code at location: text`. */
export const hiddenIn = (bytes, plan) => linesOf(bytes, hiddenData, plan);

/** The same for `pii`. */
export const identifiersIn = (bytes, plan) => linesOf(bytes, pii, plan);
