// The loops that run over every pixel of a picture, as WebAssembly SIMD. They work in place on one reused memory.
import { KERNELS } from "./kernels.constant.ts";

/** Each takes addresses in the workspace, and may read and write up to `SLACK` bytes past `end`. */
export interface Kernels {
  /** Replaces each byte with the larger of itself and the one `shift` further on. */
  max(at: number, end: number, shift: number): void;
  min(at: number, end: number, shift: number): void;
  /** Replaces each byte with 1 if it is from `low` to `high`, and otherwise with 0. */
  between(at: number, end: number, low: number, high: number): void;
  /** Writes for each byte the rounded mean of `count` bytes, which start at `from` and are `step` apart. */
  mean(at: number, end: number, from: number, step: number, count: number): void;
}

/** Node's types leave it out. */
declare const WebAssembly: {
  Module: new (binary: Uint8Array) => object;
  Instance: new (module: object) => { exports: Exports };
};
type Exports = Kernels & { memory: { buffer: ArrayBuffer; grow(pages: number): void } };

const SLACK = 32;
const PAGE_BYTES = 65_536;

let instance: Exports | undefined;

/** The kernels, and `size` bytes for them to work on. The next call takes those bytes back, so copy a result out. */
export function workspace(size: number): { bytes: Uint8Array; kernels: Kernels } {
  instance ??= new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.from(KERNELS))).exports;
  const { memory } = instance;
  const missing = size + SLACK - memory.buffer.byteLength;
  if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
  return { bytes: new Uint8Array(memory.buffer, 0, size + SLACK), kernels: instance };
}
