import { z } from "zod";
import { defineRoute } from "../route.ts";
import { SHELF_MINUTES } from "../shelf.ts";

export const uploads = defineRoute({
  name: "uploads",
  summary: "Hold a file for several requests",
  description: `Gives an id to send as the field upload, in place of the file. The file stays in memory until it is deleted, has gone unused for ${SHELF_MINUTES} minutes, or its room is needed.`,
  fields: {},
  answers: { "application/json": z.object({ upload: z.string() }) },
  handle: async ({ shelf, upload }) => ({ json: { upload: shelf.put(upload) } }),
});
