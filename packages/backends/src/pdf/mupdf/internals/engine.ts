import { createRequire } from "node:module";
import { join } from "node:path";
import type { Box } from "@redact-audit/core/geometry/box";
import type { Matrix } from "@redact-audit/core/geometry/matrix";
import type { PDFAnnotation, PDFPage } from "mupdf";
import { checkEngineVersion } from "../../syntax/engine-version.ts";

/**
 * mupdf's C functions, which take and give addresses in its memory. Its JavaScript classes make an
 * object with a finalizer for every path, color space and glyph, which costs more than the page's
 * interpretation, and they drop shadings and images that they never kept. So our devices bypass
 * them. That ties us to one version of mupdf, which package.json pins.
 */
type Wasm = Record<`_wasm_${string}`, (...args: number[]) => number> & {
  HEAPU8: Uint8Array;
  HEAP32: Int32Array;
  HEAPF32: Float32Array;
  UTF8ToString(address: number): string;
};

/** Each takes the device's id and then addresses and numbers, as mupdf's `fz_device` lists them. */
export type DeviceCallbacks = Record<string, (id: number, ...args: number[]) => unknown>;

interface Hooks {
  $libmupdf_wasm_Module: object;
  $libmupdf_device: DeviceCallbacks;
  $libmupdf_path_walk: DeviceCallbacks;
}

checkEngineVersion(join(createRequire(import.meta.url).resolve("mupdf"), "../.."), "1.28.1");

const hooks = globalThis as unknown as Hooks;

// Emscripten fills in the object that it is given, which is how we get the C functions.
export const wasm = {} as Wasm;
hooks.$libmupdf_wasm_Module = wasm;
export const mupdf = await import("mupdf");
if (!wasm.HEAPU8) throw new Error("mupdf was loaded before its backend. Import it through engine.ts.");

// Color management is slow, and we ask whether two colors differ, not what they are.
mupdf.disableICC();

let listener: ((message: string) => void) | undefined;
// By default mupdf prints its warnings, and they can quote the document.
mupdf.setLog((message: string) => listener?.(message));

/** Runs `work`, and passes mupdf's warnings to `onWarning`. */
export function captureWarnings<T>(onWarning: (message: string) => void, work: () => T): T {
  const outer = listener;
  listener = onWarning;
  try {
    return work();
  } finally {
    // mupdf holds back a warning that repeats the last one, even from another file. This resets that.
    listener = undefined;
    forgetLastWarning();
    listener = outer;
  }
}

function forgetLastWarning(): void {
  const path = wasm._wasm_new_path();
  wasm._wasm_closepath(path);
  wasm._wasm_drop_path(path);
}

/** Interprets a page's content and then `annotations`, and sends each operation to `callbacks`. */
export function runPage(
  page: PDFPage,
  callbacks: DeviceCallbacks,
  annotations: PDFAnnotation[] = [],
  onAnnotation?: (index: number) => void,
): void {
  const outer = hooks.$libmupdf_device;
  hooks.$libmupdf_device = callbacks;
  const device = wasm._wasm_new_js_device(0);
  try {
    wasm._wasm_run_page_contents(page.pointer, device, IDENTITY);
    annotations.forEach((annotation, index) => {
      onAnnotation?.(index);
      wasm._wasm_pdf_run_annot(annotation.pointer, device, IDENTITY);
    });
  } finally {
    wasm._wasm_close_device(device);
    wasm._wasm_drop_device(device);
    hooks.$libmupdf_device = outer;
  }
}

export function walkPath(path: number, callbacks: DeviceCallbacks): void {
  const outer = hooks.$libmupdf_path_walk;
  hooks.$libmupdf_path_walk = callbacks;
  wasm._wasm_walk_path(path, 0);
  hooks.$libmupdf_path_walk = outer;
}

export function matrixAt(address: number): Matrix {
  const floats = wasm.HEAPF32;
  const at = address >> 2;
  return [floats[at], floats[at + 1], floats[at + 2], floats[at + 3], floats[at + 4], floats[at + 5]];
}

export function boxAt(address: number): Box {
  const [x0, y0, x1, y1] = matrixAt(address);
  return [x0, y0, x1, y1];
}

/** Puts floats in mupdf's memory permanently, for the few constants that its functions take by address. */
export function constant(values: readonly number[]): number {
  const address = wasm._wasm_malloc(values.length * 4);
  wasm.HEAPF32.set(values, address >> 2);
  return address;
}

export const IDENTITY = constant([1, 0, 0, 1, 0, 0]);

/**
 * Frees mupdf's cache and leaves one free block of this size, which costs nothing until it is written to. A buffer
 * can then grow in place. Otherwise each growth moves it, and the memory that it left is never given back.
 */
export function makeRoom(bytes: number): void {
  mupdf.emptyStore();
  try {
    wasm._wasm_free(wasm._wasm_malloc(Math.ceil(bytes)));
  } catch {
    // The buffer may need less, and reports it if there is too little.
  }
}
