import type { Box } from "@redact-audit/analysis/plugin";
import { roundBox } from "@redact-audit/core/audit/places";
import { escapeRegExp } from "@redact-audit/core/text/search";
import { isUnread } from "@redact-audit/detectors";
import type { Job } from "./job.ts";
import { withPage } from "./page.ts";

/** Where a page's words are. It has no text, since some of that may be concealed. */
export interface WordBoxes {
  lines: Box[][];
  matches: Box[];
}

/** The boxes of one page's words, and of each place that has the phrase `find`. */
export async function run(job: Job<{ page: number; find?: string; ocr: boolean }>): Promise<WordBoxes> {
  const { find = "", ocr } = job.args;
  const phrase = find.trim().split(/\s+/).map(escapeRegExp).join("\\s+");
  return withPage(await job.open(job.read()), job.plan, job.args.page, async (page) => {
    const read = ocr && isUnread(page) ? await page.ocr() : undefined;
    const lines = read?.lines ?? page.lines().map(({ words }) => words);
    const matches = phrase ? (read ?? page).search(new RegExp(phrase, "gi")) : [];
    return {
      lines: lines.map((words) => words.map(({ bbox }) => roundBox(bbox))),
      matches: matches.flatMap(({ boxes }) => boxes.map(roundBox)),
    };
  });
}
