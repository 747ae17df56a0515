import { type Box, height, width } from "@redact-audit/core/geometry/box";
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { notify } from "../../state/notice.ts";
import { boxBetween, type Point, wordsBetween } from "../../state/selection.ts";
import { messageOf } from "../../wording/plain.ts";
import { useReply } from "../controls/use-reply.ts";
import { type LayerProps, placed } from "./layer.ts";

/** As a share of the page's width. Anything smaller was a click. */
const SMALLEST_BOX = 0.004;

type Pointer = PointerEvent & { currentTarget: SVGRectElement };

/** Turns a drag across the page into marks: on the words that it selects, or on the box that it draws. */
export function RedactionTool({ view, page, picture }: LayerProps): JSX.Element {
  const tool = view.tool.value;
  const start = useRef<Point>(undefined);
  const [end, setEnd] = useState<Point>();
  const linesOfPage = async (): Promise<Box[][]> =>
    tool === "text" ? (await view.content.words(page)).lines : [];
  const { value: lines = [] } = useReply(tool, linesOfPage);

  function pointOf({ clientX, clientY, currentTarget }: Pointer): Point {
    const frame = currentTarget.getBoundingClientRect();
    const along = (share: number, length: number): number =>
      Math.round(Math.max(0, Math.min(share, 1)) * length * 10) / 10;
    return [
      along((clientX - frame.left) / frame.width, picture.width),
      along((clientY - frame.top) / frame.height, picture.height),
    ];
  }
  function boxesOf(from: Point, to: Point, words: Box[][]): Box[] {
    if (tool === "text") return wordsBetween(words, from, to);
    const box = boxBetween(from, to);
    return Math.min(width(box), height(box)) >= SMALLEST_BOX * picture.width ? [box] : [];
  }
  function begin(event: Pointer): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    start.current = pointOf(event);
    setEnd(start.current);
  }
  function cancel(): void {
    start.current = undefined;
    setEnd(undefined);
  }
  async function finish(event: Pointer): Promise<void> {
    const [from, to] = [start.current, pointOf(event)];
    cancel();
    if (!from) return;
    try {
      // The words of a scan may still be on their way.
      const boxes = boxesOf(from, to, await linesOfPage());
      if (boxes.length > 0) view.redact(boxes, page);
      else if (tool === "text") notify("There is no text to select there. Draw a box instead.");
    } catch (error) {
      notify(messageOf(error), "incomplete");
    }
  }
  return (
    <g>
      {start.current &&
        end &&
        boxesOf(start.current, end, lines).map((box) => (
          <rect key={box.join()} class="draft" {...placed(box)} />
        ))}
      <rect
        class={`tool ${tool}`}
        width={picture.width}
        height={picture.height}
        onPointerDown={begin}
        onPointerMove={(event) => start.current && setEnd(pointOf(event))}
        onPointerUp={finish}
        onPointerCancel={cancel}
      />
    </g>
  );
}
