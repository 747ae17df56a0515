import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { type Box, boxes, ink, type Pixels } from "@redact-audit/analysis/plugin";
import { prepareZXingModule, readBarcodes } from "zxing-wasm/reader";

export interface Barcode {
  text: string;
  bbox: Box;
}

let ready: Promise<unknown> | undefined;

/** Left to itself, the library would download its WebAssembly. */
async function start(): Promise<unknown> {
  const file = await readFile(createRequire(import.meta.url).resolve("zxing-wasm/reader/zxing_reader.wasm"));
  return prepareZXingModule({
    overrides: { wasmBinary: new Uint8Array(file).buffer },
    fireImmediately: true,
  });
}

/** The codes in a gray picture, with their places on the page. */
export async function decode(pixels: Pixels): Promise<Barcode[]> {
  ready ??= start();
  await ready;
  // Netpbm is the one format that the library reads and that needs no encoder.
  const image = Buffer.concat([Buffer.from(`P5\n${pixels.width} ${pixels.height}\n255\n`), pixels.data]);
  const results = await readBarcodes(image, {
    tryHarder: true,
    tryRotate: true,
    tryInvert: false,
    textMode: "Plain",
  });
  return results.map(({ text, position }) => {
    const corners = Object.values(position).map(({ x, y }): Box => [x, y, x + 1, y + 1]);
    return { text, bbox: ink.placeOf(pixels, boxes.enclose(corners)) };
  });
}
