// The route through which CourtListener calls x-ray, with the replies of Free Law Project's Doctor.

import { UNREAD_ATTACHMENT } from "@redact-audit/core/model/stores";
import { coveredText } from "@redact-audit/reporters/xray";
import { z } from "zod";
import type { Form, Upload } from "../http/form.ts";
import { HttpError } from "../http/http-error.ts";
import { auditUpload } from "./audit-upload.ts";
import { box, defineRoute } from "./route.ts";

/** Doctor checks the file's name, treats an empty file as missing, and ignores other fields. */
async function readUpload(form: Promise<Form>): Promise<Upload> {
  const { files } = await form.catch((error) =>
    error.status === 400 ? { files: [] } : Promise.reject(error),
  );
  const [file] = files;
  if (files.length !== 1 || file.bytes.length === 0) throw new HttpError(400, "Failed validation");
  if (!/(^|\.)pdf$/i.test(file.name)) throw new HttpError(400, "Failed file type");
  return file;
}

export const doctor = defineRoute({
  name: "checkRedactions",
  path: "/utils/check-redactions/pdf/",
  readUpload,
  summary: "Find covered text, as Doctor does with x-ray",
  description:
    'The results include the recovered text. A file that was not fully checked gets the key "incomplete" if covered text was found, and otherwise 400 with the message Exception.',
  fields: {},
  replies: {
    "application/json": z.object({
      error: z.literal(false),
      results: z.record(
        z.string().describe("A page's number."),
        z.array(z.object({ bbox: box, text: z.string() })),
      ),
      incomplete: z
        .array(z.object({ page: z.number().optional(), code: z.string().optional(), reason: z.string() }))
        .optional()
        .describe("What could not be checked, and may hold more covered text. Doctor has no such key."),
    }),
  },
  async handle(call) {
    const [file] = (await auditUpload(call, call.covers).report).files;
    const results = coveredText(file);
    const incomplete = file.incomplete
      .filter(({ code }) => code !== UNREAD_ATTACHMENT)
      .map(({ page, code, reason }) => ({ page, code, reason }));
    if (incomplete.length === 0) return { json: { error: false, results } };
    // Empty results would call the file clean. With results, an error would make CourtListener drop its alert.
    if (Object.keys(results).length === 0) throw new HttpError(400, "Exception");
    return { json: { error: false, results, incomplete } };
  },
});
