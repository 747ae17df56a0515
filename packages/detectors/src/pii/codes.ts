import type { CodeMeta } from "@redact-audit/analysis/plugin";
import { KINDS, SUBJECTS } from "./kinds.ts";

export const CODES: Record<string, CodeMeta> = {
  ...Object.fromEntries(
    KINDS.map((kind) => [kind, { severity: "error", reason: `${SUBJECTS[kind]} is in the file.` }]),
  ),
  "custom-pattern": { severity: "error", reason: "Text in the file matches one of your own patterns." },
  "possible-ssn": {
    severity: "warning",
    reason:
      "A number has the form of a Social Security number, but its label says that it is something else.",
  },
  "page-not-searched": { severity: "note", reason: "A page has no text to search. --ocr reads it." },
  "base64-not-searched": {
    severity: "note",
    reason: "A page prints a file in base 64. Decode it and audit it.",
  },
  "picture-not-searched": { severity: "note", reason: "A page of text has a picture. --ocr reads it." },
  "text-not-searched": {
    severity: "note",
    reason: "A page has text whose font does not identify its letters. --ocr reads it.",
  },
  "pattern-timeout": { severity: "incomplete", reason: "One of your patterns took too long on a page." },
};
