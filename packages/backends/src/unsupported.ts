// Documents that are recognized and cannot be read. They are incomplete, and never passed over.
import type { Format } from "@redact-audit/core/model/format";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { asBuffer } from "./bytes/buffer.ts";

const HEADER_BYTES = 12;
const UNPACK = "Unpack it, or pack it again as a ZIP file, and audit that.";

const UNSUPPORTED = [
  { extensions: [".7z"], header: /^377abcaf271c/, reason: `A 7-Zip archive cannot be read. ${UNPACK}` },
  { extensions: [".rar"], header: /^526172211a07/, reason: `A RAR archive cannot be read. ${UNPACK}` },
  {
    extensions: [".pst", ".ost"],
    header: /^2142444e/,
    reason:
      "An Outlook data file cannot be read. Export its messages as .msg, .eml or .mbox files, and audit those.",
  },
  {
    extensions: [".heic", ".heif"],
    // "ftyp", then the brand heic, heix, hevc, hevx, mif1 or msf1.
    header: /^.{8}66747970(?:6865(?:69|76)(?:63|78)|6d(?:69|73)6631)/,
    reason: "A HEIC picture cannot be read. Convert it to PNG or JPEG, and audit that.",
  },
  {
    extensions: [".wpd"],
    header: /^ff575043/,
    reason: "A WordPerfect file cannot be read. Save it as .docx or PDF, and audit that.",
  },
];

const kindOf = (bytes: Uint8Array) =>
  UNSUPPORTED.find(({ header }) => header.test(asBuffer(bytes).toString("hex", 0, HEADER_BYTES)));

export const unsupportedFormat: Format = {
  name: "unsupported",
  extensions: UNSUPPORTED.flatMap(({ extensions }) => extensions),
  recognize: (head) => kindOf(head) !== undefined,
  open: (bytes) =>
    Promise.reject(new UnreadableError({ code: "unsupported-format", reason: kindOf(bytes)?.reason ?? "" })),
};
