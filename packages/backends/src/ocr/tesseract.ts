import { readFile } from "node:fs/promises";
import path from "node:path";
import type { Worker as Thread } from "node:worker_threads";
import { gunzipSync } from "node:zlib";
import type { OcrOptions, OcrWord } from "@redact-audit/core/model/ocr";
import type { Pixels } from "@redact-audit/core/model/pixels";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import Tesseract from "tesseract.js";
import { packageFile } from "../installation/package-files.ts";
import { missingLanguages, modelOf, packageOf } from "./languages.ts";

/** tesseract.js exposes its thread, though its types do not say so. */
type Reader = Tesseract.Worker & { worker: Thread };

const { OEM, PSM } = Tesseract;
const MODES = { line: PSM.SINGLE_LINE, block: PSM.SINGLE_BLOCK, page: PSM.AUTO };
/** Tesseract refuses a picture with a side outside this range, in pixels. */
const SIDES = [3, 32767];
/** In its own file system, which is in memory. Without this it writes to stderr. */
const QUIET = { debug_file: "/dev/null" };

const readers = new Map<string, Reader>();
/** One picture at a time, so that a thread is never released while another image waits for it. */
let queue: Promise<unknown> = Promise.resolve();

/** Starts a thread with one model. If that does not load, `createWorker` never settles, and calls only the error handler. */
function startWith(language: string): Promise<Reader> {
  return new Promise((resolve, reject) => {
    let thread: Thread | undefined;
    let isStarting = true;
    const fail = (): void => {
      if (!isStarting) return;
      // The thread goes on to report success too, and tesseract.js would crash the process on that message.
      void thread?.removeAllListeners("message").terminate();
      const reason = `The OCR model for ${language} could not be loaded. Reinstall ${packageOf(language)}.`;
      reject(new UnreadableError({ code: "ocr-failed", reason }));
    };
    const options = {
      workerPath: packageFile("tesseract.js/src/worker-script/node/index.js"),
      langPath: path.dirname(modelOf(language) ?? ""),
      cacheMethod: "none",
      errorHandler: fail,
    };
    Tesseract.createWorker(language, OEM.LSTM_ONLY, options, QUIET as object).then((reader) => {
      isStarting = false;
      resolve(reader as Reader);
    }, fail);
    process.once("worker", (started) => {
      thread = started;
    });
  });
}

async function start(languages: readonly string[]): Promise<Reader> {
  const reason = missingLanguages(languages);
  if (reason) throw new UnreadableError({ code: "ocr-model-missing", reason });
  const [first, ...others] = languages;
  // Tesseract fails only if its first model does not load, and goes on without any other. So each is tried alone.
  for (const language of others) await (await startWith(language)).terminate();
  const reader = await startWith(first);
  if (others.length === 0) return reader;
  // It looks in one folder only, and each language has a package of its own.
  for (const language of others) {
    await reader.FS("writeFile", [
      `${language}.traineddata`,
      gunzipSync(await readFile(modelOf(language) ?? "")),
    ]);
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

async function recognize(pixels: Pixels, options: OcrOptions): Promise<OcrWord[][]> {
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
    // WebAssembly that has failed once cannot be trusted again.
    readers.delete(key);
    await reader?.terminate();
    if (error instanceof UnreadableError) throw error;
    const reason = `OCR failed. If it fails on every file, reinstall the model for ${key}.`;
    throw new UnreadableError({ code: "ocr-failed", reason });
  } finally {
    reader?.worker.unref();
  }
}

/** Reads a picture on a thread that is kept for the next one, and that never keeps the process alive. */
export async function read(pixels: Pixels, options: OcrOptions): Promise<OcrWord[][]> {
  if (Math.min(pixels.width, pixels.height) < SIDES[0]) return [];
  if (Math.max(pixels.width, pixels.height) > SIDES[1])
    throw new UnreadableError({
      code: "ocr-image-too-large",
      reason: "An image is too large for OCR. Split it into pages, and audit those.",
    });
  const reading = queue.then(() => recognize(pixels, options));
  queue = reading.catch(() => undefined);
  return reading;
}
