import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { standardWidth } from "@redact-audit/testing/pdf-builder/standard-widths";
import { afterAll, onTestFinished } from "vitest";
import { startServer } from "./server.ts";

const OPTIONS = {
  host: "127.0.0.1",
  port: 0,
  allowedHosts: [],
  maxUploadMegabytes: 100,
  maxRequests: 64,
  choices: { config: false },
};

export const start = (options) => startServer({ ...OPTIONS, ...options });

/** The URL of a server that lasts for one test. */
export async function serve(options) {
  const server = await start(options);
  onTestFinished(server.close);
  return server.url;
}

/** The URL of a server that a file's tests share. */
export async function sharedServer() {
  const server = await start();
  afterAll(server.close);
  return server.url;
}

/** Posts a form. Bytes go as a file called `name`. */
export function post(url, fields, { name = "filing.pdf", ...init } = {}) {
  const body = new FormData();
  for (const [key, value] of Object.entries(fields))
    body.set(key, value instanceof Uint8Array ? new File([value], name) : String(value));
  return fetch(url, { method: "POST", body, ...init });
}

/** The status and the JSON of a reply. */
export const answerOf = async (reply) => ({ status: (await reply).status, ...(await (await reply).json()) });

export const BROKEN = Buffer.from("%PDF-1.7 and no more");

export const REMOVED = "Odalys Brightwater";

/** A properly applied redaction: the name is gone, and the line keeps its width. */
export const redacted = (name) =>
  buildPdf((page) => {
    const start = page.text("The ledgers were kept by ", { y: 100 });
    const width = standardWidth(name, "Helvetica") * 12;
    const [, top, left, bottom] = start.bbox;
    page.text(", who gave them up when asked.", { x: left + width, y: 100 });
    page.box([left, top, left + width, bottom]);
    page.text("Nothing in the later letters suggests that any page is missing.");
  });

export const REDACTED = redacted(REMOVED);
