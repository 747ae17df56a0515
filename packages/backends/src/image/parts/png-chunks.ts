import type { Preview } from "../../bytes/parts.ts";

export interface Chunk {
  type: string;
  body: Buffer;
}

const SIGNATURE = Buffer.from("89504e470d0a1a0a", "hex");
/** A chunk's length, type and checksum. */
const OVERHEAD = 12;
const FRAME_CONTROL_BYTES = 26;
const CRC_POLYNOMIAL = 0xedb88320;
const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? CRC_POLYNOMIAL ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

/** The chunks up to IEND, and where they end. */
export function chunksOf(data: Buffer): { chunks: Chunk[]; end: number } {
  const chunks: Chunk[] = [];
  let at = SIGNATURE.length;
  while (at + OVERHEAD <= data.length && chunks.at(-1)?.type !== "IEND") {
    const end = at + OVERHEAD + data.readUInt32BE(at);
    if (end > data.length) break;
    chunks.push({ type: data.toString("latin1", at + 4, at + 8), body: data.subarray(at + 8, end - 4) });
    at = end;
  }
  return { chunks, end: at };
}

function writeChunk({ type, body }: Chunk): Buffer {
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(type, "latin1"), body, Buffer.alloc(4)]);
  const crc = chunk.subarray(4, -4).reduce((sum, byte) => CRC_TABLE[(sum ^ byte) & 0xff] ^ (sum >>> 8), -1);
  chunk.writeUInt32BE(body.length);
  chunk.writeInt32BE(~crc, chunk.length - 4);
  return chunk;
}

export const writePng = (chunks: readonly Chunk[]): Buffer =>
  Buffer.concat([SIGNATURE, ...chunks.map(writeChunk)]);

/** Each further frame of an animated PNG, as a PNG of its own. */
export function framesOf(chunks: readonly Chunk[]): Omit<Preview, "location">[] {
  const frames: { control: Buffer; data: Chunk[] }[] = [];
  for (const { type, body } of chunks) {
    if (type === "fcTL" && body.length >= FRAME_CONTROL_BYTES) frames.push({ control: body, data: [] });
    // Its data follows a sequence number.
    else if (type === "fdAT") frames.at(-1)?.data.push({ type: "IDAT", body: body.subarray(4) });
  }
  const colors = chunks.filter(({ type }) => type === "PLTE" || type === "tRNS");
  return frames
    .filter(({ data }) => data.length > 0)
    .map(({ control, data }) => {
      const body = Buffer.concat([control.subarray(4, 12), chunks[0].body.subarray(8)]);
      return {
        bytes: writePng([
          { type: "IHDR", body },
          ...colors,
          ...data,
          { type: "IEND", body: Buffer.alloc(0) },
        ]),
        offset: { left: control.readUInt32BE(12), top: control.readUInt32BE(16) },
      };
    });
}
