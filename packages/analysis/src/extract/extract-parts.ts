import { within } from "@redact-audit/core/audit/places";
import type { Problem } from "@redact-audit/core/model/finding";
import type { OpenFile } from "@redact-audit/core/model/format";
import { extractPage } from "./extract-page.ts";
import type { ExtractedPart, ExtractOptions } from "./extracted.ts";
import { isVisible, partsOf } from "./parts.ts";
import type { Reading, ReadingPlan } from "./read-page.ts";
import { joinRows, tablesIn } from "./text-tables.ts";

/** One step through a file with no pages. */
export interface PartResult {
  /** Absent if it is withheld. */
  part?: ExtractedPart;
  /** Whether it has content that a reader does not see. Properties and names do not count. */
  hasConcealed?: boolean;
  needsOcr?: boolean;
  problem?: Problem;
}

/** The texts of a file with no pages, and of the files within it. Without `reveal`, only what a reader sees. */
export async function* extractParts(
  source: OpenFile,
  options: ExtractOptions,
  plan: ReadingPlan,
): AsyncGenerator<PartResult> {
  const { reveal } = plan;
  const read = (reading: Reading) => ({
    value: extractPage(reading, { ...options, level: "blocks" }, reveal),
  });
  const steps = partsOf(source, { plan, options, visibleOnly: !reveal, read });
  for await (const step of options.tables ? joinRows(steps, reveal) : steps) {
    if (step.type === "table") yield { part: step.part };
    else if (step.type === "problem") yield { problem: step.problem };
    else if (step.type === "withheld") yield { hasConcealed: true };
    else if (step.type === "page") {
      const { text, tables, hasConcealed, needsOcr } = step.value;
      const location = within(step.container?.location ?? "", step.number);
      const concealed = step.container?.visible === false ? "residue" : undefined;
      const part: ExtractedPart = {
        location,
        text,
        ...(concealed && { concealed }),
        ...(tables && { tables }),
      };
      yield { ...(text && { part }), hasConcealed, needsOcr };
    } else if (step.text.text.trim() !== "") {
      const { text, hidden, kind } = step.text;
      const isSeen = isVisible(step.text) && step.container?.visible !== false;
      const part: ExtractedPart = {
        location: within(step.container?.location ?? "", undefined, step.text.location),
        text,
        ...(!isSeen && { concealed: hidden?.cause ?? "residue" }),
        ...(options.tables && { tables: tablesIn(step.text, !isSeen) }),
      };
      yield {
        ...((isSeen || reveal) && { part }),
        hasConcealed: !isSeen && (!!hidden || kind === "comment"),
      };
    }
  }
}
