import { parsePageRanges } from "@redact-audit/core/config/page-ranges";
import { z } from "zod";
import { HtmlReport } from "../../html/report.ts";
import { fileSchema, totalsSchema } from "../../shard/report-schema.ts";
import { auditUpload, defineRoute, nameAfter, password, settingsFor } from "../route.ts";

const pages = z.string().transform((list, context) => {
  try {
    return parsePageRanges(list);
  } catch {
    context.addIssue("Count from 1, as in 1,3,7-end");
    return z.NEVER;
  }
});

const fields = {
  password,
  pages: pages.optional().describe("Only these pages, such as 1,3,7-end."),
  reveal: z.stringbool().optional().describe("true includes the text that was recovered."),
  verbose: z.stringbool().optional().describe("true includes info findings."),
};

export const audit = defineRoute({
  name: "audit",
  summary: "Audit a file",
  description:
    "Gives the report that --format json prints. A damaged or locked file still gets 200, with the status incomplete.",
  fields,
  answers: {
    "application/json": totalsSchema.omit({ shard: true }).extend({ files: z.array(fileSchema) }),
  },
  handle: async (call) => ({ json: await auditUpload(call, settingsFor(call.corpus, call.fields)) }),
});

export const report = defineRoute({
  name: "report",
  summary: "Audit a file, and give its HTML report",
  description: "Gives the report that --format html writes.",
  fields,
  answers: { "text/html": undefined },
  async handle(call) {
    const { setup, audits, upload, signal } = call;
    const settings = settingsFor(call.corpus, call.fields);
    const { files, ...totals } = await auditUpload(call, settings);
    const detectors = new Map([...setup.catalogue.detectors].map(([id, { meta }]) => [id, meta]));
    const original = { pool: audits, source: upload.bytes, settings, signal };
    const writer = new HtmlReport({ reveal: !!settings.keepsText, detectors }, async () => original);
    await writer.file(files[0]);
    return {
      type: "text/html; charset=utf-8",
      body: writer.end(totals),
      filename: nameAfter(upload, "report.html"),
    };
  },
});
