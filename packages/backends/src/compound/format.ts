import type { Format } from "@redact-audit/core/model/format";
import { asBuffer } from "../bytes/buffer.ts";

const SIGNATURE = "d0cf11e0a1b11ae1";

/** The files of Office 97-2003, Outlook's messages and encrypted Office files begin alike. Their streams tell the kind. */
export const compoundFormat: Format = {
  name: "compound-file",
  extensions: [".xls", ".xlt", ".msg", ".oft", ".doc", ".dot", ".ppt", ".pps", ".pot"],
  recognize: (head) => asBuffer(head).toString("hex", 0, SIGNATURE.length / 2) === SIGNATURE,
  open: async (bytes, options) => (await import("./open.ts")).openCompoundFile(bytes, options),
};
