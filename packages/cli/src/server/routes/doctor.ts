// The route through which CourtListener calls x-ray, with the replies of Free Law Project's Doctor.
import { z } from "zod";
import { coveredText } from "../../reporters/xray.ts";
import type { Form, Upload } from "../form.ts";
import { Refusal } from "../refusal.ts";
import { auditUpload, box, defineRoute } from "../route.ts";

export const DOCTOR_PATH = "/utils/check-redactions/pdf/";

/** Doctor goes by the file's name, takes an empty file for a missing one, and ignores other fields. */
export async function doctorUpload(form: Promise<Form>): Promise<Upload> {
  const { file } = await form.catch((error) =>
    error.status === 400 ? { file: undefined } : Promise.reject(error),
  );
  if (!file?.bytes.length) throw new Refusal(400, "Failed validation");
  if (!/(^|\.)pdf$/i.test(file.name)) throw new Refusal(400, "Failed file type");
  return file;
}

export const doctor = defineRoute({
  name: "checkRedactions",
  summary: "Find covered text, as Doctor does with x-ray",
  description:
    'The results hold the recovered text. They cannot say "incomplete", so a file that was not checked in full gets 400 with the message Exception.',
  fields: {},
  answers: {
    "application/json": z.object({
      error: z.literal(false),
      results: z.record(
        z.string().describe("A page's number."),
        z.array(z.object({ bbox: box, text: z.string() })),
      ),
    }),
  },
  async handle(call) {
    const [file] = (await auditUpload(call, call.covers.settings)).files;
    if (file.incomplete.length > 0) throw new Refusal(400, "Exception");
    return { json: { error: false, results: coveredText(file) } };
  },
});
