import type { Format } from "@redact-audit/core/model/format";
import { asBuffer } from "../bytes/buffer.ts";

const SIGNATURE = "{\\rt";

export const rtfFormat: Format = {
  name: "rtf",
  extensions: [".rtf"],
  recognize: (head) => asBuffer(head).toString("latin1", 0, SIGNATURE.length) === SIGNATURE,
  open: async (bytes, options) => (await import("./document.ts")).openRtf(asBuffer(bytes), options),
};
