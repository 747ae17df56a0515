import { titleOfPreset } from "@redact-audit/reporters/wording/presets";
import { SERVER } from "../io/server-facts.ts";

const DESCRIPTIONS: Record<string, string> = {
  "": "Failed redactions, hidden content, and Social Security and card numbers.",
  "us-court": "Also birth dates, taxpayer numbers and account numbers.",
  foia: "Also personal identifiers, and redactions that cite no exemption.",
  "phone-bill": "Also phone numbers, account numbers and call details.",
  strict: "Also every kind of identifier that can be recognized.",
};

/** The server's own comes first, in place of the preset that all the others build on. */
export const PRESETS = ["", ...SERVER.presets.filter((name) => name !== "recommended")];

export const describePreset = (name: string): { title: string; description: string } => ({
  title: titleOfPreset(name || "recommended"),
  description: DESCRIPTIONS[name] ?? "Added by this server's administrator.",
});
