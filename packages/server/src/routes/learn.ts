import { z } from "zod";
import { choiceFields, corpusFor } from "./choices.ts";
import { learnUpload } from "./knowledge.ts";
import { defineRoute, password, settingsFor } from "./route.ts";

export const learn = defineRoute({
  name: "learn",
  summary: "Learn what was redacted from a file",
  description:
    "Compares the file with its original. Call it for each file of a release, then send every `learned` with each audit or fix. The server keeps nothing: `learned` is encrypted with a key that lasts until the server stops.",
  fields: {
    password,
    preset: choiceFields.preset,
    unpaired: z
      .stringbool()
      .optional()
      .describe("true if the release has originals, and none is this file's."),
  },
  takesOriginals: true,
  replies: {
    "application/json": z.object({
      learned: z.string(),
      originals: z.array(z.string()).describe("The names of the originals that pair with the file."),
      incomplete: z.array(z.object({ code: z.string(), reason: z.string() })),
    }),
  },
  async handle(call) {
    const settings = settingsFor(await corpusFor(call, call.fields), call.fields, call.upload);
    const knowledge = await learnUpload(call, settings, call.fields.unpaired);
    const { originals, incomplete } = knowledge;
    return { json: { learned: call.sealer.seal(knowledge), originals, incomplete } };
  },
});
