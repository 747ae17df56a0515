import { describeFailure } from "@redact-audit/core/audit/mask";
import type { FastifyReply, FastifyRequest } from "fastify";
import { JobFailure } from "../pool/job-failure.ts";
import { warn } from "../terminal/streams.ts";
import { drain } from "./form.ts";
import { inFieldTerms, Refusal } from "./refusal.ts";
import type { Answer } from "./route.ts";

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

/** A header holds only ASCII, and proxies refuse a long one. */
const noticesHeader = (notices: readonly string[]): string =>
  JSON.stringify(
    notices.map((notice) =>
      notice.length > LONGEST_NOTICE ? `${notice.slice(0, LONGEST_NOTICE)}…` : notice,
    ),
  ).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

export function send(reply: FastifyReply, answer: Answer): FastifyReply {
  if ("json" in answer) return reply.send(answer.json);
  if (answer.filename) reply.header("content-disposition", attachment(answer.filename));
  if (answer.notices) reply.header("audit-notices", noticesHeader(answer.notices));
  return reply.type(answer.type).send(answer.body);
}

function refusalOf(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof JobFailure) return new Refusal(error.kind === "killed" ? 503 : 422, error.message);
  const { statusCode = 500 } = error as { statusCode?: number };
  // Fastify's own messages may repeat what the client sent.
  if (statusCode < 500) return new Refusal(statusCode, "The request is malformed.");
  warn(`A request failed. ${describeFailure(error, false)}`);
  return new Refusal(500, "The server failed at this request.");
}

/** Every error has the shape that Doctor gives its own. */
export async function refuse(
  error: unknown,
  request: FastifyRequest,
  reply: FastifyReply,
): Promise<FastifyReply> {
  const { status, message, remedy } = refusalOf(error);
  await drain(request.raw);
  if (status === 401) reply.header("www-authenticate", "Bearer");
  if (status === 503) reply.header("retry-after", RETRY_SECONDS);
  if (!request.raw.readableEnded) reply.header("connection", "close");
  return reply.code(status).send({ error: true, msg: inFieldTerms(message), remedy });
}
