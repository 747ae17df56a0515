// Shapes and pictures, in the records that all of Office 97-2003 shares ([MS-ODRAW]).
import { type Color, WHITE } from "@redact-audit/core/model/color";
import type { Shape } from "../workbook/shapes.ts";

const HEADER_BYTES = 8;
const CONTAINER = 0xf;
const TYPE = { picture: 0xf007, shape: 0xf00a, properties: 0xf00b, anchor: 0xf010 };
const PROPERTY = { fillType: 0x180, fillColor: 0x181, opacity: 0x182, fillFlags: 0x1bf, groupFlags: 0x3bf };
const PROPERTY_BYTES = 6;
const ANCHOR_BYTES = 18;
/** A rectangle, a rounded one and a text box. */
const BOXES = [1, 2, 202];
const FILLED = 0x10;
const HIDDEN = 0x2;
const OPAQUE = 0x10000;
const IN_PALETTE = 0x08;
/** An anchor's offsets are in these parts of a column and of a row. */
const [COLUMN_PARTS, ROW_PARTS] = [1024, 256];
/** PNG, JPEG and TIFF. Each follows a header of at most this length. */
const PICTURE_START = /\x89PNG|\xff\xd8\xff|II\*\0|MM\0\*/;
const PICTURE_HEADER_BYTES = 96;

/** Every record that is not a container, in order. */
function* atomsOf(bytes: Buffer): Generator<{ type: number; instance: number; data: Buffer }> {
  for (let at = 0; at + HEADER_BYTES <= bytes.length; ) {
    const [flags, type, length] = [
      bytes.readUInt16LE(at),
      bytes.readUInt16LE(at + 2),
      bytes.readUInt32LE(at + 4),
    ];
    at += HEADER_BYTES;
    if ((flags & CONTAINER) === CONTAINER) continue;
    yield { type, instance: flags >> 4, data: bytes.subarray(at, at + length) };
    at += length;
  }
}

/** Each picture's file. A metafile comes with its header, and so is not recognized. */
export function picturesIn(drawingGroup: Buffer): Buffer[] {
  return [...atomsOf(drawingGroup)]
    .filter(({ type }) => type === TYPE.picture)
    .map(({ data }) =>
      data.subarray(Math.max(0, data.toString("latin1", 0, PICTURE_HEADER_BYTES).search(PICTURE_START))),
    );
}

function fillOf(
  properties: Map<number, number>,
  palette: (index: number) => Color | undefined,
): Color | undefined {
  const isSolid =
    !properties.get(PROPERTY.fillType) && (properties.get(PROPERTY.opacity) ?? OPAQUE) >= OPAQUE;
  const isFilled = (properties.get(PROPERTY.fillFlags) ?? FILLED) & FILLED;
  if (!isSolid || !isFilled || (properties.get(PROPERTY.groupFlags) ?? 0) & HIDDEN) return undefined;
  const color = properties.get(PROPERTY.fillColor);
  if (color === undefined) return WHITE;
  return color >>> 24 === IN_PALETTE
    ? palette(color & 255)
    : [color & 255, (color >> 8) & 255, (color >> 16) & 255];
}

/** The box that a drawing record ends with, if it is filled. Each shape has a record of its own. */
export function shapeIn(drawing: Buffer, palette: (index: number) => Color | undefined): Shape | undefined {
  const properties = new Map<number, number>();
  let isBox = false;
  for (const { type, instance, data } of atomsOf(drawing)) {
    if (type === TYPE.shape) isBox = BOXES.includes(instance);
    if (type === TYPE.properties) {
      const end = Math.min(instance * PROPERTY_BYTES, data.length);
      for (let at = 0; at + PROPERTY_BYTES <= end; at += PROPERTY_BYTES)
        properties.set(data.readUInt16LE(at) & 0x3fff, data.readUInt32LE(at + 2));
    }
    if (type !== TYPE.anchor || !isBox || data.length < ANCHOR_BYTES) continue;
    const edge = (at: number, parts: number): number =>
      data.readUInt16LE(at) + data.readUInt16LE(at + 2) / parts;
    return {
      edges: [edge(2, COLUMN_PARTS), edge(6, ROW_PARTS), edge(10, COLUMN_PARTS), edge(14, ROW_PARTS)],
      fill: fillOf(properties, palette),
      text: "",
    };
  }
  return undefined;
}
