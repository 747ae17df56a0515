import { sha256Of } from "@redact-audit/backends/bytes/sha256";
import { mask } from "@redact-audit/core/audit/mask";
import type { FileResult } from "@redact-audit/core/model/report";
import { formatBaseline } from "@redact-audit/runtime/baseline/format";
import { checksOfReports } from "@redact-audit/runtime/run/checked-with";
import { withVerdict } from "@redact-audit/runtime/run/file-result";
import { fileSchema, totalsSchema } from "@redact-audit/runtime/shard/report-schema";
import { z } from "zod";
import { HttpError } from "../http/http-error.ts";
import { type Accepted, withoutAccepted } from "./accepted.ts";
import { type Checks, reportOf } from "./audit-upload.ts";
import { choiceFields, corpusFor } from "./choices.ts";
import { defineRoute, parsedField, settingsFor } from "./route.ts";
import { DOWNLOADS, writeReport } from "./write-report.ts";

const FORMATS = {
  ...DOWNLOADS,
  baseline: { type: "application/json", filename: "redact-baseline.json" },
};

const reportSchema = totalsSchema.extend({ files: z.array(fileSchema) });
const sourceList = z.array(z.strictObject({ upload: z.string(), password: z.string().optional() }));

/** The error quotes nothing of the upload, which may be a document. */
function readResults(bytes: Uint8Array): { files: FileResult[]; checks: Checks } {
  try {
    // Replies may have been joined with or without line breaks. No string in JSON holds these quotes unescaped.
    const texts = new TextDecoder().decode(bytes).split(/(?<=\})\s*(?=\{\s*"schemaVersion"\s*:)/);
    const reports = texts.map((text) => JSON.parse(text));
    const skipped = reports.flatMap((report) => reportSchema.parse(report).skipped);
    return {
      files: reports.flatMap(({ files }) => files).map(withVerdict),
      checks: {
        skipped: [...new Map(skipped.map((entry) => [entry.detector, entry])).values()],
        ...checksOfReports(reports),
      },
    };
  } catch {
    throw new HttpError(400, "The file must hold one or more replies of the audit route, one after another.");
  }
}

const baselineOf = (files: readonly FileResult[], accepted: Accepted = {}): string =>
  formatBaseline(
    files.flatMap(({ path, sha256, findings }) =>
      findings.flatMap(({ page, location, detector, fingerprint }) =>
        sha256 && Object.hasOwn(accepted, fingerprint)
          ? { path, page, location, detector, reason: accepted[fingerprint], fingerprint, sha256 }
          : [],
      ),
    ),
  );

export const combine = defineRoute({
  name: "combine",
  summary: "Make one report from the audits of many files",
  description:
    "The file holds replies of the audit route, one after another. Nothing is audited again, so give the preset, terms and ocr that those audits had. The result never includes recovered text.",
  fields: {
    format: z
      .enum(Object.keys(FORMATS) as (keyof typeof FORMATS)[])
      .default("html")
      .describe("baseline lists the accepted findings, for --baseline."),
    sources: parsedField(
      (text) => sourceList.parse(JSON.parse(text)),
      'Give a JSON list such as [{"upload": "ID", "password": "optional"}]',
    )
      .optional()
      .describe(
        'The documents to draw pictures from: a JSON list of {"upload": "ID", "password": "optional"}.',
      ),
    ...choiceFields,
  },
  replies: Object.fromEntries(Object.values(FORMATS).map(({ type }) => [type, undefined])),
  async handle(call) {
    const { format, accepted, sources = [] } = call.fields;
    const { files, checks } = readResults(call.upload.bytes);
    const reply = { ...FORMATS[format], type: `${FORMATS[format].type}; charset=utf-8` };
    if (format === "baseline") return { ...reply, body: baselineOf(files, accepted) };
    const corpus = await corpusFor(call, call.fields);
    const documents = sources.map(({ upload, password }) => {
      const { bytes } = call.uploads.take(upload);
      return [
        sha256Of(bytes),
        { source: bytes, settings: settingsFor(corpus, { password, reveal: false }) },
      ] as const;
    });
    const masked = files
      .map((file) => withoutAccepted(file, accepted))
      .map((file) => ({ ...file, findings: file.findings.map(mask) }));
    const settings = settingsFor(corpus, { reveal: false });
    const report = await reportOf(masked, checks);
    return { ...reply, body: await writeReport(call, format, report, settings, new Map(documents)) };
  },
});
