import { Readable } from "node:stream";
import { setTimeout } from "node:timers/promises";
import { parsePageRanges } from "@redact-audit/core/config/page-ranges";
import type { Corpus } from "@redact-audit/runtime/config/corpus";
import { fileSchema, totalsSchema } from "@redact-audit/runtime/shard/report-schema";
import { z } from "zod";
import { auditUpload, type UploadAudit } from "./audit-upload.ts";
import { choiceFields, corpusFor } from "./choices.ts";
import { withOriginals } from "./knowledge.ts";
import { defineRoute, nameAfter, parsedField, password, type RouteRequest, settingsFor } from "./route.ts";
import { DOWNLOADS, writeReport } from "./write-report.ts";

const PROGRESS_MILLISECONDS = 500;

const pages = parsedField(parsePageRanges, "List pages counting from 1, such as 1,3,7-end");

const fields = {
  password,
  pages: pages.optional().describe("Only these pages, such as 1,3,7-end."),
  reveal: z.stringbool().optional().describe("true includes the text that was recovered."),
  verbose: z.stringbool().optional().describe("true includes info findings."),
  ...choiceFields,
};

async function corpusOf(call: RouteRequest<z.output<z.ZodObject<typeof fields>>>): Promise<Corpus> {
  const corpus = await corpusFor(call, call.fields);
  return { ...corpus, settings: await withOriginals(call, settingsFor(corpus, call.fields, call.upload)) };
}

/** A line of progress twice a second, and then the report. */
async function* linesOf({ report, progress }: UploadAudit): AsyncGenerator<string> {
  for (;;) {
    const finished = await Promise.race([report, setTimeout(PROGRESS_MILLISECONDS)]);
    yield `${JSON.stringify(finished ?? { progress: progress() })}\n`;
    if (finished) return;
  }
}

export const audit = defineRoute({
  name: "audit",
  summary: "Audit a file",
  description:
    "Returns the report that --format json prints. A damaged or locked file still gets 200, with the status incomplete. To stop an audit, close the connection.",
  fields: {
    ...fields,
    progress: z
      .stringbool()
      .optional()
      .describe(
        'true returns lines of JSON: {"progress": {"done": 3, "total": 9}} in pages, and last the report.',
      ),
  },
  takesOriginals: true,
  replies: {
    "application/json": totalsSchema.omit({ shard: true }).extend({ files: z.array(fileSchema) }),
    "application/x-ndjson": undefined,
  },
  async handle(call) {
    const running = auditUpload(call, await corpusOf(call), call.fields.accepted);
    if (!call.fields.progress) return { json: await running.report };
    // If the client has gone, nothing reads the lines, and so nothing would handle a failure.
    running.report.catch(() => {});
    return { type: "application/x-ndjson", body: Readable.from(linesOf(running)) };
  },
});

export const report = defineRoute({
  name: "report",
  summary: "Audit a file, and return its HTML report, redaction log or certificate",
  description: "Returns what --format html, log or certificate writes.",
  fields: { ...fields, format: z.enum(["html", "log", "certificate"]).default("html") },
  takesOriginals: true,
  replies: { "text/html": undefined, "text/csv": undefined },
  async handle(call) {
    const corpus = await corpusOf(call);
    const { settings } = corpus;
    const result = await auditUpload(call, corpus, call.fields.accepted).report;
    const sources = new Map([[result.files[0].sha256, { source: call.upload.bytes, settings }]]);
    const { type, filename } = DOWNLOADS[call.fields.format];
    return {
      type: `${type}; charset=utf-8`,
      body: await writeReport(call, call.fields.format, result, settings, sources),
      filename: nameAfter(call.upload, filename),
    };
  },
});
