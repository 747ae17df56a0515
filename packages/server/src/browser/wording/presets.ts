import { SERVER } from "../io/server-facts.ts";

const USUAL = "Failed redactions, hidden content, and Social Security and card numbers.";

const WORDS: Record<string, { title: string; description: string }> = {
  "": { title: "Standard checks", description: USUAL },
  "us-court": {
    title: "US court filing",
    description: "Also birth dates, taxpayer numbers and account numbers.",
  },
  foia: {
    title: "Public records (FOIA)",
    description: "Also personal identifiers, and redactions that cite no exemption.",
  },
  "phone-bill": { title: "Phone bill", description: "Also phone numbers, account numbers and call details." },
  strict: { title: "Strict", description: "Also every kind of identifier that can be recognized." },
};

/** The server's own comes first, in place of the preset that all the others build on. */
export const PRESETS = ["", ...SERVER.presets.filter((name) => name !== "recommended")];

export const describePreset = (name: string): (typeof WORDS)[string] =>
  WORDS[name] ?? { title: name.replace(/[/-]/g, " "), description: "Added by this server's administrator." };
