import { EVERYWHERE } from "@redact-audit/core/geometry/box";
import { WHITE } from "@redact-audit/core/model/color";
import { child, childrenOf, descendants, type XmlElement } from "../../xml/tree.ts";
import { plainLines } from "../odf/inline.ts";
import { takeStored } from "../odf/stored.ts";
import { fillOf, OdfStyles } from "../odf/styles.ts";
import { pointsOf } from "../package/lengths.ts";
import type { OfficePackage } from "../package/package.ts";
import { StoredAttributes } from "../package/stored-text.ts";
import { type OdpSources, shapesOf } from "./odp-shapes.ts";
import { addAside, addSlide } from "./visibility.ts";

const pageStyle = (page: XmlElement | undefined, styles: OdfStyles) =>
  styles.properties("drawing-page", page?.attributes["style-name"], "drawing-page");

function addStored(pkg: OfficePackage, elements: readonly XmlElement[], location: string): void {
  const stored = new StoredAttributes();
  for (const element of elements) takeStored(pkg, stored, element);
  stored.addTo(pkg, location);
}

function addNotesAndComments(pkg: OfficePackage, page: XmlElement, location: string): void {
  const frames = childrenOf(child(page, "notes"));
  const isFurniture = ({ attributes }: XmlElement): boolean => (attributes.class ?? "notes") !== "notes";
  addAside(
    pkg,
    `${location}, notes`,
    frames
      .filter((frame) => !isFurniture(frame))
      .map(plainLines)
      .join("\n"),
    "notes",
  );
  pkg.add({
    location: `${location}, notes page`,
    text: frames.filter(isFurniture).map(plainLines).join("\n"),
  });
  for (const comment of childrenOf(page, "annotation"))
    addAside(pkg, pkg.nextLocation(`${location}, comment`), plainLines(comment), "comment");
}

/** Reads a presentation or a drawing, whose pages are alike. */
export async function readOdp(pkg: OfficePackage): Promise<void> {
  const shared = pkg.entry("styles.xml") && (await pkg.xml("styles.xml", "the styles"));
  const content = await pkg.xml("content.xml", "the slides");
  const masterStyles = new OdfStyles([child(shared, "styles"), child(shared, "automatic-styles")]);
  const styles = new OdfStyles([child(shared, "styles"), child(content, "automatic-styles")]);
  const masters = childrenOf(child(shared, "master-styles"));
  const layers = descendants(child(shared, "master-styles"), "layer").map(({ attributes }) => attributes);
  const hiddenLayers = new Set(
    layers.filter(({ display }) => display === "none" || display === "printer").map(({ name }) => name),
  );
  const members = childrenOf(childrenOf(child(content, "body"))[0]);

  for (const page of members.filter(({ name }) => name === "page")) {
    const location = pkg.nextLocation("slide");
    const master = masters.find(({ attributes }) => attributes.name === page.attributes["master-page-name"]);
    const layout = masterStyles.properties(
      "page-layout",
      master?.attributes["page-layout-name"],
      "page-layout",
    );
    const [width, height] = [pointsOf(layout["page-width"]), pointsOf(layout["page-height"])];
    const animated = new Set(descendants(page).map(({ attributes }) => attributes.targetElement));
    const sources: OdpSources = { pkg, styles, animated, hiddenLayers };
    const style = pageStyle(page, styles);
    const inherited = childrenOf(master).filter(({ attributes }) => attributes.class === undefined);
    addSlide(pkg, {
      location,
      box: width && height ? [0, 0, width, height] : EVERYWHERE,
      background: fillOf(style) ?? fillOf(pageStyle(master, masterStyles)) ?? WHITE,
      isHidden: style.visibility === "hidden",
      inherited:
        style["background-objects-visible"] === "false"
          ? []
          : await shapesOf(inherited, { ...sources, styles: masterStyles }),
      shapes: await shapesOf(childrenOf(page), sources),
    });
    addNotesAndComments(pkg, page, location);
    addStored(pkg, [page], location);
  }
  for (const master of masters) pkg.add({ location: "the slide masters", text: plainLines(master) });
  addStored(pkg, [...masters, ...members.filter(({ name }) => name !== "page")], "the presentation");
}
