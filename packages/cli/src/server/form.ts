import type { IncomingMessage } from "node:http";
import type { MultipartFile } from "@fastify/multipart";
import { MEGABYTE } from "@redact-audit/core/model/limits";
import type { FastifyRequest } from "fastify";
import type { Ticket } from "./admission.ts";
import { Refusal } from "./refusal.ts";

/** Room for the fields and boundaries beside the file. */
const FIELD_BYTES = MEGABYTE;
const MOST_PARTS = 1000;
const LONGEST_NAME = 255;
/** A refused upload is read and dropped until it pauses for this long, or has taken the longer time. */
const DRAIN_MILLISECONDS = { pause: 500, most: 10_000 };

export interface Upload {
  name: string;
  bytes: Uint8Array;
}

export interface Form {
  file?: Upload;
  /** A repeated field has its values a line each. */
  fields: Record<string, string>;
}

const tooLarge = (mostBytes: number): Refusal =>
  new Refusal(
    413,
    `The file is larger than the ${+(mostBytes / MEGABYTE).toFixed(3)} MB that this server takes.`,
  );

async function readFile(
  { file, filename }: MultipartFile,
  mostBytes: number,
  ticket: Ticket,
): Promise<Upload> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of file) {
    size += chunk.length;
    if (size > mostBytes) throw tooLarge(mostBytes);
    ticket.hold(chunk.length);
    chunks.push(chunk);
  }
  return { name: filename?.slice(-LONGEST_NAME) || "upload", bytes: Buffer.concat(chunks) };
}

async function readParts(request: FastifyRequest, mostBytes: number, ticket: Ticket): Promise<Form> {
  const fields = new Map<string, string>();
  let file: Upload | undefined;
  let fieldBytes = 0;
  const limits = { fileSize: Infinity, fieldSize: FIELD_BYTES + 1, parts: MOST_PARTS };
  for await (const part of request.parts({ limits })) {
    if (part.type === "file") {
      if (file || part.fieldname !== "file") throw new Refusal(400, 'Send one file, in the field "file".');
      file = await readFile(part, mostBytes, ticket);
      continue;
    }
    const value = typeof part.value === "string" ? part.value : JSON.stringify(part.value);
    fieldBytes += Buffer.byteLength(value);
    if (fieldBytes > FIELD_BYTES) throw new Refusal(413, "The form's fields are larger than 1 MB.");
    const earlier = fields.get(part.fieldname);
    fields.set(part.fieldname, earlier === undefined ? value : `${earlier}\n${value}`);
  }
  return { file, fields: Object.fromEntries(fields) };
}

/** Reads a multipart form into memory. Nothing of it touches the disk. */
export async function readForm(request: FastifyRequest, mostBytes: number, ticket: Ticket): Promise<Form> {
  if (!request.isMultipart())
    throw new Refusal(400, 'Send multipart/form-data, with the file in the field "file".');
  if (Number(request.headers["content-length"]) > mostBytes + FIELD_BYTES) throw tooLarge(mostBytes);
  return readParts(request, mostBytes, ticket).catch((error) => {
    throw error instanceof Refusal ? error : new Refusal(400, "The form is malformed or cut short.");
  });
}

/** Many clients read no answer until they have sent everything, and would see only a broken connection. */
export function drain(request: IncomingMessage): Promise<void> {
  return new Promise((resolve) => {
    if (request.complete || request.destroyed) return resolve();
    const timers = Object.values(DRAIN_MILLISECONDS).map((delay) => setTimeout(finish, delay));
    const onData = (): void => void timers[0].refresh();
    function finish(): void {
      for (const timer of timers) clearTimeout(timer);
      request.off("data", onData);
      resolve();
    }
    request.unpipe().on("data", onData).once("end", finish).once("close", finish).resume();
  });
}
