// Writes the documents of examples/. Run `npm run build` first.
import { mkdirSync, writeFileSync } from "node:fs";
import * as court from "./samples/court.js";
import * as foia from "./samples/foia.js";
import { bill } from "./samples/phone-bill.js";
import * as release from "./samples/release.js";
import * as scans from "./samples/scans.js";

const DOCUMENTS = {
  "court/filings/declaration.pdf": court.declaration,
  "court/filings/motion.pdf": court.motion,
  "court/filings/order.pdf": court.order,
  "foia/copies/cover-letter.pdf": foia.coverLetter,
  "foia/copies/FCR-0002.pdf": foia.redactedMinutes,
  "foia/copies/report_Redacted.pdf": foia.redactedReport,
  "foia/originals/minutes.pdf": foia.minutes,
  "foia/originals/report.docx": foia.report,
  "phone-bill/march.pdf": bill,
  "release/records/briefing.pptx": release.briefing,
  "release/records/claims.csv": release.claims,
  "release/records/cover-letter.pdf": release.coverLetter,
  "release/records/drafts.zip": release.drafts,
  "release/records/memo.docx": release.memo,
  "release/records/message.eml": release.message,
  "release/records/payments.xlsx": release.payments,
  "scans/box-on-scan.pdf": scans.boxOnScan,
  "scans/properly-redacted.pdf": scans.properlyRedacted,
  "scans/stale-text-layer.pdf": scans.staleTextLayer,
};

for (const [name, build] of Object.entries(DOCUMENTS)) {
  const file = new URL(`../examples/${name}`, import.meta.url);
  mkdirSync(new URL(".", file), { recursive: true });
  writeFileSync(file, build());
}
