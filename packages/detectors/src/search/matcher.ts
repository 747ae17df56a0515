import type { SearchableText } from "@redact-audit/core/plugin";

/** One text of a file. */
export interface Passage {
  text: string;
  /** What the file calls it, such as a form field's name. */
  label?: string;
  /** The same text with its boxes, if it lies on a page. */
  layout?: SearchableText;
}

export interface Match {
  start: number;
  end: number;
  /** What was found, as the subject of a sentence: "A Social Security number". It quotes nothing. */
  subject: string;
}

export type Matcher = (passage: Passage) => Match[] | Promise<Match[]>;
