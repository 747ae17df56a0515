// The loops that run over every pixel of a picture, as WebAssembly SIMD. They work in place on one reused memory.
import compile from "watr/compile";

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

const advance = (name: string, by: string): string =>
  `(local.set $${name} (i32.add (local.get $${name}) ${by}))`;

const loop = (bytes: number, body: string): string => `
  (block $done (loop $next
    (br_if $done (i32.ge_u (local.get $at) (local.get $end)))
    ${body}
    ${advance("at", `(i32.const ${bytes})`)}
    (br $next)))`;

const extreme = (name: "max" | "min"): string => `
  (func (export "${name}") (param $at i32) (param $end i32) (param $shift i32)
    ${loop(
      16,
      `(v128.store (local.get $at)
        (i8x16.${name}_u (v128.load (local.get $at)) (v128.load (i32.add (local.get $at) (local.get $shift)))))`,
    )})`;

const BETWEEN = `
  (func (export "between") (param $at i32) (param $end i32) (param $low i32) (param $high i32)
    ${loop(
      16,
      `(v128.store (local.get $at) (i8x16.abs (v128.and
        (i8x16.ge_u (v128.load (local.get $at)) (i8x16.splat (local.get $low)))
        (i8x16.le_u (v128.load (local.get $at)) (i8x16.splat (local.get $high))))))`,
    )})`;

const MEAN = `
  (func (export "mean") (param $at i32) (param $end i32) (param $from i32) (param $step i32) (param $count i32)
    (local $sum v128) (local $source i32) (local $left i32)
    ${loop(
      4,
      `(local.set $sum (i32x4.splat (i32.const 0)))
      (local.set $source (local.get $from))
      (local.set $left (local.get $count))
      (loop $add
        (local.set $sum (i32x4.add (local.get $sum)
          (i32x4.extend_low_i16x8_u (i16x8.extend_low_i8x16_u (v128.load32_zero (local.get $source))))))
        ${advance("source", "(local.get $step)")}
        (br_if $add (local.tee $left (i32.sub (local.get $left) (i32.const 1)))))
      (local.set $sum (i32x4.trunc_sat_f32x4_s (f32x4.add
        (f32x4.div (f32x4.convert_i32x4_s (local.get $sum)) (f32x4.splat (f32.convert_i32_s (local.get $count))))
        (f32x4.splat (f32.const 0.5)))))
      (local.set $sum (i16x8.narrow_i32x4_u (local.get $sum) (local.get $sum)))
      (i32.store (local.get $at) (i32x4.extract_lane 0 (i8x16.narrow_i16x8_u (local.get $sum) (local.get $sum))))
      ${advance("from", "(i32.const 4)")}`,
    )})`;

const SOURCE = `(module (memory (export "memory") 1) ${extreme("max")} ${extreme("min")} ${BETWEEN} ${MEAN})`;

let instance: Exports | undefined;

/** The kernels, and `size` bytes for them to work on. The next call takes those bytes back, so copy a result out. */
export function workspace(size: number): { bytes: Uint8Array; kernels: Kernels } {
  instance ??= new WebAssembly.Instance(new WebAssembly.Module(compile(SOURCE))).exports;
  const { memory } = instance;
  const missing = size + SLACK - memory.buffer.byteLength;
  if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
  return { bytes: new Uint8Array(memory.buffer, 0, size + SLACK), kernels: instance };
}
