import type { OpenOptions } from "@redact-audit/core/model/backend";
import type { FormatDocument } from "@redact-audit/core/model/format";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { allStreams, readCompoundFile, type Storage } from "../bytes/compound-file.ts";
import { FileContents } from "../bytes/file-contents.ts";
import { fileInOleObject } from "../bytes/ole-object.ts";
import { readableStrings } from "../bytes/readable-strings.ts";

interface CompoundKind {
  kind: string;
  /** A file with any of these streams is of this kind. */
  streams: readonly string[];
  /** It takes the streams that it reads out of `file`. The rest are searched for text. */
  read(file: Storage, contents: FileContents): void | Promise<void>;
}

const ENCRYPTED = {
  code: "encrypted",
  reason: "The file is encrypted. Save a copy without the password or restrictions, and audit that.",
};

const unsupported = (application: string, extension: string) => (_: Storage, contents: FileContents) => {
  contents.problems.push({
    code: "unsupported-format",
    reason: `This ${application} file could not be checked for hidden content. Save it as ${extension}, and audit that.`,
  });
};

const KINDS: readonly CompoundKind[] = [
  {
    kind: "msg",
    streams: ["__properties_version1.0"],
    read: async (file, contents) => (await import("../mail/outlook.ts")).readOutlookMessage(file, contents),
  },
  { kind: "doc", streams: ["worddocument"], read: unsupported("Word 97-2003", ".docx or PDF") },
  { kind: "ppt", streams: ["powerpoint document"], read: unsupported("PowerPoint 97-2003", ".pptx or PDF") },
  {
    kind: "xls",
    streams: ["workbook", "book"],
    read: async (file, contents) =>
      (await import("../office/sheets/xls/read-xls.ts")).readXls(file, contents),
  },
  { kind: "vsd", streams: ["visiodocument"], read: unsupported("Visio", "PDF") },
];

const PROPERTIES = ["\x05summaryinformation", "\x05documentsummaryinformation"];
/** These say which application made an object, and how it is drawn. */
const STRUCTURE = ["\x01compobj", "\x01ole", "\x03objinfo"];

/** Adds the file that an object wraps. Any other object, a macro project among them, is only searched for text. */
function readObject(object: Storage, contents: FileContents, location: string): void {
  const wrapped = fileInOleObject(object);
  if (wrapped) contents.attach(location, wrapped);
  else {
    contents.add({ location, kind: "attachment", text: readableStrings(allStreams(object)) });
    contents.unread.push({ code: "unread-part", location });
  }
}

export async function openCompoundFile(bytes: Uint8Array, options: OpenOptions): Promise<FormatDocument> {
  const file = readCompoundFile(bytes);
  if (file.streams.has("encryptedpackage") || file.storages.has("\x06dataspaces"))
    throw new UnreadableError(ENCRYPTED);
  const contents = new FileContents(options);
  const properties = PROPERTIES.flatMap((name) => file.streams.get(name) ?? []);
  for (const name of [...PROPERTIES, ...STRUCTURE]) file.streams.delete(name);
  const known = KINDS.find(({ streams }) => streams.some((name) => file.streams.has(name)));
  if (known) {
    await known.read(file, contents);
    for (const [index, object] of [...file.storages.values()].entries())
      readObject(object, contents, `embedded object ${index + 1}`);
    const rest = readableStrings([...file.streams.values()]);
    contents.add({ location: "text stored in the file", kind: "other", text: rest });
    if (file.streams.has("revision log"))
      contents.unread.push({ code: "unread-part", location: "the history of changes" });
  } else readObject(file, contents, "the object's data");
  contents.add({ location: "the properties", kind: "metadata", text: readableStrings(properties) });
  contents.add({
    location: "unused space in the file",
    kind: "other",
    text: readableStrings([file.unallocated]),
  });
  return contents.toDocument(known?.kind ?? "ole-object");
}
