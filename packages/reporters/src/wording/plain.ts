// Messages are written for the command line. The certificate and the server's page show no flags, settings or ids.
import type { FileResult } from "@redact-audit/core/model/report";

const FOR_OPERATORS = /(^|\s)--[a-z]|`|\blimits\.|\bconfig\b|\bthe field "/i;
const DETECTOR_ID = /(\b(?:detector|fail) |^(?=\S+: ))([\w/-]+)(: )?/g;

/** It is empty if the whole message is about settings. `titleOf` gives nothing for a word that is no detector's id. */
export function withoutSettings(message: string, titleOf: (id: string) => string | undefined): string {
  function withoutId(whole: string, before: string, id: string, colon = ""): string {
    const title = titleOf(id);
    if (!title) return whole;
    return before && `${before === "fail " ? "fail the check" : "check"} "${title}"${colon}`;
  }
  const sentences = message.split(/(?<=\.)\s+/).filter((sentence) => !FOR_OPERATORS.test(sentence));
  return sentences.join(" ").replace(DETECTOR_ID, withoutId);
}

/** The file with its notes, and the reasons why it was not fully checked, in other words. */
export const reworded = (file: FileResult, reword: (message: string) => string): FileResult => ({
  ...file,
  incomplete: file.incomplete.map((entry) => ({ ...entry, reason: reword(entry.reason) })),
  notes: file.notes?.map((note) => ({ ...note, message: reword(note.message) })),
});
