import { version } from "@redact-audit/runtime/files/installation";
import { z } from "zod";
import { API, pathOf, type Route } from "./routes/route.ts";
import { ROUTES } from "./routes/routes.ts";

const ERRORS = {
  400: "The form is invalid.",
  401: "The token is missing or wrong.",
  403: "The Host or Origin is not allowed.",
  410: "The upload has expired or was deleted.",
  413: "The file is too large.",
  422: "The file or the page could not be processed.",
  503: "The server is busy or stopping. Retry-After gives the seconds to wait.",
};

const FILE = {
  type: "string",
  format: "binary",
  description:
    "A PDF, an image, an office file, an email, a ZIP archive, a text file, or a file in a plugin's format.",
};
const ORIGINAL = {
  type: "string",
  format: "binary",
  description:
    "The unredacted file that it was made from. If there are several, they are paired with it by name or content.",
};
const UPLOAD = { type: "string", description: `In place of the file: an id from ${API}/uploads.` };

const PATH = {
  type: "string",
  description: "What to call the file in results, with its folders. The default is its name.",
};

function schemaOf(type: z.ZodType) {
  const { $schema: _, ...schema } = z.toJSONSchema(type, { io: "input" });
  return schema;
}

function answer(description: string, replies: Route["replies"]) {
  const content = Object.entries(replies).map(([media, type]) => [
    media,
    type ? { schema: schemaOf(type) } : {},
  ]);
  return { description, content: Object.fromEntries(content) };
}

function post(route: Route) {
  const { name, summary, description, fields, replies, readUpload, takesOriginals, takesMoreFiles } = route;
  const { properties } = schemaOf(z.object(fields));
  const schema = {
    type: "object",
    properties: {
      file: takesMoreFiles ? { type: "array", items: FILE } : FILE,
      ...(!readUpload && { upload: UPLOAD, path: PATH }),
      ...(takesOriginals && { original: ORIGINAL }),
      ...properties,
    },
  };
  const errors = Object.keys(ERRORS).map((status) => [status, { $ref: `#/components/responses/${status}` }]);
  return {
    post: {
      operationId: name,
      summary,
      description,
      requestBody: { required: true, content: { "multipart/form-data": { schema } } },
      responses: { 200: answer("Success.", replies), ...Object.fromEntries(errors) },
    },
  };
}

export function openApi(needsToken: boolean): object {
  const error = {
    "application/json": z.object({
      error: z.literal(true),
      msg: z.string(),
      remedy: z.string().optional().describe("A field to set so that the request can succeed."),
    }),
  };
  const health = { "application/json": z.object({ status: z.literal("ok"), version: z.string() }) };
  return {
    openapi: "3.1.0",
    info: {
      title: "redact-audit",
      version: version(),
      description: "Finds content that can still be recovered from a redacted file.",
    },
    security: needsToken ? [{ token: [] }] : [],
    paths: {
      ...Object.fromEntries(ROUTES.map((route) => [pathOf(route), post(route)])),
      [`${API}/uploads/{upload}`]: {
        delete: {
          operationId: "dropUpload",
          summary: "Delete a cached upload",
          parameters: [{ name: "upload", in: "path", required: true, schema: { type: "string" } }],
          responses: { 204: { description: "The upload is deleted." } },
        },
      },
      "/health": {
        get: {
          operationId: "health",
          summary: "Whether the server is taking requests",
          security: [],
          responses: {
            200: answer("The server is running.", health),
            503: { $ref: "#/components/responses/503" },
          },
        },
      },
    },
    components: {
      securitySchemes: { token: { type: "http", scheme: "bearer" } },
      responses: Object.fromEntries(
        Object.entries(ERRORS).map(([status, words]) => [status, answer(words, error)]),
      ),
    },
  };
}
