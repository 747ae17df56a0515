import type { IncomingMessage } from "node:http";
import type { MultipartFile } from "@fastify/multipart";
import { MEGABYTE } from "@redact-audit/core/model/limits";
import type { FastifyRequest } from "fastify";
import { HttpError, tooLarge } from "./http-error.ts";
import type { QueueSlot } from "./request-queue.ts";

/** Room for the fields and boundaries beside the file. */
const FIELD_BYTES = MEGABYTE;
const MOST_PARTS = 1000;
const LONGEST_NAME = 255;
/** A rejected upload is read and discarded until it pauses for `pause`, or until `most` has passed. */
const DRAIN_MILLISECONDS = { pause: 500, most: 10_000 };

export interface Upload {
  name: string;
  bytes: Uint8Array;
}

export interface Form {
  files: Upload[];
  originals: Upload[];
  /** A repeated field has one value per line. */
  fields: Record<string, string>;
}

export const oneFileOnly = (): HttpError => new HttpError(400, 'Send one file, in the field "file".');

async function readFile(
  { file, filename }: MultipartFile,
  { room, mostBytes }: { room: number; mostBytes: number },
  slot: QueueSlot,
): Promise<Upload> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of file) {
    size += chunk.length;
    if (size > room) throw tooLarge(mostBytes);
    slot.hold(chunk.length);
    chunks.push(chunk);
  }
  return { name: filename?.slice(-LONGEST_NAME) || "upload", bytes: Buffer.concat(chunks) };
}

async function readParts(request: FastifyRequest, mostBytes: number, slot: QueueSlot): Promise<Form> {
  const fields = new Map<string, string>();
  const files: Upload[] = [];
  const originals: Upload[] = [];
  let room = mostBytes;
  let fieldBytes = 0;
  const limits = { fileSize: Infinity, fieldSize: FIELD_BYTES + 1, parts: MOST_PARTS };
  for await (const part of request.parts({ limits })) {
    if (part.type === "file") {
      const isOriginal = part.fieldname === "original";
      if (!isOriginal && part.fieldname !== "file") throw oneFileOnly();
      const upload = await readFile(part, { room, mostBytes }, slot);
      room -= upload.bytes.length;
      (isOriginal ? originals : files).push(upload);
      continue;
    }
    const value = typeof part.value === "string" ? part.value : JSON.stringify(part.value);
    fieldBytes += Buffer.byteLength(value);
    if (fieldBytes > FIELD_BYTES) throw new HttpError(413, "The form's fields are larger than 1 MB.");
    const earlier = fields.get(part.fieldname);
    fields.set(part.fieldname, earlier === undefined ? value : `${earlier}\n${value}`);
  }
  return { files, originals, fields: Object.fromEntries(fields) };
}

/** Reads a multipart form into memory. Nothing of it touches the disk. */
export async function readForm(request: FastifyRequest, mostBytes: number, slot: QueueSlot): Promise<Form> {
  if (!request.isMultipart())
    throw new HttpError(400, 'Send multipart/form-data, with the file in the field "file".');
  if (Number(request.headers["content-length"]) > mostBytes + FIELD_BYTES) throw tooLarge(mostBytes);
  return readParts(request, mostBytes, slot).catch((error) => {
    throw error instanceof HttpError ? error : new HttpError(400, "The form is malformed or truncated.");
  });
}

/** Many clients do not read the reply until they have sent everything, and would see only a broken connection. */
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
