import type { Readable } from "node:stream";
import { describeFailure } from "@redact-audit/core/audit/mask";
import { JobFailure } from "@redact-audit/runtime/pool/job-failure";
import type { FastifyReply, FastifyRequest } from "fastify";
import { drain } from "./form.ts";
import { HttpError, inFieldTerms } from "./http-error.ts";

export type Reply =
  | { json: object }
  | { type: string; body: string | Uint8Array | Readable; filename?: string; notices?: string[] };

const RETRY_SECONDS = 2;
const LONGEST_NOTICE = 300;

/** On every reply. No cache may keep a page or its text, and no other site may frame or embed one. */
export const HEADERS = {
  "cache-control": "no-store",
  "content-security-policy": "frame-ancestors 'none'",
  "cross-origin-resource-policy": "same-origin",
  "referrer-policy": "same-origin",
  "x-content-type-options": "nosniff",
};

/** A name in a header is percent-encoded byte by byte, so that nothing in it can end the header. */
function attachment(name: string): string {
  const encoded = Buffer.from(name)
    .toString("latin1")
    .replace(/[^\w.-]/g, (byte) => `%${byte.charCodeAt(0).toString(16).padStart(2, "0")}`);
  return `attachment; filename="${name.replace(/[^\w. -]/g, "_")}"; filename*=UTF-8''${encoded}`;
}

/** A header holds only ASCII, and proxies reject a long one. */
const noticesHeader = (notices: readonly string[]): string =>
  JSON.stringify(
    notices.map((notice) =>
      notice.length > LONGEST_NOTICE ? `${notice.slice(0, LONGEST_NOTICE)}…` : notice,
    ),
  ).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

export function send(reply: FastifyReply, answer: Reply): FastifyReply {
  if ("json" in answer) return reply.send(answer.json);
  if (answer.filename) reply.header("content-disposition", attachment(answer.filename));
  if (answer.notices) reply.header("audit-notices", noticesHeader(answer.notices));
  return reply.type(answer.type).send(answer.body);
}

function httpErrorOf(error: unknown, notify: (message: string) => void): HttpError {
  if (error instanceof HttpError) return error;
  if (error instanceof JobFailure) return new HttpError(error.kind === "killed" ? 503 : 422, error.message);
  const { statusCode = 500 } = error as { statusCode?: number };
  // Fastify's own messages may repeat what the client sent.
  if (statusCode < 500) return new HttpError(statusCode, "The request is malformed.");
  notify(`A request failed. ${describeFailure(error, false)}`);
  return new HttpError(500, "The server hit an internal error. See its log.");
}

/** Every error has the shape that Doctor gives its own. */
export async function sendError(
  error: unknown,
  request: FastifyRequest,
  reply: FastifyReply,
  notify: (message: string) => void,
): Promise<FastifyReply> {
  const { status, message, remedy } = httpErrorOf(error, notify);
  await drain(request.raw);
  if (status === 401) reply.header("www-authenticate", "Bearer");
  if (status === 503) reply.header("retry-after", RETRY_SECONDS);
  if (!request.raw.readableEnded) reply.header("connection", "close");
  return reply.code(status).send({ error: true, msg: inFieldTerms(message), remedy });
}
