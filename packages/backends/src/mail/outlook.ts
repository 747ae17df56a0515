// Outlook's messages (.msg): a compound file with a stream for each property ([MS-OXMSG]).
import { pastLimit } from "@redact-audit/core/model/limits";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { decodeCodePage } from "../bytes/code-page.ts";
import { allStreams, type Storage } from "../bytes/compound-file.ts";
import { FileContents } from "../bytes/file-contents.ts";
import { fileInOleObject } from "../bytes/ole-object.ts";
import { readableStrings } from "../bytes/readable-strings.ts";
import { addHeaders, type Header } from "./headers.ts";
import { allTextIn } from "./html-lines.ts";
import { addAttachment, addBody, addOtherVersion } from "./message.ts";
import { ENCRYPTED, parseHeaders } from "./mime.ts";
import { readRtfBody } from "./rtf-body.ts";

const FIXED_PROPERTIES = "__properties_version1.0";
const PREFIX = "__substg1.0_";
const STRING_STREAM = /^__substg1\.0_(\w{4})[01]01([ef])/;
const ID = {
  class: "001a",
  body: "1000",
  rtf: "1009",
  html: "1013",
  transportHeaders: "007d",
  attachment: "3701",
  contentId: "3712",
};
/** The tags of the code pages of a message's strings and of its HTML. */
const CODE_PAGE = { message: 0x3ffd0003, internet: 0x3fde0003 };
const FIXED_PROPERTY_BYTES = 8;
/** The properties that stand for headers. Several are alternatives to each other. */
const HEADERS: Record<string, readonly string[]> = {
  from: ["0c1a", "5d01", "0c1f"],
  to: ["0e04"],
  cc: ["0e03"],
  bcc: ["0e02"],
  subject: ["0037"],
  "thread-topic": ["0070", "0e1d"],
  "message-id": ["1035", "1039", "1042"],
};
const ADDRESS_IDS = ["3003", "39fe"];

function fixedProperty({ streams }: Storage, tag: number): number | undefined {
  const stream = streams.get(FIXED_PROPERTIES) ?? Buffer.alloc(0);
  for (let at = 0; at + FIXED_PROPERTY_BYTES * 2 <= stream.length; at += FIXED_PROPERTY_BYTES)
    if (stream.readUInt32LE(at) === tag) return stream.readUInt32LE(at + FIXED_PROPERTY_BYTES);
  return undefined;
}

/** The properties of a message, recipient or attachment. Each can be taken once, and `rest` has what was not. */
class Properties {
  readonly #strings = new Map<string, string[]>();
  readonly #others = new Map<string, Buffer>();

  constructor({ streams }: Storage, codePage?: number) {
    for (const [name, bytes] of streams) {
      const [, id, type] = STRING_STREAM.exec(name) ?? [];
      if (!id) this.#others.set(name, bytes);
      else {
        const text = type === "f" ? bytes.toString("utf16le") : decodeCodePage(bytes, codePage);
        this.#strings.set(id, [...(this.#strings.get(id) ?? []), text.replaceAll("\0", "")]);
      }
    }
  }

  string(id: string): string | undefined {
    const text = this.#strings.get(id)?.join("\n");
    this.#strings.delete(id);
    return text;
  }

  binary(id: string): Buffer | undefined {
    const bytes = this.#others.get(`${PREFIX}${id}0102`);
    this.#others.delete(`${PREFIX}${id}0102`);
    return bytes;
  }

  rest(): string[] {
    return [...[...this.#strings.values()].flat(), readableStrings([...this.#others.values()])];
  }
}

const storagesNamed = ({ storages }: Storage, start: string): Storage[] =>
  [...storages.keys()].sort().flatMap((name) => (name.startsWith(start) && storages.get(name)) || []);

async function headersOf(properties: Properties, recipients: readonly Properties[]): Promise<Header[]> {
  const own = Object.entries(HEADERS).flatMap(([name, ids]) =>
    [...new Set(ids.flatMap((id) => properties.string(id) || []))].map((value) => ({ name, value })),
  );
  const addresses = recipients.flatMap((recipient) =>
    ADDRESS_IDS.flatMap((id) => recipient.string(id) ?? []),
  );
  // Editing a message in Outlook leaves the headers that it arrived with as they were.
  const arrived = (await parseHeaders(properties.string(ID.transportHeaders) ?? "")).map(
    ({ name, value }) => ({
      name: /^(?:from|to|cc|bcc|subject)$/.test(name) ? `original-${name}` : name,
      value,
    }),
  );
  return [...own, ...arrived, { name: "original-recipient", value: [...new Set(addresses)].join(", ") }];
}

async function readBody(message: Storage, properties: Properties, contents: FileContents): Promise<void> {
  const [htmlBytes, rtfBytes] = [properties.binary(ID.html), properties.binary(ID.rtf)];
  const html =
    properties.string(ID.html) ??
    (htmlBytes && decodeCodePage(htmlBytes, fixedProperty(message, CODE_PAGE.internet)));
  const plain = properties.string(ID.body);
  const rtf = rtfBytes?.length ? await readRtfBody(rtfBytes) : {};
  const shown = addBody(contents, { html: html ?? rtf.html, plain: plain ?? rtf.plain });
  // With three versions, the one in RTF may be the one that a redaction missed.
  if (html !== undefined && rtf.html !== undefined)
    addOtherVersion(contents, "the rich-text body", allTextIn(rtf.html), shown);
  if (plain !== undefined && rtf.plain !== undefined)
    addOtherVersion(contents, "the rich-text body", rtf.plain, shown);
}

async function readAttachment(
  storage: Storage,
  properties: Properties,
  location: string,
  contents: FileContents,
  depth: number,
): Promise<void> {
  const object = storage.storages.get(`${PREFIX}${ID.attachment}000d`);
  const bytes = properties.binary(ID.attachment) ?? (object && fileInOleObject(object));
  const picture = properties.string(ID.contentId) !== undefined;
  addAttachment(contents, location, { names: properties.rest(), bytes: bytes ?? Buffer.alloc(0), picture });
  if (!object || bytes) return;
  if (object.streams.has(FIXED_PROPERTIES)) {
    const { limits } = contents.options;
    if (depth >= limits.attachmentDepth)
      throw new UnreadableError(pastLimit("attachmentDepth", limits, "The nesting of messages"));
    const inner = new FileContents(contents.options);
    await readOutlookMessage(object, inner, depth + 1);
    contents.include(location, inner);
  } else {
    contents.add({ location, kind: "attachment", text: readableStrings(allStreams(object)) });
    contents.unread.push({ code: "unread-part", location });
  }
}

/** Takes from `message` the streams that it reads. */
export async function readOutlookMessage(message: Storage, contents: FileContents, depth = 0): Promise<void> {
  const codePage = fixedProperty(message, CODE_PAGE.message) ?? fixedProperty(message, CODE_PAGE.internet);
  const properties = new Properties(message, codePage);
  const recipients = storagesNamed(message, "__recip").map((storage) => new Properties(storage, codePage));
  if (/\.(?:smime|rpmsg\.message)$/i.test(properties.string(ID.class) ?? ""))
    contents.problems.push(ENCRYPTED);
  addHeaders(contents, await headersOf(properties, recipients));
  await readBody(message, properties, contents);
  for (const [index, storage] of storagesNamed(message, "__attach").entries())
    await readAttachment(
      storage,
      new Properties(storage, codePage),
      `attachment ${index + 1}`,
      contents,
      depth,
    );
  const names = readableStrings(storagesNamed(message, "__nameid").flatMap(allStreams));
  const rest = new Set([...[properties, ...recipients].flatMap((each) => each.rest()), names]);
  contents.add({ location: "the message's properties", kind: "metadata", text: [...rest].join("\n") });
  message.streams.clear();
  for (const name of message.storages.keys())
    if (/^__(?:recip|attach|nameid)/.test(name)) message.storages.delete(name);
}
