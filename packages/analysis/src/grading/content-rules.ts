import { foldText } from "@redact-audit/core/text/fold";
import {
  FEWEST_UNDECODABLE,
  hasPhrase,
  isFiller,
  isGrounds,
  isMarking,
  isSymbolFont,
  isUndecodable,
  isWholeLabel,
  mentionsRedaction,
} from "../definitions/wording.ts";
import { hasIdentifier } from "../identifiers/index.ts";
import type { RuleTable } from "./rule.ts";
import type { RunContext } from "./run-context.ts";

/** A label such as REDACTED or (b)(6) does not show the "Ted" or the 6 under it. */
function isOnTop({ text, textOnTop, splitsWord }: RunContext): boolean {
  const [own, top] = [foldText(text), foldText(textOnTop)];
  if (own === "" || !top.includes(own)) return false;
  return own === top || (!mentionsRedaction(textOnTop) && (splitsWord || hasPhrase(textOnTop, text)));
}

/** Where two applied redactions overlap, the second hides part of the first one's label. */
function isPartOfLabel(run: RunContext): boolean {
  const whole = run.cover ? run.paintedText() : run.text;
  return foldText(whole) !== foldText(run.text) && isWholeLabel(whole);
}

/** For concealed text that tells a reader nothing, whatever it says. */
export const NO_INFORMATION_RULES: RuleTable<RunContext> = {
  "same-text-visible": {
    grade: "info",
    reason: "The same words are visible on top.",
    when: isOnTop,
  },
  symbol: {
    grade: "info",
    reason: "It is a symbol or an icon.",
    when: (run) => isSymbolFont(run.font) && run.glyphs.length < FEWEST_UNDECODABLE,
  },
  "part-of-label": {
    grade: "info",
    reason: "It is part of a redaction's own label or exemption code.",
    when: isPartOfLabel,
  },
  "drawn-letters": {
    grade: "info",
    reason: "The same letters are drawn in its place, as outlines or in a picture.",
    when: (run) => !!run.cover && !!run.isDrawn?.(),
  },
  "placeholder-date": {
    grade: "info",
    reason: "The same date is under every cover, where no date belongs, as a placeholder.",
    when: (run) => run.soleDate === "placeholder",
  },
  "possible-placeholder-date": {
    grade: "warning",
    reason: "The same date is under every cover, but a date belongs here, so it may be real.",
    when: (run) => run.soleDate === "possible-placeholder",
  },
};

/** For what the words alone decide, however they are concealed. */
export const WORD_RULES: RuleTable<{ text: string; looksRedacted(): boolean }> = {
  "concealed-identifier": {
    grade: "error",
    reason: "It has a Social Security, payment card or IBAN number.",
    when: ({ text }) => hasIdentifier(text),
  },
  "undecodable-glyphs": {
    grade: "warning",
    reason: "It cannot be copied as text, but the shapes of its letters are in the file.",
    when: ({ text, looksRedacted }) => isUndecodable(text) && looksRedacted(),
  },
  "no-letters": {
    grade: "info",
    reason: "It has no letters or digits.",
    when: ({ text }) => !foldText(text) && !isUndecodable(text),
  },
  filler: {
    grade: "info",
    reason: "It is only filler.",
    when: ({ text }) => isFiller(text) && !isUndecodable(text),
  },
  "grounds-only": {
    grade: "info",
    reason: "It only gives the grounds for a redaction, or is a classification marking.",
    when: ({ text }) => (isGrounds(text) || isMarking(text)) && !isUndecodable(text),
  },
};
