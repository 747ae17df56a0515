import { z } from "zod";
import { CACHE_MINUTES } from "../http/upload-cache.ts";
import { defineRoute } from "./route.ts";

export const uploads = defineRoute({
  name: "uploads",
  summary: "Keep a file for several requests",
  description: `Returns an id to send as the field upload, in place of the file. The file stays in memory until it is deleted, has gone unused for ${CACHE_MINUTES} minutes, or the cache is full.`,
  fields: {},
  replies: { "application/json": z.object({ upload: z.string() }) },
  handle: async ({ uploads, upload }) => ({ json: { upload: uploads.put(upload) } }),
});
