// The filters that producers wrap around a JPEG.
import { constants, inflateSync } from "node:zlib";

const GROUP = 5;
const FIRST_DIGIT = 33;
const BASE = 85;

function decodeAscii85(data: Buffer): Buffer {
  const [body] = data
    .toString("latin1")
    .replace(/^\s*<~/, "")
    .split("~", 1);
  const digits = body.replace(/[^!-uz]/g, "").replaceAll("z", "!!!!!");
  const groups = Math.ceil(digits.length / GROUP);
  const padded = digits.padEnd(groups * GROUP, "u");
  const bytes = Buffer.alloc(groups * 4);
  for (let group = 0; group < groups; group++) {
    let value = 0;
    for (let at = 0; at < GROUP; at++)
      value = value * BASE + padded.charCodeAt(group * GROUP + at) - FIRST_DIGIT;
    bytes.writeUInt32BE(value >>> 0, group * 4);
  }
  return bytes.subarray(0, bytes.length - (padded.length - digits.length));
}

/** Undoes these filters in order. It gives nothing if one is unusual, or the data is damaged or too large. */
export function decodeOuterFilters(
  raw: Buffer,
  filters: readonly string[],
  maxOutputLength: number,
): Buffer | undefined {
  let data = raw;
  try {
    for (const filter of filters) {
      if (/^Fl/.test(filter))
        data = inflateSync(data, { maxOutputLength, finishFlush: constants.Z_SYNC_FLUSH });
      else if (/^A(?:SCII)?85/.test(filter)) data = decodeAscii85(data);
      else if (/^A(?:SCII)?H/.test(filter))
        data = Buffer.from(data.toString("latin1").replace(/\s/g, ""), "hex");
      else if (filter !== "Crypt") return undefined;
    }
    return data;
  } catch {
    return undefined;
  }
}
