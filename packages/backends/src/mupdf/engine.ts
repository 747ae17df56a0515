import type { Box } from "@redact-audit/core/geometry/box";
import type { Matrix } from "@redact-audit/core/geometry/matrix";

/**
 * mupdf's C functions, which take and give addresses in its memory. Its JavaScript classes make an
 * object with a finalizer for every path, colour space and glyph, which costs more than the page's
 * interpretation, and they drop shadings and images that they never kept. So our devices go beneath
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

const hooks = globalThis as unknown as Hooks;

// Emscripten fills in the object that it is given, which is how we come by the C functions.
export const wasm = {} as Wasm;
hooks.$libmupdf_wasm_Module = wasm;
export const mupdf = await import("mupdf");
if (!wasm.HEAPU8) throw new Error("mupdf was loaded before its backend. Import it through engine.ts.");

// Colour management is slow, and we ask whether two colours differ, not what they are.
mupdf.disableICC();

let listener: ((message: string) => void) | undefined;
// Left to itself mupdf prints its complaints, and they can quote the document.
mupdf.setLog((message: string) => listener?.(message));

/** Runs `work`, and hands what mupdf complains of meanwhile to `hear`. */
export function listening<T>(hear: (message: string) => void, work: () => T): T {
  const outer = listener;
  listener = hear;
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

/** Runs `work` with a device whose operations go to `callbacks`. */
export function withDevice(callbacks: DeviceCallbacks, work: (device: number) => void): void {
  const outer = hooks.$libmupdf_device;
  hooks.$libmupdf_device = callbacks;
  const device = wasm._wasm_new_js_device(0);
  try {
    work(device);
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

/** Puts floats in mupdf's memory for good, for the few constants that its functions take by address. */
export function constant(values: readonly number[]): number {
  const address = wasm._wasm_malloc(values.length * 4);
  wasm.HEAPF32.set(values, address >> 2);
  return address;
}

export const IDENTITY = constant([1, 0, 0, 1, 0, 0]);
