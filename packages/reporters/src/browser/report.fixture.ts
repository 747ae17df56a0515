import { writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { visit } from "@redact-audit/testing/chromium.fixture";
import { scratch } from "@redact-audit/testing/command.fixture";

/** Saves a report and opens it as a file, as someone who was sent it would. */
export function open(report, options) {
  const file = path.join(scratch(), "report.html");
  writeFileSync(file, report);
  return visit(pathToFileURL(file).href, options);
}
