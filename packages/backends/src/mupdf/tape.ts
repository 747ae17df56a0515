import { constant, type DeviceCallbacks, wasm } from "./engine.ts";

/** Objects that mupdf counts references to, values that it passes by address, and plain numbers. */
type Parameter = "path" | "text" | "stroke_state" | "colorspace" | "image" | "shade" | Floats | "number";
type Floats = "matrix" | "box" | "colour";

const INK: Parameter[] = ["colorspace", "number", "colour", "number"];

const SIGNATURES: Record<string, Parameter[]> = {
  fill_path: ["path", "number", "matrix", ...INK],
  stroke_path: ["path", "stroke_state", "matrix", ...INK],
  clip_path: ["path", "number", "matrix"],
  clip_stroke_path: ["path", "stroke_state", "matrix"],
  fill_text: ["text", "matrix", ...INK],
  stroke_text: ["text", "stroke_state", "matrix", ...INK],
  clip_text: ["text", "matrix"],
  clip_stroke_text: ["text", "stroke_state", "matrix"],
  ignore_text: ["text", "matrix"],
  fill_shade: ["shade", "matrix", "number"],
  fill_image: ["image", "matrix", "number"],
  fill_image_mask: ["image", "matrix", ...INK],
  clip_image_mask: ["image", "matrix"],
  pop_clip: [],
  begin_group: ["box", "colorspace", "number", "number", "number", "number"],
  end_group: [],
};

/** The recorder skips a pattern's cell, and a mask's transfer function cannot be kept. */
const SPOILERS = ["begin_tile", "begin_mask"];
/** A page of more operations than this is a map, whose tape would cost more than it saves. */
const MOST_STEPS = 1000;
const MOST_COMPONENTS = 32;

const SCRATCH: Record<Floats, number> = {
  matrix: constant(Array(6).fill(0)),
  box: constant(Array(4).fill(0)),
  colour: constant(Array(MOST_COMPONENTS).fill(0)),
};

const isFloats = (parameter: Parameter): parameter is Floats => parameter in SCRATCH;

interface Step {
  name: string;
  /** A value that came by address is here as the place where its floats start in `#floats`. */
  args: number[];
}

/** A colour's number of components comes just before it. */
const lengthOf = (parameter: Floats, before: number): number =>
  parameter === "colour" ? before : parameter === "matrix" ? 6 : 4;

/**
 * One run of a page, kept so that drawing it needs no second one: that would parse its content again,
 * and inflate each inline image. mupdf's own display list will not do, as it drops what is clipped away.
 */
export class Tape {
  /** Whether it holds the whole run. */
  isWhole = true;
  readonly #steps: Step[] = [];
  readonly #floats: number[] = [];

  /** Callbacks that keep each operation, and pass it on. */
  tapping(callbacks: DeviceCallbacks): DeviceCallbacks {
    const tapped = { ...callbacks };
    for (const name of [...Object.keys(SIGNATURES), ...SPOILERS]) {
      const pass = callbacks[name];
      tapped[name] = (id, ...args) => {
        if (this.isWhole) this.#keep(name, args);
        return pass(id, ...args);
      };
    }
    return tapped;
  }

  play(callbacks: DeviceCallbacks): void {
    for (const { name, args } of this.#steps) {
      const passed = SIGNATURES[name].map((parameter, at) => {
        if (!isFloats(parameter)) return args[at];
        const floats = this.#floats.slice(args[at], args[at] + lengthOf(parameter, args[at - 1]));
        wasm.HEAPF32.set(floats, SCRATCH[parameter] >> 2);
        return SCRATCH[parameter];
      });
      callbacks[name](0, ...passed);
    }
  }

  drop(): void {
    this.isWhole = false;
    for (const { name, args } of this.#steps.splice(0)) {
      SIGNATURES[name].forEach((parameter, at) => {
        if (parameter !== "number" && !isFloats(parameter)) wasm[`_wasm_drop_${parameter}`](args[at]);
      });
    }
  }

  #keep(name: string, given: number[]): void {
    if (!SIGNATURES[name] || this.#steps.length >= MOST_STEPS) {
      this.drop();
      return;
    }
    const args = SIGNATURES[name].map((parameter, at) => {
      if (parameter === "number") return given[at];
      if (!isFloats(parameter)) return wasm[`_wasm_keep_${parameter}`](given[at]);
      const [start, from] = [this.#floats.length, given[at] >> 2];
      for (let i = 0; i < lengthOf(parameter, given[at - 1]); i++) this.#floats.push(wasm.HEAPF32[from + i]);
      return start;
    });
    this.#steps.push({ name, args });
  }
}
