// What is drawn over a sheet: shapes, text boxes and pictures. Charts are parts of their own.
import type { Box } from "@redact-audit/core/geometry/box";
import type { Color } from "@redact-audit/core/model/color";
import { child, childrenOf, descendants, isTrue, textOf, type XmlElement } from "../../../xml/tree.ts";
import { addPictures } from "../../ooxml/pictures.ts";
import { paintIn, type Theme } from "../../ooxml/theme.ts";
import { addStoredAttributes } from "../../package/stored-text.ts";
import { EXPLANATIONS } from "../workbook/explanations.ts";
import { cover } from "../workbook/shapes.ts";
import type { SheetContext } from "./context.ts";

const EMU_PER_POINT = 12_700;
const NEARLY_OPAQUE = 0.9;
const BOX_SHAPE = /^(?:rect|roundRect|flowChartProcess)$/;

const points = (emu?: string): number => Number(emu) / EMU_PER_POINT || 0;

function edgesOf({ widths, heights }: SheetContext, anchor: XmlElement): Box {
  const [from, to] = [child(anchor, "from"), child(anchor, "to")];
  const [position, extent] = ["pos", "ext"].map((name) => child(anchor, name)?.attributes ?? {});
  const corner = (marker: XmlElement | undefined, across: number, down: number): [number, number] => {
    const [column, row, left, top] = ["col", "row", "colOff", "rowOff"].map((name) =>
      textOf(child(marker, name)),
    );
    return [
      widths.advance(Number(column), points(left) + points(position.x) + across),
      heights.advance(Number(row), points(top) + points(position.y) + down),
    ];
  };
  return [
    ...corner(from, 0, 0),
    ...(to ? corner(to, 0, 0) : corner(from, points(extent.cx), points(extent.cy))),
  ];
}

function fillOf(shape: XmlElement, theme: Theme): Color | undefined {
  const properties = child(shape, "spPr");
  if (!BOX_SHAPE.test(child(properties, "prstGeom")?.attributes.prst ?? "rect")) return undefined;
  const own = childrenOf(properties).find(({ name }) => name.endsWith("Fill"));
  const inherited = child(shape, "style", "fillRef");
  const paint = paintIn(own ?? (inherited?.attributes.idx === "0" ? undefined : inherited), theme);
  return paint && paint.opacity >= NEARLY_OPAQUE ? paint.color : undefined;
}

export async function readDrawing(context: SheetContext, part: string): Promise<void> {
  const { pkg, workbook, sheet, styles } = context;
  const location = `${context.location}, drawing`;
  const root = await pkg.xml(part, location);
  if (!root) return;
  let number = 0;
  for (const anchor of descendants(root).filter(({ name }) => /(?:Cell|absolute)Anchor$/.test(name))) {
    for (const shape of descendants(anchor, "sp")) {
      const text = descendants(shape, "p").map(textOf).join("\n");
      const isHidden =
        isTrue(child(shape, "nvSpPr", "cNvPr")?.attributes.hidden) || sheet.visibility !== "visible";
      const state = isHidden ? { hidden: EXPLANATIONS["hidden-shape"] } : { visible: true };
      workbook.addText(`${context.location}, shape ${++number}`, text, { kind: "content", ...state });
      // The anchor of a group says nothing of where its members are.
      if (!isHidden && shape === child(anchor, "sp"))
        cover(sheet, { edges: edgesOf(context, anchor), fill: fillOf(shape, styles.theme), text });
    }
  }
  addStoredAttributes(pkg, root, location);
  await addPictures(pkg, part, root);
}
