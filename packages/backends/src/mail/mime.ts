// Messages in the internet's format (.eml), and mailboxes of them (.mbox).
import type { OpenOptions } from "@redact-audit/core/model/backend";
import type { FormatDocument } from "@redact-audit/core/model/format";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import PostalMime, { decodeWords, type Email } from "postal-mime";
import { HEAD_BYTES } from "../bytes/buffer.ts";
import { FileContents } from "../bytes/file-contents.ts";
import { addHeaders, type Header } from "./headers.ts";
import { addAttachment, addBody } from "./message.ts";
import { headerStart, isMail } from "./recognize.ts";

/** A line of prose may start with "From" too, but no header follows it. */
const SEPARATOR = /^From \S[^\n]*\n[!-9;-~]+:/;
const LONGEST_SEPARATOR = 300;
const BOUNDARY =
  /^content-type:\s*multipart\/(?:[^\n]|\n[ \t]){1,500}?boundary\s*=\s*(?:"([^"\n]+)"|([^\s;]+))/gim;
const ENCRYPTED_TYPE = /^application\/(?:(?:x-)?pkcs7-mime|pgp-encrypted|x-microsoft-rpmsg-message)/;
const SIGNATURE_TYPE = /^application\/(?:x-)?pkcs7-signature/;

const DAMAGED = {
  code: "damaged-message",
  reason: "The message is damaged, or has too many parts to read. Export it again from the mail program.",
};
export const ENCRYPTED = {
  code: "encrypted",
  reason:
    "The message is encrypted or wrapped in a digital signature. Save its text and attachments, and audit those.",
};

async function parse(message: Uint8Array | string): Promise<Email> {
  try {
    return await PostalMime.parse(message, { forceRfc822Attachments: true });
  } catch {
    throw new UnreadableError(DAMAGED);
  }
}

const headersOf = ({ headers }: Email): Header[] =>
  headers.map(({ key, value }) => ({ name: key, value: decodeWords(value) }));

export const parseHeaders = async (block: string): Promise<Header[]> =>
  headersOf(await parse(block.replace(/\n\s*\n/g, "\n")));

/** Mail programs show nothing of what stands before a message's first part or after its last. */
function addTextBetweenParts(raw: string, contents: FileContents): void {
  const outside = new Set<string>();
  for (const { 1: quoted, 2: bare, index } of raw.matchAll(BOUNDARY)) {
    const delimiter = `\n--${quoted ?? bare}`;
    const first = raw.indexOf(delimiter, index);
    // A reply may quote the headers of a message that it does not include, so only the message's own count.
    if (first < 0 && index < raw.search(/\n\r?\n/)) throw new UnreadableError(DAMAGED);
    if (first < 0) break;
    outside.add(/\n\r?\n(.*)/s.exec(raw.slice(index, first))?.[1] ?? "");
    const last = raw.indexOf(`${delimiter}--`, first);
    const next = raw.indexOf("\n--", last + 1);
    if (last >= 0) outside.add(raw.slice(last + delimiter.length + 2, next < 0 ? undefined : next));
  }
  contents.add({
    location: "text between the message's parts",
    kind: "other",
    text: [...outside].join("\n"),
  });
}

/** A forwarded message is a message whatever headers it lacks, and a mailbox's separator says so. */
const asMessage = (bytes: Buffer): Buffer =>
  isMail(bytes.subarray(0, HEAD_BYTES)) ? bytes : Buffer.concat([Buffer.from("From -\nStatus: R\n"), bytes]);

async function readMessage(bytes: Buffer, contents: FileContents): Promise<void> {
  const start = headerStart(bytes.toString("latin1", 0, HEAD_BYTES));
  const email = await parse(bytes.subarray(start));
  contents.add({
    location: "the line before the headers",
    kind: "metadata",
    text: bytes.toString("utf8", 0, start),
  });
  addHeaders(contents, headersOf(email));
  addBody(contents, { html: email.html, plain: email.text });
  addTextBetweenParts(bytes.toString("latin1", start), contents);
  if (/^-----BEGIN PGP MESSAGE/m.test(email.text ?? "")) contents.problems.push(ENCRYPTED);
  for (const [index, { content, filename, description, mimeType, related }] of email.attachments.entries()) {
    const data = Buffer.from(content as ArrayBuffer);
    if (ENCRYPTED_TYPE.test(mimeType)) contents.problems.push(ENCRYPTED);
    else if (!SIGNATURE_TYPE.test(mimeType)) {
      addAttachment(contents, `attachment ${index + 1}`, {
        names: [filename ?? "", description ?? ""],
        bytes: mimeType === "message/rfc822" ? asMessage(data) : data,
        picture: related && mimeType.startsWith("image/"),
      });
    }
  }
}

function messagesIn(mailbox: Buffer): Buffer[] {
  const starts = [0];
  for (let at = mailbox.indexOf("\nFrom "); at >= 0; at = mailbox.indexOf("\nFrom ", at + 1))
    if (SEPARATOR.test(mailbox.toString("latin1", at + 1, at + LONGEST_SEPARATOR))) starts.push(at + 1);
  return starts.map((start, index) => mailbox.subarray(start, starts[index + 1]));
}

export async function openMail(bytes: Buffer, options: OpenOptions): Promise<FormatDocument> {
  const contents = new FileContents(options);
  const isMailbox = /^(?:\ufeff)?From /.test(bytes.toString("utf8", 0, LONGEST_SEPARATOR));
  const messages = isMailbox ? messagesIn(bytes) : [bytes];
  if (messages.length === 1) {
    await readMessage(bytes, contents);
    return contents.toDocument("eml");
  }
  for (const [index, message] of messages.entries()) contents.attach(`message ${index + 1}`, message);
  return contents.toDocument("mbox");
}
