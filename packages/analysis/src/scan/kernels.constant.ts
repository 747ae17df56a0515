// The WebAssembly of the kernels that simd.ts describes.
import compile from "watr/compile";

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

export const KERNELS = [...compile(SOURCE)];
