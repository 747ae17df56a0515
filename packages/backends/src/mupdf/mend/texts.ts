// The texts that a file holds outside what its pages show: one reader, for striking them and for the proof.
import type { Secrets } from "@redact-audit/core/mend/secrets";
import type { PDFDocument, PDFObject } from "mupdf";
import { flattenMarkup, markupTexts } from "../../markup-texts.ts";
import { decodeAddress, decodeText, isReadable, plainText } from "../../plain-text.ts";
import { bytesOf, contentOf, entriesOf } from "./objects.ts";
import type { Reached } from "./reach.ts";
import { type Instruction, type Operand, parseContent, write, writeContent } from "./syntax.ts";

/** Strings that only programs read, and that would break if they changed. */
const TECHNICAL = new Set(
  "DA DS Lang M CreationDate ModDate LastModified ID CheckSum Registry Ordering CharSet Panose FontFamily ColorSpace CS".split(
    " ",
  ),
);
/** Streams of numbers and outlines. A font's own name and copyright are not the document's words. */
const BINARY = /^(?:FontFile\d?|ToUnicode|Encoding|CIDToGIDMap|CIDSet|DestOutputProfile|ColorSpace|CS)$/;
/** Entries whose value may be a name that the author chose. */
const CHOSEN_NAMES = new Set(["Dest", "D", "Info"]);
const SHOWING = new Set(["Tj", "TJ", "'", '"']);
const MARKUP_VALUE =
  /(<!\[CDATA\[|<!--)(.*?)(?=\]\]>|-->|$)|(\s(?!xmlns)[\w:.-]+\s*=\s*)("[^"<]*"|'[^'<]*')|(?<=>)([^<]+)/gs;

/** Some text of the file's. "content" is what a stream draws, and "data" what cannot be changed. */
export interface Held {
  kind: "text" | "content" | "data";
  text: string;
  /** The number of the stream that holds it, if one does. */
  stream?: number;
  /** Whether it names something, and so must stay unlike every other name. */
  isName?: boolean;
  /** `change` gives a text without its secrets. */
  rewrite?(change: (text: string) => string): void;
}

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

function* inStream({ object, key }: Reached): Generator<Held> {
  const stream = object.asIndirect();
  const isImage = object.get("Width").isNumber();
  if (
    BINARY.test(key) ||
    object.get("N").isNumber() ||
    (isImage && !/DCT|JPX/.test(String(object.get("Filter").resolve())))
  )
    return;
  // A photograph has room for a caption before its pixels.
  const bytes = bytesOf(object, isImage);
  const text = isImage ? undefined : plainText(bytes);
  if (text === undefined) {
    const words =
      bytes
        .toString("latin1")
        .replaceAll("\0", "")
        .match(/[ -~]{8,}/g) ?? [];
    yield { kind: "data", text: words.join("\n"), stream };
  } else if (key === "Metadata" || key === "XFA" || key === "RC" || key === "RV") {
    const values = markupTexts(text, { attributes: true }).map((value) => value.text);
    const rewrite: Held["rewrite"] = (change) =>
      object.writeStream(changeMarkup(text, change).replace(/(?<=^<\?xml[^>]*encoding=["'])[^"']*/, "UTF-8"));
    yield { kind: "text", text: values.join("\n"), stream, rewrite };
  } else {
    const rewrite: Held["rewrite"] = (change) => {
      object.writeStream(change(text));
      object.delete("Params");
    };
    yield { kind: "text", text, stream, rewrite };
  }
}

const decode = (bytes: string): string => decodeText(Buffer.from(bytes, "latin1"));
const encode = (text: string): string => Buffer.from(`\ufeff${text}`, "utf16le").swap16().toString("latin1");

function* inContent(object: PDFObject): Generator<Held> {
  const stream = object.asIndirect();
  const content = contentOf(object);
  const instructions = parseContent(content);
  const save = (): void => object.writeStream(Buffer.from(writeContent(instructions), "latin1"));
  const shownBy = ({ operator, operands }: Instruction): string =>
    SHOWING.has(operator)
      ? operands
          .flat()
          .filter((item: Operand) => typeof item === "string")
          .join("")
      : "";
  const rewrite: Held["rewrite"] = (change) => {
    for (const instruction of instructions)
      if (change(shownBy(instruction)) !== shownBy(instruction)) instruction.source = "";
    save();
  };
  // Comments are no part of any instruction, so they go when the stream is written again.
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
      const rewrite: Held["rewrite"] = (change) => {
        if (key === "ActualText") properties.delete(key);
        else properties.set(key, encode(change(decode(value))));
        mark.source = write(mark.operator, tag, properties);
        save();
      };
      yield { kind: "text", text: decode(value), stream, rewrite };
    }
  }
}

function* inEntries(document: PDFDocument, { object, key: outer }: Reached): Generator<Held> {
  for (const [slot, value] of entriesOf(object)) {
    const key = typeof slot === "string" ? slot : outer;
    if (typeof slot === "string" && (outer === "Dests" || outer === "Info")) {
      const rewrite: Held["rewrite"] = (change) => {
        object.put(change(slot), object.get(slot));
        object.delete(slot);
      };
      if (!/^[A-Z][a-z]+$/.test(slot)) yield { kind: "text", text: slot, isName: true, rewrite };
    }
    if (value.isName() && typeof slot === "string" && (CHOSEN_NAMES.has(key) || CHOSEN_NAMES.has(outer))) {
      const text = value.asName();
      yield {
        kind: "text",
        text,
        isName: true,
        rewrite: (change) => object.put(slot, document.newName(change(text))),
      };
    }
    if (!value.isString() || TECHNICAL.has(key) || !isReadable(value.asString())) continue;
    const isRich = key === "RC" || key === "RV";
    const text = isRich
      ? flattenMarkup(value.asString())
      : key === "URI"
        ? decodeAddress(value.asString())
        : value.asString();
    const rewrite: Held["rewrite"] = (change) => {
      const changed = key === "URI" ? encodeURI(change(text)) : change(text);
      // Rich text has its plain twin, and an /ActualText would be copied in place of the page's words.
      if (isRich || key === "ActualText") object.delete(slot);
      else if (object.isArray() || !object.get(slot).isNull()) object.put(slot, document.newString(changed));
    };
    yield { kind: "text", text, isName: ["Names", "Dest", "D", "T"].includes(key), rewrite };
  }
}

/** Every string of the file, and what its streams hold. */
export function* textsOf(document: PDFDocument, all: readonly Reached[]): Generator<Held> {
  for (const reached of all) {
    yield* inEntries(document, reached);
    if (reached.object.isStream()) yield* reached.isContent ? inContent(reached.object) : inStream(reached);
  }
}

/** Takes `struck` out of the file's texts, and `buried` out of what its streams draw. */
export function strikeTexts(
  document: PDFDocument,
  all: readonly Reached[],
  struck: Secrets,
  buried: Secrets,
): void {
  const names = new Map<string, string>();
  const rename = (name: string): string => {
    if (!names.has(name)) names.set(name, struck.strike(name, `REDACTED-${names.size + 1}`));
    return names.get(name) as string;
  };
  for (const { kind, text, isName, rewrite } of textsOf(document, all)) {
    const secrets = kind === "content" ? buried : struck;
    if (secrets.find(text).length > 0) rewrite?.(isName ? rename : (value) => secrets.strike(value));
  }
}
