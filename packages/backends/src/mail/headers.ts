// A message's headers: those that mail programs show, and the copies of them that stay behind after a redaction.
import { foldText } from "@redact-audit/core/text/fold";
import type { FileContents } from "../bytes/file-contents.ts";
import { firstMarker } from "../bytes/markers.ts";
import { differences } from "./alternatives.ts";

export interface Header {
  /** In lower case. */
  name: string;
  value: string;
}

const RECIPIENT_COPIES =
  /^(?:delivered-to|received|(?:x-)?(?:original|envelope|apparently|forwarded|resent)-(?:to|cc|recipient))$/;

/** The headers that a reader sees, each with those that repeat it. */
const SHOWN: Record<string, RegExp | undefined> = {
  From: /^(?:return-path|reply-to|sender|disposition-notification-to|x-sender|(?:x-)?(?:original|envelope|resent)-(?:from|sender))$/,
  To: RECIPIENT_COPIES,
  Cc: RECIPIENT_COPIES,
  Bcc: undefined,
  Subject: /^(?:thread-topic|(?:x-)?original-subject)$/,
  Date: undefined,
};

const COPY = {
  cause: "alternative",
  description: "A header that mail programs do not show keeps what was redacted from one that they do.",
  remedy: "Delete the header in a text editor, or release the message as a PDF.",
} as const;

/** Servers fill these with serial numbers, some of which would pass for a card number. */
const TECHNICAL =
  /^(?:received|references|in-reply-to|return-path|content-type|(?:list|arc|dkim|x)-.*|.*-id)$/;
const SERIAL_NUMBER = /\d{13,}/g;
const ADDRESS = /[\w.+'-]{1,64}@[\w-]+(?:\.[\w-]+)+/g;

/** What a copy of a redacted header has that no header in sight does. */
function keptIn({ name, value }: Header, shown: string, redacted: string): string[] {
  if (SHOWN.Subject?.test(name)) return differences(value, redacted).map(({ text }) => text);
  const part = name === "received" ? (/\bfor\s+(\S+)/.exec(value)?.[1] ?? "") : value;
  return (part.match(ADDRESS) ?? []).filter(
    (address) => !firstMarker(address.toUpperCase()) && !shown.includes(foldText(address)),
  );
}

export function addHeaders(contents: FileContents, headers: readonly Header[]): void {
  const valuesOf = (title: string): string =>
    headers.flatMap(({ name, value }) => (name === title.toLowerCase() ? value : [])).join("\n");
  const titles = Object.keys(SHOWN);
  const shown = foldText(titles.map(valuesOf).join("\n"));
  const reported = new Set<string>();
  for (const title of titles) {
    const text = valuesOf(title);
    contents.add({ location: `the ${title} header`, kind: "content", visible: true, text });
    const replacement = firstMarker(text);
    const copies = replacement ? headers.filter(({ name }) => SHOWN[title]?.test(name)) : [];
    const kept = new Set(
      copies.flatMap((copy) => keptIn(copy, shown, text)).filter((each) => !reported.has(each)),
    );
    for (const each of kept) reported.add(each);
    const hidden = { ...COPY, replacement };
    contents.add({
      location: `copies of the ${title} header`,
      kind: "content",
      text: [...kept].join("\n"),
      hidden,
    });
  }
  for (const [index, { name, value }] of headers.entries()) {
    if (titles.some((title) => title.toLowerCase() === name)) continue;
    const text = `${name}: ${TECHNICAL.test(name) ? value.replace(SERIAL_NUMBER, "") : value}`;
    contents.add({ location: `header ${index + 1}`, kind: "metadata", text });
  }
  if (valuesOf("Subject")) contents.metadata.Title ??= valuesOf("Subject");
  if (valuesOf("From")) contents.metadata.Author ??= valuesOf("From");
}
