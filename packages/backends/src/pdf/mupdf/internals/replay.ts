import type { Box } from "@redact-audit/core/geometry/box";
import type { Paint } from "@redact-audit/core/model/content";
import type { Limits } from "@redact-audit/core/model/limits";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { noteOperation } from "../../../page-model/drawing-progress.ts";
import { imageTooLarge } from "../../../page-model/image-limit.ts";
import { DAMAGED_PATTERN } from "../../syntax/reasons.ts";
import { reducedImage } from "./bilevel-images.ts";
import type { Canvas } from "./canvas.ts";
import { boxAt, type DeviceCallbacks, matrixAt, wasm } from "./engine.ts";
import type { Operation, Operations } from "./operations.ts";

/** Callbacks that are given a color's number of components, which the C functions do not take. */
const COUNT_AT: Record<string, number> = {
  fill_path: 4,
  stroke_path: 4,
  fill_text: 3,
  stroke_text: 4,
  fill_image_mask: 3,
  begin_mask: 3,
};

function call(canvas: Canvas, name: string, args: number[]): void {
  wasm[`_wasm_${name}`](canvas.device, ...(name in COUNT_AT ? args.toSpliced(COUNT_AT[name], 1) : args));
}

/** How many of a pattern's cells may lie on one spot. */
const MAX_OVERLAPPING_CELLS = 10_000;

/** mupdf paints every cell that reaches into the picture, however many that is. */
function checkCell([x0, y0, x1, y1]: Box, xStep: number, yStep: number): void {
  const overlapping = Math.max(1, Math.abs((x1 - x0) / xStep)) * Math.max(1, Math.abs((y1 - y0) / yStep));
  if (overlapping > MAX_OVERLAPPING_CELLS) throw new UnreadableError(DAMAGED_PATTERN);
}

/** Passes each operation of one run of a page to the canvases that show it. */
export class Replay {
  /** The first thing that went wrong. It must not be thrown through mupdf's own stack. */
  failure: unknown;
  readonly callbacks: DeviceCallbacks;
  readonly #canvases: Canvas[];
  readonly #whole: Canvas[];
  readonly #operations: Operations;
  readonly #paints: readonly Paint[];
  readonly #limits: Limits;
  #next = 0;
  #maskDepth = 0;
  /** For each pattern cell being drawn, the canvases that show it. */
  readonly #tiles: Canvas[][] = [];
  /** For each open transparency group, whether the canvases were given it. */
  readonly #groups: { isDrawn: boolean; isKnockout: boolean }[] = [];
  readonly #isAllNormal: boolean;

  constructor(canvases: Canvas[], operations: Operations, paints: readonly Paint[], limits: Limits) {
    this.#paints = paints;
    // What a pattern's cell paints is not recorded, so it may blend.
    this.#isAllNormal = paints.every(
      (paint) => paint.blend === "Normal" && !("pattern" in paint && paint.pattern),
    );
    this.#limits = limits;
    this.#canvases = canvases;
    this.#whole = canvases.filter((canvas) => canvas.isFullView);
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
      ...each(["clip_path", "clip_stroke_path", "clip_image_mask", "pop_clip"], (name, args) =>
        this.#send(this.#current, name, args),
      ),
      ...each(["begin_group"], (name, args) => {
        const group = { isDrawn: this.#isGroupNeeded(args), isKnockout: args[3] !== 0 };
        this.#groups.push(group);
        if (group.isDrawn) this.#send(this.#current, name, args);
      }),
      ...each(["end_group"], (name, args) => {
        if (this.#groups.pop()?.isDrawn !== false) this.#send(this.#current, name, args);
      }),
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

  /**
   * Word processors wrap each page in a group, which mupdf draws in four channels and then converts. Where nothing
   * blends, an opaque group looks the same as its content drawn directly.
   */
  #isGroupNeeded([, , , knockout, blend, alpha]: number[]): boolean {
    if (!this.#isAllNormal || this.#maskDepth > 0 || this.#tiles.length > 0) return true;
    return knockout !== 0 || blend !== 0 || alpha !== 1 || this.#groups.some((group) => group.isKnockout);
  }

  /** The recorded operation that is now due. Those inside masks and pattern cells were not recorded. */
  #take(): Operation | undefined {
    if (this.#maskDepth > 0 || this.#tiles.length > 0) return undefined;
    noteOperation(this.#next);
    return this.#operations.at(this.#next++);
  }

  #showing(): Canvas[] {
    const operation = this.#take();
    if (!operation) return this.#current;
    const { bbox } = this.#paints[operation.first];
    return this.#canvases.filter((canvas) => canvas.shows(operation.first, bbox));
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
    if (name.includes("image")) this.#sendImage(canvases, name, args);
    else for (const canvas of canvases) call(canvas, name, args);
  }

  #sendImage(canvases: Canvas[], name: string, [image, ctm, ...rest]: number[]): void {
    const problem = imageTooLarge(
      wasm._wasm_image_get_w(image) * wasm._wasm_image_get_h(image),
      this.#limits,
    );
    if (problem) {
      // The page has reported a painted one already. A clip cannot be left out.
      if (name.startsWith("fill")) return;
      throw new UnreadableError(problem);
    }
    for (const canvas of canvases) {
      // A pattern's cell is drawn somewhere else than where it shows.
      const reduced = this.#tiles.length > 0 ? 0 : reducedImage(image, matrixAt(ctm), canvas.view);
      try {
        call(canvas, name, [reduced || image, ctm, ...rest]);
      } finally {
        wasm._wasm_drop_image(reduced);
      }
    }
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
