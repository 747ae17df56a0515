import type { Outcome } from "../model/finding.ts";
import { addNote } from "./notes.ts";

export const emptyOutcome = (): Outcome => ({ findings: [], incomplete: [], notes: [], allowed: 0 });

/** Adds `part` to `whole`. Parts go in page order, and the document's own part last. */
export function addOutcome(whole: Outcome, part: Outcome): void {
  for (const finding of part.findings) whole.findings.push(finding);
  for (const entry of part.incomplete) whole.incomplete.push(entry);
  whole.allowed += part.allowed;
  for (const accepted of part.accepted ?? []) {
    whole.accepted ??= [];
    whole.accepted.push(accepted);
  }
  for (const redaction of part.redactions ?? []) {
    whole.redactions ??= [];
    whole.redactions.push(redaction);
  }
  for (const note of part.notes) addNote(whole.notes, note);
}
