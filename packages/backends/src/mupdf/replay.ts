import type { Box } from "@redact-audit/core/geometry/box";
import type { Limits } from "@redact-audit/core/model/limits";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import type { Canvas } from "./canvas.ts";
import { imageTooLarge } from "./complaints.ts";
import { boxAt, type DeviceCallbacks, wasm } from "./engine.ts";
import type { Operation } from "./recorder.ts";

/** Callbacks that are given a colour's number of components, which the C functions do not take. */
const COUNT_AT: Record<string, number> = {
  fill_path: 4,
  stroke_path: 4,
  fill_text: 3,
  stroke_text: 4,
  fill_image_mask: 3,
  begin_mask: 3,
};

/** How many of a pattern's cells may lie on one spot. */
const MOST_PILED_CELLS = 10_000;

/** mupdf paints every cell that reaches into the picture, however many that is. */
function checkCell([x0, y0, x1, y1]: Box, xStep: number, yStep: number): void {
  const piled = Math.max(1, Math.abs((x1 - x0) / xStep)) * Math.max(1, Math.abs((y1 - y0) / yStep));
  if (piled > MOST_PILED_CELLS) throw new UnreadableError("A pattern is damaged, and could not be drawn.");
}

/** Hands each operation of one run of a page on to the canvases that want it. */
export class Replay {
  /** The first thing that went wrong. It must not be thrown through mupdf's own stack. */
  failure: unknown;
  readonly callbacks: DeviceCallbacks;
  readonly #canvases: Canvas[];
  readonly #whole: Canvas[];
  readonly #operations: Operation[];
  readonly #limits: Limits;
  #next = 0;
  #maskDepth = 0;
  /** For each pattern cell being drawn, the canvases that show it. */
  readonly #tiles: Canvas[][] = [];

  constructor(canvases: Canvas[], operations: Operation[], limits: Limits) {
    this.#limits = limits;
    this.#canvases = canvases;
    this.#whole = canvases.filter((canvas) => canvas.isWhole);
    this.#operations = operations;
    const each = (names: string[], handle: (name: string, args: number[]) => unknown): DeviceCallbacks =>
      Object.fromEntries(names.map((name) => [name, (_, ...args) => this.#guard(() => handle(name, args))]));
    this.callbacks = {
      ...each(["fill_path", "stroke_path", "fill_shade", "fill_image", "fill_image_mask"], (name, args) =>
        this.#send(this.#showing(), name, args),
      ),
      ...each(["fill_text", "stroke_text", "ignore_text", "clip_text", "clip_stroke_text"], (name, args) =>
        this.#text(name, args),
      ),
      ...each(
        ["clip_path", "clip_stroke_path", "clip_image_mask", "pop_clip", "begin_group", "end_group"],
        (name, args) => this.#send(this.#current, name, args),
      ),
      ...each(["begin_mask", "end_mask"], (name, args) => {
        this.#maskDepth += name === "begin_mask" ? 1 : -1;
        this.#send(this.#current, name, args);
      }),
      ...each(["begin_tile"], (name, args) => {
        this.#tiles.push(this.#showing());
        if (this.#current.length > 0) checkCell(boxAt(args[1]), args[2], args[3]);
        // Without an id no canvas takes the cell from the cache, so all of them need it drawn.
        this.#send(this.#current, name, [...args.slice(0, 5), 0, 0]);
      }),
      ...each(["end_tile"], (name, args) => this.#send(this.#tiles.pop() ?? [], name, args)),
      ...each(["begin_layer", "end_layer", "close_device", "drop_device"], () => {}),
    };
  }

  get #current(): Canvas[] {
    return this.#tiles.at(-1) ?? this.#whole;
  }

  /** The recorded operation that is now due. Those inside masks and pattern cells were not recorded. */
  #take(): Operation | undefined {
    return this.#maskDepth > 0 || this.#tiles.length > 0 ? undefined : this.#operations[this.#next++];
  }

  #showing(): Canvas[] {
    const operation = this.#take();
    return operation ? this.#canvases.filter((canvas) => canvas.shows(operation)) : this.#current;
  }

  #text(name: string, args: number[]): void {
    const operation = this.#take();
    if (!operation) {
      this.#send(this.#current, name, args);
      return;
    }
    const ctm = args[name.includes("stroke") ? 2 : 1];
    for (const canvas of this.#canvases) {
      canvas.drawText(
        args[0],
        operation,
        ctm,
        () => this.#send([canvas], name, args),
        name.startsWith("clip"),
      );
    }
  }

  #send(canvases: Canvas[], name: string, args: number[]): void {
    if (
      name.includes("image") &&
      wasm._wasm_image_get_w(args[0]) * wasm._wasm_image_get_h(args[0]) > this.#limits.imageMegapixels * 1e6
    ) {
      // The page has reported a painted one already. A clip cannot be left out.
      if (name.startsWith("fill")) return;
      throw new UnreadableError(imageTooLarge(this.#limits));
    }
    const passed = name in COUNT_AT ? args.toSpliced(COUNT_AT[name], 1) : args;
    for (const canvas of canvases) wasm[`_wasm_${name}`](canvas.device, ...passed);
  }

  #guard(work: () => unknown): number {
    try {
      if (!this.failure) work();
    } catch (error) {
      this.failure = error;
    }
    return 0;
  }
}
