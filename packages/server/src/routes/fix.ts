import path from "node:path";
import { formatOf } from "@redact-audit/backends";
import { HttpError } from "../http/http-error.ts";
import { corpusFor } from "./choices.ts";
import { fixFields, fixUpload, marksIn } from "./fix-upload.ts";
import { withOriginals } from "./knowledge.ts";
import { defineRoute, nameAfter, settingsFor } from "./route.ts";

export const fix = defineRoute({
  name: "fix",
  summary: "Fix a file",
  description:
    "Returns a fixed and verified copy in the upload's format, or else 422. The Audit-Notices header is a JSON list of notes about the copy.",
  fields: fixFields,
  takesOriginals: true,
  replies: { "application/pdf": undefined, "application/octet-stream": undefined },
  async handle(call) {
    const { upload, fields } = call;
    // There is one upload, so a mark's `path` is passed over.
    const marks = await marksIn(fields.marks);
    const corpus = await corpusFor(call, fields);
    const settings = await withOriginals(call, settingsFor(corpus, fields, upload));
    const copy = await fixUpload(call, { ...corpus, settings }, marks);
    if (copy instanceof HttpError) throw copy;
    const isPdf = formatOf(copy.bytes)?.name === "pdf";
    return {
      type: isPdf ? "application/pdf" : "application/octet-stream",
      body: copy.bytes,
      filename: nameAfter(upload, `mended${isPdf ? ".pdf" : path.extname(upload.name)}`),
      notices: copy.notices,
    };
  },
});
