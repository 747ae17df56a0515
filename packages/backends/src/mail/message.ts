// The body and attachments of a message, whichever format it came in.

import { isSpecific } from "@redact-audit/analysis/definitions/wording";
import { foldText } from "@redact-audit/core/text/fold";
import { counted } from "@redact-audit/core/text/printable";
import { HEAD_BYTES } from "../bytes/buffer.ts";
import type { FileContents } from "../bytes/file-contents.ts";
import { decodeText } from "../bytes/plain-text.ts";
import { type Difference, differences } from "./alternatives.ts";
import { addHtml, type Body } from "./html.ts";

const REMEDY = "Remove it from both versions of the body, or release the message as a PDF.";
const KEPT_IN_OTHER =
  "A second version of the message's body keeps what was redacted from the one that is shown.";
const REDACTED_IN_OTHER = "The message shows words that were redacted from a second version of its body.";
const ONLY_IN_OTHER = "A second version of the message's body has words that the one that is shown does not.";

const TNEF_SIGNATURE = "789f3e22";
const HTML_START = /^\s*(?:<\?xml[^>]*>\s*)?<(?:!doctype html|html|head|body|div|p|table|meta)\b/i;

const isRedacted = ({ replacement }: Difference): boolean => replacement !== undefined;

function addDifferences(
  contents: FileContents,
  location: string,
  description: string,
  found: readonly Difference[],
): void {
  const amount = counted(found.length, "passage");
  contents.add({
    location,
    kind: "content",
    text: found.map(({ text }) => text.replace(/\s+/g, " ")).join("\n"),
    hidden: { cause: "alternative", description, amount, remedy: REMEDY, replacement: found[0]?.replacement },
  });
}

/** Adds a version of the body that mail programs do not show. */
export function addOtherVersion(
  contents: FileContents,
  location: string,
  text: string,
  { shown, stored }: Body,
): void {
  if (text.trim() === "") return;
  const known = foldText(stored);
  if (foldText(text) !== foldText(shown)) contents.add({ location, kind: "content", text });
  const extra = differences(text, shown);
  const unmarked = extra.filter(
    (each) => !each.replacement && isSpecific(each.text) && !known.includes(foldText(each.text)),
  );
  addDifferences(contents, `${location}, redacted words`, KEPT_IN_OTHER, extra.filter(isRedacted));
  addDifferences(contents, `${location}, extra words`, ONLY_IN_OTHER, unmarked);
  addDifferences(
    contents,
    `the body, words redacted from ${location}`,
    REDACTED_IN_OTHER,
    differences(shown, text).filter(isRedacted),
  );
}

export function addBody(
  contents: FileContents,
  { html, plain = "" }: { html?: string; plain?: string },
): Body {
  if (html === undefined) {
    contents.add({ location: "the body", kind: "content", visible: true, text: plain });
    return { shown: plain, stored: plain };
  }
  const body = addHtml(contents, "the body", html);
  addOtherVersion(contents, "the plain-text body", plain, body);
  return body;
}

export function addAttachment(
  contents: FileContents,
  location: string,
  { names, bytes, picture }: { names: readonly string[]; bytes: Buffer; picture?: boolean },
): void {
  contents.add({
    location: `the name of ${location}`,
    kind: "attachment",
    text: [...new Set(names)].join("\n"),
  });
  if (bytes.toString("hex", 0, TNEF_SIGNATURE.length / 2) === TNEF_SIGNATURE) {
    contents.problems.push({
      code: "unsupported-format",
      reason: `In ${location}: Outlook's winmail.dat format could not be read. Save the message as .msg in Outlook, and audit that.`,
    });
  } else if (HTML_START.test(decodeText(bytes.subarray(0, HEAD_BYTES))))
    addHtml(contents, location, decodeText(bytes));
  else contents.attach(location, bytes, { picture });
}
