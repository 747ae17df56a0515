import type { Verdict } from "../api/concealment.ts";

export const ERROR: Verdict = { severity: "error" };
export const warning = (reason: string): Verdict => ({ severity: "warning", reason });
export const info = (reason: string): Verdict => ({ severity: "info", reason });
