import { WHITE } from "@redact-audit/core/model/color";
import { child, childrenOf, descendants, type XmlElement } from "../../xml/tree.ts";
import { pictureIn } from "../odf/pictures.ts";
import { takeStored } from "../odf/stored.ts";
import { fillOf, OdfStyles } from "../odf/styles.ts";
import type { OfficePackage } from "../package/package.ts";
import { StoredAttributes } from "../package/stored-text.ts";
import { Backdrops } from "../text/floating-shapes.ts";
import { Flow } from "../text/flow.ts";
import type { Fill } from "../text/hiding.ts";
import { type OdtPart, OdtReader } from "./odt-content.ts";

/** The body's blocks lie in `document-content`, `body` and `text`. */
const BLOCK_DEPTH = 3;

/** The color of the pages, if they have one. Pages of several colors leave it unknown. */
function pageFill(masters: readonly XmlElement[], styles: OdfStyles): Fill | undefined {
  const fills = masters.map(({ attributes }) => {
    const layout = styles.properties("page-layout", attributes["page-layout-name"], "page-layout");
    return (
      fillOf(layout) ??
      fillOf(styles.properties("drawing-page", attributes["style-name"], "drawing-page")) ??
      WHITE
    );
  });
  return new Set(fills.map(String)).size > 1 ? "unknown" : fills[0];
}

export async function readOdt(pkg: OfficePackage): Promise<void> {
  const shared = pkg.entry("styles.xml") && (await pkg.xml("styles.xml", "the styles"));
  const masters = childrenOf(child(shared, "master-styles"), "master-page");
  const styles = new OdfStyles([child(shared, "styles"), child(shared, "automatic-styles")]);
  const headerPart: OdtPart = {
    styles,
    page: pageFill(masters, styles),
    nextLocation: (noun) => pkg.nextLocation(noun),
  };
  const backdrops = new Backdrops();
  const stored = new StoredAttributes();
  const frames: [XmlElement, OdfStyles][] = [];
  const keep = (block: XmlElement, part: OdtPart): void => {
    takeStored(pkg, stored, block);
    for (const frame of [block, ...descendants(block)])
      if (child(frame, "image")) frames.push([frame, part.styles]);
  };

  const body = new Flow(backdrops);
  let current: { part: OdtPart; reader: OdtReader } | undefined;
  await pkg.xml("content.xml", "the document's text", (element, ancestors) => {
    if (ancestors.length !== BLOCK_DEPTH || ancestors[1].name !== "body") return false;
    if (!current) {
      const part = {
        ...headerPart,
        styles: new OdfStyles([child(shared, "styles"), child(ancestors[0], "automatic-styles")]),
      };
      current = { part, reader: new OdtReader(part, body) };
    }
    current.reader.read(element);
    keep(element, current.part);
    return true;
  });
  current?.reader.finish();

  const headers = masters
    .flatMap((master) => childrenOf(master))
    .map((header) => {
      const flow = new Flow(
        backdrops,
        pkg.nextLocation(header.name.startsWith("footer") ? "footer" : "header"),
        true,
      );
      const reader = new OdtReader(headerPart, flow);
      reader.read(header, header.attributes.display === "false" ? "unusedHeader" : undefined);
      reader.finish();
      keep(header, headerPart);
      return flow;
    });
  for (const flow of [body, ...headers]) flow.addTo(pkg);
  stored.addTo(pkg, "the document");
  for (const [frame, frameStyles] of frames) {
    const picture = await pictureIn(pkg, frame, frameStyles);
    pkg.pictures.add(picture?.entry, picture?.kept);
  }
}
