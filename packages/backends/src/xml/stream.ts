// Reads XML as a stream of events. Only the five predefined entities and character references are decoded.
import { TextDecoder } from "node:util";
import type { Problem } from "@redact-audit/core/model/finding";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { SaxesParser } from "saxes";

/** By local name, since producers choose their own prefixes. A relationship's id is `r:id`, `r:embed` and so on. */
export type Attributes = Readonly<Record<string, string | undefined>>;

/** Elements go by their local names. One run of text may come in several calls. */
export interface XmlHandlers {
  open?(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
  comment?(text: string): void;
}

export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Readers follow elements by recursion. Word itself refuses a document that is nested half as deep. */
const MAX_DEPTH = 600;

const DAMAGED: Problem = {
  code: "damaged-xml",
  reason: "Its XML is damaged. Open the file in its application, save a new copy, and audit that.",
};
const ENTITIES: Problem = {
  code: "xml-entities",
  reason:
    "Its XML defines entities, which are never expanded. Save a new copy in its application, and audit that.",
};
const TOO_DEEP: Problem = {
  code: "xml-too-deep",
  reason: `Its XML is nested more than ${MAX_DEPTH} deep. Save a new copy in its application, and audit that.`,
};

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

function decoderFor([first, second]: Uint8Array): TextDecoder {
  if (first === 0xff || second === 0) return new TextDecoder("utf-16le");
  return new TextDecoder(first === 0xfe || first === 0 ? "utf-16be" : "utf-8");
}

/** `relationshipPrefixes` grows as declarations are met. */
function byLocalName(given: Record<string, string>, relationshipPrefixes: Set<string>): Attributes {
  const prefixed: string[] = [];
  for (const name in given) if (name.includes(":") || name === "xmlns") prefixed.push(name);
  if (prefixed.length === 0) return given;
  const attributes: Record<string, string> = Object.create(null);
  for (const name of prefixed)
    if (name.startsWith("xmlns:") && given[name].endsWith("/relationships"))
      relationshipPrefixes.add(localName(name));
  for (const name in given) {
    const colon = name.indexOf(":");
    const prefix = name.slice(0, Math.max(0, colon));
    if (prefix === "xmlns" || name === "xmlns") continue;
    const local = name.slice(colon + 1);
    attributes[relationshipPrefixes.has(prefix) ? `r:${local}` : local] ??= given[name];
  }
  return attributes;
}

/** Rejects with an `UnreadableError` at the first fault. What came before it has been handed over. */
export async function streamXml(chunks: Chunks, handlers: XmlHandlers): Promise<void> {
  const parser = new SaxesParser<{ xmlns: false; position: false }>({ xmlns: false, position: false });
  const relationshipPrefixes = new Set<string>();
  let depth = 0;
  parser.on("error", () => {
    throw new UnreadableError(DAMAGED);
  });
  parser.on("doctype", (doctype) => {
    if (doctype.includes("<!ENTITY")) throw new UnreadableError(ENTITIES);
  });
  parser.on("opentag", ({ name, attributes }) => {
    if (++depth > MAX_DEPTH) throw new UnreadableError(TOO_DEEP);
    handlers.open?.(localName(name), byLocalName(attributes, relationshipPrefixes));
  });
  parser.on("closetag", ({ name }) => {
    depth--;
    handlers.close?.(localName(name));
  });
  parser.on("text", (text) => handlers.text?.(text));
  parser.on("cdata", (text) => handlers.text?.(text));
  parser.on("comment", (text) => handlers.comment?.(text));
  let decoder: TextDecoder | undefined;
  for await (const chunk of chunks) {
    decoder ??= decoderFor(chunk);
    parser.write(decoder.decode(chunk, { stream: true }));
  }
  parser.close();
}
