import type { SearchableText, Severity } from "@redact-audit/analysis/plugin";

/** One text of a file. */
export interface Passage {
  text: string;
  /** What the file calls it, such as a form field's name. */
  label?: string;
  /** From 0 to 1, where the text was read by OCR. */
  confidence?: number;
  /** The same text with its boxes, if it is on a page. */
  layout?: SearchableText;
}

export interface Match {
  start: number;
  end: number;
  code: string;
  /** A lower grade than the detector's own. */
  severity?: Severity;
  /** What was found, as the subject of a sentence: "A Social Security number". It quotes nothing. */
  subject: string;
}

export type Matcher = (passage: Passage) => Match[] | Promise<Match[]>;
