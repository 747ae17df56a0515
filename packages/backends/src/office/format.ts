import type { Format } from "@redact-audit/core/model/format";
import { asBuffer } from "../bytes/buffer.ts";
import { PACKAGE_KINDS } from "./kinds.ts";

/** A file's first entry, the end of an empty archive, or the mark of one that was meant to be split. */
const SIGNATURE = /^504b(?:0304|0506|0708504b|3030504b)/;
const SIGNATURE_BYTES = 6;

/** Office files and plain archives begin alike, so one format opens both, and the directory tells the kind. */
export const zipFormat: Format = {
  name: "zip",
  extensions: [".zip", ...PACKAGE_KINDS.flatMap(({ extensions }) => extensions)],
  recognize: (head) => SIGNATURE.test(asBuffer(head).toString("hex", 0, SIGNATURE_BYTES)),
  open: async (bytes, options) => (await import("./open.ts")).openZipFile(bytes, options),
};
