import { readFile } from "node:fs/promises";
import path from "node:path";
import type { Worker as Thread } from "node:worker_threads";
import { gunzipSync } from "node:zlib";
import type { OcrOptions, OcrWord } from "@redact-audit/core/model/ocr";
import type { Pixels } from "@redact-audit/core/model/pixels";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import Tesseract from "tesseract.js";
import { missingLanguages, modelOf } from "./languages.ts";

/** tesseract.js hands out its thread, though its types do not say so. */
type Reader = Tesseract.Worker & { worker: Thread };

const { OEM, PSM } = Tesseract;
const MODES = { line: PSM.SINGLE_LINE, block: PSM.SINGLE_BLOCK, page: PSM.AUTO };
/** Tesseract refuses a picture with a side outside this range, in pixels. */
const SIDES = [3, 32767];
/** In its own file system, which is in memory. Without this it talks on stderr. */
const QUIET = { debug_file: "/dev/null" };

const readers = new Map<string, Reader>();
/** One picture at a time, so that a thread is never let go while another reading waits on it. */
let queue: Promise<unknown> = Promise.resolve();

async function start(languages: readonly string[]): Promise<Reader> {
  const models = languages.flatMap((language) => modelOf(language) ?? []);
  if (models.length < languages.length) throw new UnreadableError(missingLanguages(languages));
  const [first, ...others] = languages;
  // When a model does not load, `createWorker` never settles. Only the handler hears of it.
  const reader = (await new Promise<Tesseract.Worker>((resolve, reject) => {
    const options = { langPath: path.dirname(models[0]), cacheMethod: "none", errorHandler: reject };
    Tesseract.createWorker(first, OEM.LSTM_ONLY, options, QUIET as object).then(resolve, reject);
  })) as Reader;
  if (others.length === 0) return reader;
  // It looks in one folder only, and each language has a package of its own.
  for (const [index, language] of others.entries()) {
    await reader.FS("writeFile", [`${language}.traineddata`, gunzipSync(await readFile(models[index + 1]))]);
  }
  const config = { ...QUIET, tessedit_load_sublangs: others.join("+") };
  await reader.reinitialize(first, OEM.LSTM_ONLY, config as object);
  return reader;
}

/** Netpbm is the one format that Tesseract reads and that needs no encoder. */
function netpbmOf({ width, height, channels, data }: Pixels): Buffer {
  return Buffer.concat([Buffer.from(`P${channels === 1 ? 5 : 6}\n${width} ${height}\n255\n`), data]);
}

function linesOf(blocks: Tesseract.Block[], { bbox: [left, top], scale }: Pixels): OcrWord[][] {
  const wordOf = ({ text, confidence, bbox: { x0, y0, x1, y1 } }: Tesseract.Word): OcrWord => ({
    text: text.trim(),
    bbox: [left + x0 / scale, top + y0 / scale, left + x1 / scale, top + y1 / scale],
    confidence: confidence / 100,
  });
  return blocks
    .flatMap((block) => block.paragraphs.flatMap((paragraph) => paragraph.lines))
    .map((line) => line.words.map(wordOf).filter((word) => word.text !== ""))
    .filter((line) => line.length > 0);
}

async function recognise(pixels: Pixels, options: OcrOptions): Promise<OcrWord[][]> {
  const { languages = ["eng"], layout = "page" } = options;
  const key = languages.join("+");
  let reader = readers.get(key);
  try {
    reader ??= await start(languages);
    readers.set(key, reader);
    reader.worker.ref();
    await reader.setParameters({ tessedit_pageseg_mode: MODES[layout] });
    const { data } = await reader.recognize(netpbmOf(pixels), {}, { text: false, blocks: true });
    return linesOf(data.blocks ?? [], pixels);
  } catch (error) {
    // WebAssembly that has failed once is not to be trusted again.
    readers.delete(key);
    await reader?.terminate();
    if (error instanceof UnreadableError) throw error;
    throw new UnreadableError(`OCR failed. If it fails on every file, install the model for ${key} again.`);
  } finally {
    reader?.worker.unref();
  }
}

/** Reads a picture on a thread that is kept for the next one, and that never keeps the process alive. */
export async function read(pixels: Pixels, options: OcrOptions): Promise<OcrWord[][]> {
  if (Math.min(pixels.width, pixels.height) < SIDES[0]) return [];
  if (Math.max(pixels.width, pixels.height) > SIDES[1])
    throw new UnreadableError("A picture is too long for OCR. Cut it into pages, and audit those.");
  const reading = queue.then(() => recognise(pixels, options));
  queue = reading.catch(() => undefined);
  return reading;
}
