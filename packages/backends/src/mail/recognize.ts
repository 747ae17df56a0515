import { asBuffer } from "../bytes/buffer.ts";

/** A byte order mark, blank lines, a mailbox's separator, or the length that Apple Mail puts first. */
const LEAD_IN = /^(?:\xef\xbb\xbf)?\s*(?:\d+ *\r?\n)?(?:>?From \S[^\n]*\n)?/;
const HEADER_BLOCK = /^(?:[!-9;-~]+ ?:[^\n]*(?:\n|$)(?:[ \t][^\n]*(?:\n|$))*)+/;
const MAIL_HEADER =
  /^(?:from|to|cc|subject|date|received|return-path|delivered-to|message-id|mime-version|reply-to|dkim-signature|arc-seal|authentication-results|x-[\w-]+) ?:/gim;
/** One such line may start any note. */
const FEWEST_MAIL_HEADERS = 2;
/** A PDF's header and its first object. Prose that mentions the header has no object after it. */
const PDF_START = /%PDF-\d.*?\b\d+\s+\d+\s+obj\b/s;
/** With one of these, what follows the headers has to be decoded or split into parts before it can be read. */
const ENCODED_BODY =
  /^content-(?:type:\s*(?:multipart|message)\/|transfer-encoding:\s*(?:quoted-printable|base64))/im;
const NEXT_MESSAGE = /\nFrom \S[^\n]*\n[!-9;-~]+:/;

/** A download or a mail gateway may leave its headers before a PDF, and PDF readers open the file all the same. */
function isPdfAfterHeaders(head: string, headers: string): boolean {
  const start = head.search(PDF_START);
  if (start < 0) return false;
  const before = head.slice(0, start);
  // Headers can outlive the encoding that they name. Quoted-printable leaves a PDF's first line as it was.
  if (before.trimEnd().endsWith(headers.trimEnd())) return !/quoted-printable/i.test(headers);
  return !ENCODED_BODY.test(before) && !NEXT_MESSAGE.test(before);
}

/** Where a message's own headers start. */
export const headerStart = (head: string): number => LEAD_IN.exec(head)?.[0].length ?? 0;

export function isMail(bytes: Uint8Array): boolean {
  const head = asBuffer(bytes).toString("latin1");
  const block = HEADER_BLOCK.exec(head.slice(headerStart(head)))?.[0] ?? "";
  const count = block.match(MAIL_HEADER)?.length ?? 0;
  const hasHeaders = count >= FEWEST_MAIL_HEADERS || (block !== "" && head.startsWith("From "));
  return hasHeaders && !isPdfAfterHeaders(head, block);
}
