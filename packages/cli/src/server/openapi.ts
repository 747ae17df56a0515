import { z } from "zod";
import { version } from "../installation.ts";
import type { Route } from "./route.ts";
import { DOCTOR_PATH, doctor } from "./routes/doctor.ts";
import { API, ROUTES } from "./routes/routes.ts";

const REFUSALS = {
  400: "The form is wrong.",
  401: "The token is missing or wrong.",
  403: "The Host or Origin is not the server's own.",
  410: "The upload is no longer held.",
  413: "The file is too large.",
  422: "The file or the page could not be worked on.",
  503: "The server is busy or stopping. Retry-After gives the seconds to wait.",
};

const FILE = { type: "string", format: "binary", description: "A PDF, or a scan as an image file." };
const UPLOAD = { type: "string", description: `In place of the file: an id from ${API}/uploads.` };

function schemaOf(type: z.ZodType) {
  const { $schema: _, ...schema } = z.toJSONSchema(type, { io: "input" });
  return schema;
}

function answer(description: string, answers: Route["answers"]) {
  const content = Object.entries(answers).map(([media, type]) => [
    media,
    type ? { schema: schemaOf(type) } : {},
  ]);
  return { description, content: Object.fromEntries(content) };
}

function post({ name, summary, description, fields, answers }: Route, source: object) {
  const { properties } = schemaOf(z.object(fields));
  const schema = { type: "object", properties: { ...source, ...properties } };
  const refusals = Object.keys(REFUSALS).map((status) => [
    status,
    { $ref: `#/components/responses/${status}` },
  ]);
  return {
    post: {
      operationId: name,
      summary,
      description,
      requestBody: { required: true, content: { "multipart/form-data": { schema } } },
      responses: { 200: answer("Done.", answers), ...Object.fromEntries(refusals) },
    },
  };
}

export function openApi(needsToken: boolean): object {
  const refusal = {
    "application/json": z.object({
      error: z.literal(true),
      msg: z.string(),
      remedy: z.string().optional().describe("The field that would get past it."),
    }),
  };
  const health = { "application/json": z.object({ status: z.literal("ok"), version: z.string() }) };
  return {
    openapi: "3.1.0",
    info: {
      title: "redact-audit",
      version: version(),
      description: "Finds what can still be got out of a redacted PDF.",
    },
    security: needsToken ? [{ token: [] }] : [],
    paths: {
      ...Object.fromEntries(
        ROUTES.map((route) => [`${API}/${route.name}`, post(route, { file: FILE, upload: UPLOAD })]),
      ),
      [`${API}/uploads/{upload}`]: {
        delete: {
          operationId: "dropUpload",
          summary: "Let go of a held file",
          parameters: [{ name: "upload", in: "path", required: true, schema: { type: "string" } }],
          responses: { 204: { description: "It is not held any more." } },
        },
      },
      [DOCTOR_PATH]: post(doctor, { file: FILE }),
      "/health": {
        get: {
          operationId: "health",
          summary: "Whether the server is taking requests",
          security: [],
          responses: { 200: answer("It is.", health), 503: { $ref: "#/components/responses/503" } },
        },
      },
    },
    components: {
      securitySchemes: { token: { type: "http", scheme: "bearer" } },
      responses: Object.fromEntries(
        Object.entries(REFUSALS).map(([status, words]) => [status, answer(words, refusal)]),
      ),
    },
  };
}
