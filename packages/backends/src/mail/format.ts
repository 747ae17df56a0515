import type { Format } from "@redact-audit/core/model/format";
import { asBuffer } from "../bytes/buffer.ts";
import { isMail } from "./recognize.ts";

/** A message, or a mailbox of them. */
export const mailFormat: Format = {
  name: "eml",
  extensions: [".eml", ".emlx", ".mbox", ".mbx"],
  recognize: isMail,
  open: async (bytes, options) => (await import("./mime.ts")).openMail(asBuffer(bytes), options),
};
