import path from "node:path";
import { sniff } from "@redact-audit/backends";
import { z } from "zod";
import { mendFile } from "../../fix/mend-file.ts";
import type { Mending } from "../../fix/result.ts";
import { bytesInput } from "../../inputs/input.ts";
import { describeIncomplete } from "../../reporters/wording.ts";
import { counted } from "../../text/printable.ts";
import { Refusal } from "../refusal.ts";
import { defineRoute, nameAfter, password, settingsFor } from "../route.ts";

const MOST_PROBLEMS = 5;

function refusalOf({ status, problems }: Mending, rasterize: boolean): Refusal {
  if (status === "refused")
    return new Refusal(422, "The file is signed, and a mended copy cannot keep the signature.", "force");
  const rest =
    problems.length > MOST_PROBLEMS
      ? [`And ${counted(problems.length - MOST_PROBLEMS, "more problem")}.`]
      : [];
  const words = [...problems.slice(0, MOST_PROBLEMS).map(describeIncomplete), ...rest].join(" ");
  const isOnPage = status === "unproved" && problems.some(({ page }) => page);
  return new Refusal(422, words, isOnPage && !rasterize ? "rasterize" : undefined);
}

function noticesOf({ notices, gaps }: Mending): string[] {
  if (gaps.length === 0) return notices;
  return [
    ...notices,
    `The copy has ${counted(gaps.length, "gap")} whose width could hint at what was removed.`,
  ];
}

export const fix = defineRoute({
  name: "fix",
  summary: "Mend a file",
  description:
    "Gives a copy that has passed its proof, of the same kind as the upload, or else 422. The header Audit-Notices is a JSON list of sentences on the copy.",
  fields: {
    password,
    force: z.stringbool().optional().describe("true mends a signed file, whose copy is then unsigned."),
    rasterize: z
      .stringbool()
      .optional()
      .describe("true puts a picture in place of a page that fails its proof."),
  },
  answers: { "application/pdf": undefined, "application/octet-stream": undefined },
  async handle({ audits, corpus, setup, upload, fields, signal }) {
    const { force, rasterize = false } = fields;
    const options = { signal, force, rasterize, warnings: setup.failOn === "warning" };
    const mending = await mendFile(
      audits,
      bytesInput(upload.name, upload.bytes),
      settingsFor(corpus, fields),
      options,
    );
    if (!mending.bytes) throw refusalOf(mending, rasterize);
    const isPdf = sniff(mending.bytes) === "pdf";
    return {
      type: isPdf ? "application/pdf" : "application/octet-stream",
      body: mending.bytes,
      filename: nameAfter(upload, `mended${isPdf ? ".pdf" : path.extname(upload.name)}`),
      notices: noticesOf(mending),
    };
  },
});
