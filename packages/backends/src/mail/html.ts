// What an HTML body shows, and what it hides.

import type { Hidden } from "@redact-audit/core/model/hidden";
import { counted } from "@redact-audit/core/text/printable";
import type { FileContents } from "../bytes/file-contents.ts";
import { BAR, firstMarker } from "../bytes/markers.ts";
import { decodeAddress } from "../bytes/plain-text.ts";
import { behindRedactedLink } from "../bytes/redacted-link.ts";
import { type HtmlText, readHtml, type Stretch } from "./html-lines.ts";

export interface Body {
  /** The text that a reader sees. */
  shown: string;
  /** All the text that there is. */
  stored: string;
}

const REMEDY =
  "Delete the words from the message's source, or release it as a PDF that is properly redacted.";
const DESCRIPTIONS = {
  "blacked-out": "The message has dark text on a dark background.",
  invisible: "The message has text that is too small to read, or in the color of its background.",
  "hidden-format": "The message has text that is styled so that it is not displayed.",
  comment: "A comment in the message's HTML keeps words beside a redaction.",
};
/** In characters. An inbox shows about half as much of a message's first words. */
const LONGEST_PREVIEW = 300;
/** In characters: how near a marker must be to stand for the hidden words. */
const NEAR = 40;
const HAS_WORDS = /[\p{L}\p{N}]/u;
const DATA_URL = /^data:[^,]*;base64,/;

const tidy = (text: string): string => text.replace(/[ \u00a0]+/g, " ").trim();

/** A black bar counts as a marker even when only spaces are under it. */
const shownIn = (line: readonly Stretch[]): string =>
  tidy(
    line
      .map(({ text, concealment }) =>
        !concealment ? text : concealment === "blacked-out" && text !== " " ? BAR : "",
      )
      .join(""),
  );

function addLinks(contents: FileContents, location: string, { links, sources }: HtmlText): void {
  const addresses = new Set([...links.map(({ target }) => target), ...sources]);
  let pictures = 0;
  for (const address of addresses) {
    if (!DATA_URL.test(address)) continue;
    addresses.delete(address);
    const bytes = Buffer.from(address.replace(DATA_URL, ""), "base64");
    contents.attach(`${location}, picture ${++pictures}`, bytes, { picture: true });
  }
  contents.add({
    location: `${location}, links`,
    kind: "link",
    text: decodeAddress([...addresses].join("\n")),
  });
  for (const [index, { target, text }] of links.entries()) {
    const address = behindRedactedLink(`${location}, link ${index + 1}`, target, text, REMEDY);
    if (address) contents.add(address);
  }
}

export function addHtml(contents: FileContents, location: string, html: string): Body {
  const read = readHtml(html);
  const shownLines: string[] = [];
  const passages: { text: string; hidden: Hidden }[] = [];
  for (const line of read.lines) {
    const shown = shownIn(line);
    const inline = HAS_WORDS.test(shown);
    for (const [index, { text, concealment }] of line.entries()) {
      if (!concealment || !HAS_WORDS.test(text)) continue;
      const [before, after] = [line[index - 1], line[index + 1]].map((next) =>
        next?.concealment ? "" : (next?.text ?? ""),
      );
      const replacement = firstMarker(`${before.slice(-NEAR)}\n${after.slice(0, NEAR)}`);
      if (concealment === "comment" && !replacement) {
        read.stored.add(text);
        continue;
      }
      const cause = concealment === "comment" ? "hidden-format" : concealment;
      const isFirst = shownLines.length === 0 && !inline;
      const isPreview = isFirst && cause !== "blacked-out" && tidy(text).length <= LONGEST_PREVIEW;
      const amount = counted(tidy(text).split(/\s/).length, "word");
      const hidden: Hidden = {
        cause,
        description: DESCRIPTIONS[concealment],
        amount,
        remedy: REMEDY,
        replacement,
      };
      passages.push({
        text: tidy(text),
        hidden: isPreview ? { ...hidden, purpose: "preview" } : { ...hidden, inline },
      });
    }
    if (shown) shownLines.push(shown);
  }
  const shown = shownLines.join("\n");
  contents.add({ location, kind: "content", visible: true, text: shown });
  for (const [index, passage] of passages.entries())
    contents.add({ location: `${location}, hidden text ${index + 1}`, kind: "content", ...passage });
  const stored = [...read.stored].join("\n");
  contents.add({ location: `${location}, alt text and comments`, kind: "alt-text", text: stored });
  addLinks(contents, location, read);
  return { shown, stored: [shown, stored, ...passages.map(({ text }) => text)].join("\n") };
}
