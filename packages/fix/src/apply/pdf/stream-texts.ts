import { flattenMarkup, markupTexts } from "@redact-audit/backends/bytes/markup-texts";
import { decodeText, plainText } from "@redact-audit/backends/bytes/plain-text";
import type { Instruction, Operand } from "@redact-audit/backends/pdf/syntax/operands";
import type { PDFObject } from "mupdf";
import { readContent } from "./content-reader.ts";
import { write, writeContent } from "./content-writer.ts";
import { bytesOf, contentOf } from "./objects.ts";
import type { Reachable } from "./reachable.ts";
import { type StoredText, TECHNICAL } from "./stored-text.ts";

/** Streams of numbers and outlines. A font's own name and copyright are not the document's words. */
const BINARY = /^(?:FontFile\d?|ToUnicode|Encoding|CIDToGIDMap|CIDSet|DestOutputProfile|ColorSpace|CS)$/;
const SHOWING = new Set(["Tj", "TJ", "'", '"']);
const MARKUP_VALUE =
  /(<!\[CDATA\[|<!--)(.*?)(?=\]\]>|-->|$)|(\s(?!xmlns)[\w:.-]+\s*=\s*)("[^"<]*"|'[^'<]*')|(?<=>)([^<]+)/gs;

const escapeXml = (text: string): string => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

function changeMarkup(xml: string, change: (text: string) => string): string {
  const changeValue = (written: string): string => {
    const text = flattenMarkup(written);
    return change(text) === text ? written : escapeXml(change(text));
  };
  return xml.replace(MARKUP_VALUE, (_, opening, data, name, quoted, text) => {
    if (opening) return opening + change(data);
    return name ? name + quoted[0] + changeValue(quoted.slice(1, -1)) + quoted[0] : changeValue(text);
  });
}

/** What a stream holds that is neither content nor pixels. */
export function* inStream({ object, key }: Reachable): Generator<StoredText> {
  const stream = object.asIndirect();
  if (BINARY.test(key) || object.get("N").isNumber() || object.get("Width").isNumber()) return;
  const bytes = bytesOf(object);
  const text = plainText(bytes);
  if (text === undefined) {
    const words =
      bytes
        .toString("latin1")
        .replaceAll("\0", "")
        .match(/[ -~]{8,}/g) ?? [];
    yield { kind: "data", text: words.join("\n"), stream };
  } else if (key === "Metadata" || key === "XFA" || key === "RC" || key === "RV") {
    const values = markupTexts(text, { attributes: true }).map((value) => value.text);
    const rewrite: StoredText["rewrite"] = (change) =>
      object.writeStream(changeMarkup(text, change).replace(/(?<=^<\?xml[^>]*encoding=["'])[^"']*/, "UTF-8"));
    yield { kind: "text", text: values.join("\n"), stream, rewrite };
  } else {
    const rewrite: StoredText["rewrite"] = (change) => {
      object.writeStream(change(text));
      object.delete("Params");
    };
    yield { kind: "text", text, stream, rewrite };
  }
}

const decode = (bytes: string): string => decodeText(Buffer.from(bytes, "latin1"));
const encode = (text: string): string => Buffer.from(`\ufeff${text}`, "utf16le").swap16().toString("latin1");

/** The strings that a content stream shows, and those of its marked content. */
export function* inContent(object: PDFObject): Generator<StoredText> {
  const stream = object.asIndirect();
  const content = contentOf(object);
  const instructions = readContent(content);
  const save = (): void => object.writeStream(Buffer.from(writeContent(instructions), "latin1"));
  const shownBy = ({ operator, operands }: Instruction): string =>
    SHOWING.has(operator)
      ? operands
          .flat()
          .filter((item: Operand) => typeof item === "string")
          .join("")
      : "";
  const rewrite: StoredText["rewrite"] = (change) => {
    for (const instruction of instructions)
      if (change(shownBy(instruction)) !== shownBy(instruction)) instruction.source = "";
    save();
  };
  // Comments are not part of any instruction, so rewriting the stream drops them.
  const comments = content.includes("%") ? (content.match(/%[^\r\n]*/g) ?? []) : [];
  yield {
    kind: "content",
    text: [...instructions.map(shownBy).filter(Boolean), ...comments].join("\n"),
    stream,
    rewrite,
  };
  for (const mark of instructions) {
    const [tag, properties] = mark.operands;
    if (!(properties instanceof Map)) continue;
    for (const [key, value] of properties) {
      if (typeof value !== "string" || TECHNICAL.has(key)) continue;
      const rewrite: StoredText["rewrite"] = (change) => {
        if (key === "ActualText") properties.delete(key);
        else properties.set(key, encode(change(decode(value))));
        mark.source = write(mark.operator, tag, properties);
        save();
      };
      yield { kind: "text", text: decode(value), stream, rewrite };
    }
  }
}
