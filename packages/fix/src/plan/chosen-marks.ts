// The regions that the user chose become findings, so that they are listed and searched for like the others.
import type { Page } from "@redact-audit/core/api/page";
import { roundBox } from "@redact-audit/core/audit/places";
import { fingerprintOf, placeOf } from "@redact-audit/core/audit/policy";
import { selectPages } from "@redact-audit/core/config/page-ranges";
import { overlaps } from "@redact-audit/core/geometry/box";
import type { Finding, Problem } from "@redact-audit/core/model/finding";
import { withPage } from "@redact-audit/core/model/with-page";
import { counted } from "@redact-audit/core/text/printable";
import type { FixContext, OpenedFile } from "../model/fix-context.ts";
import { unplacedValuesIn } from "./field-values.ts";

export const MARKED_REGION = "marked-region";

/** Why some marks cannot be applied. Passing over one would leave what it was drawn for. */
export async function misplacedMarks(
  file: OpenedFile,
  { marks = [], pages }: FixContext,
): Promise<Problem[]> {
  const { pageCount } = file.model;
  const selected = new Set(marks.length > 0 ? selectPages(pages, pageCount) : []);
  const sizes = new Map<number, [number, number] | undefined>();
  const problems: Problem[] = [];
  for (const { number, page, bbox } of marks) {
    const refuse = (words: string) =>
      problems.push({ code: "mark-misplaced", reason: `Mark ${number} ${words}.` });
    if (file.editor === "format") refuse("cannot be applied: only PDFs and images can be marked");
    else if (page > pageCount) refuse(`is on page ${page}, and the file has ${counted(pageCount, "page")}`);
    else if (!selected.has(page)) refuse(`is on page ${page}, which --pages leaves out`);
    else {
      // The audit reports why a page cannot be read.
      if (!sizes.has(page))
        sizes.set(
          page,
          await withPage(file.model, page, ({ content }): [number, number] => [
            content.width,
            content.height,
          ]).catch(() => undefined),
        );
      const size = sizes.get(page);
      if (size && !overlaps(bbox, [0, 0, ...size]))
        refuse(`is outside page ${page}, which is ${size.map(Math.round).join(" wide and ")} high`);
    }
  }
  return problems;
}

/** A finding for each mark on the page, with the text that is in its region. */
export function findingsOfMarks(page: Page, { marks = [], sha256 }: FixContext): Finding[] {
  return marks
    .filter((mark) => mark.page === page.number)
    .map(({ number, bbox, label }) => {
      const text = [
        ...page.textIn(bbox).map((span) => span.text),
        ...unplacedValuesIn(page, bbox).map(({ value }) => value),
      ];
      const place = { page: page.number, bbox: roundBox(bbox) };
      return {
        detector: "marks",
        code: MARKED_REGION,
        severity: "error",
        ...place,
        message: "A region was marked for redaction.",
        fingerprint: fingerprintOf(sha256, "marks", placeOf(place), number),
        ...(label && { label }),
        ...(text.length > 0 && { text: text.join(" ") }),
      };
    });
}
