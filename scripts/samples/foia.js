// The files of examples/foia. The complainant's name is redacted in the report and left in the cover letter.
import { docx, paragraph, run } from "../../packages/backends/src/office/office.fixture.js";
import { copyOf, originalOf, unmarked } from "./pairs.js";

const REPORT = [
  "Fenby County: inspection of the Larch Row shelter",
  "The complaint was made by {Odalys Brightwater} in the spring.",
  "She can be reached at {(312) 555-0147} after five.",
  "The inspector found the kennels in good order.",
];
const MINUTES = [
  "Minutes of the licensing board",
  "The board heard from the owner, {Tobias Quellmann}, and renewed the license.",
  "The meeting was adjourned at noon.",
];

export const report = () => docx(REPORT.map((line) => paragraph(run(unmarked(line)))).join(""));
export const redactedReport = () => copyOf(REPORT);
export const minutes = () => originalOf(MINUTES);
export const redactedMinutes = () => copyOf(MINUTES);
export const coverLetter = () =>
  originalOf([
    "Fenby County Records Office",
    "The records about the complaint of Odalys Brightwater are enclosed.",
  ]);
