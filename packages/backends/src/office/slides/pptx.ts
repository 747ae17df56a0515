import type { Box } from "@redact-audit/core/geometry/box";
import { WHITE } from "@redact-audit/core/model/color";
import { child, childrenOf, descendants, isTrue, textOf, type XmlElement } from "../../xml/tree.ts";
import { addEmbeddedWorkbook } from "../ooxml/embedded-objects.ts";
import { addPictures } from "../ooxml/pictures.ts";
import { EMUS_IN_A_POINT, fillIn, referredFill } from "../ooxml/shapes.ts";
import { readTheme, type Theme } from "../ooxml/theme.ts";
import type { OfficePackage } from "../package/package.ts";
import { addStoredAttributes, addStoredText } from "../package/stored-text.ts";
import type { Fill } from "../text/hiding.ts";
import { placeholderOf, type SlideSources, shapesOf } from "./pptx-shapes.ts";
import { addAside, addSlide } from "./visibility.ts";

/** A layout or a master, which many slides share. */
interface Template {
  part: string;
  root?: XmlElement;
  theme: Theme;
}

const DEFAULT_SLIDE = { cx: "9144000", cy: "6858000" };
/** The placeholders of a notes page that are not the notes. */
const PAGE_FURNITURE = /^(?:sldNum|sldImg|dt|hdr|ftr)$/;

const membersOf = (root: XmlElement | undefined): XmlElement[] => childrenOf(child(root, "cSld", "spTree"));
const showsMaster = (root: XmlElement | undefined): boolean => isTrue(root?.attributes.showMasterSp ?? "1");
const linesIn = (element: XmlElement): string[] =>
  descendants(element, "p").map((paragraph) =>
    childrenOf(paragraph)
      .map((run) => (run.name === "br" ? "\n" : textOf(run)))
      .join(""),
  );

function backgroundOf(roots: readonly (XmlElement | undefined)[], theme: Theme): Fill {
  const given = roots.map((root) => child(root, "cSld", "bg")).find(Boolean);
  return (fillIn(child(given, "bgPr"), theme) ?? referredFill(child(given, "bgRef"), theme))?.fill ?? WHITE;
}

async function readNotesAndComments(pkg: OfficePackage, slide: string, location: string): Promise<void> {
  for (const part of await pkg.related(slide, "notesSlide")) {
    const root = await pkg.xml(part, `${location}, notes`);
    if (!root) continue;
    const isFurniture = (shape: XmlElement): boolean => PAGE_FURNITURE.test(placeholderOf(shape)?.type ?? "");
    const linesOf = (shapes: XmlElement[]): string => shapes.flatMap(linesIn).join("\n");
    addAside(
      pkg,
      `${location}, notes`,
      linesOf(membersOf(root).filter((shape) => !isFurniture(shape))),
      "notes",
    );
    pkg.add({ location: `${location}, notes page`, text: linesOf(membersOf(root).filter(isFurniture)) });
    addStoredAttributes(pkg, root, `${location}, notes`);
    await addPictures(pkg, part, root);
  }
  for (const part of await pkg.related(slide, "comments"))
    for (const comment of childrenOf(await pkg.xml(part, `${location}, comments`))) {
      const text = [textOf(child(comment, "text")), ...linesIn(comment)].join("\n");
      addAside(pkg, pkg.nextLocation(`${location}, comment`), text, "comment");
    }
}

class Presentation {
  readonly #pkg: OfficePackage;
  readonly #root: XmlElement | undefined;
  readonly #templates = new Map<string, Template>();

  constructor(pkg: OfficePackage, root: XmlElement | undefined) {
    this.#pkg = pkg;
    this.#root = root;
  }

  async readSlide(part: string, location: string, isListed: boolean): Promise<void> {
    const pkg = this.#pkg;
    const root = await pkg.xml(part, location);
    if (!root) return;
    const layout = await this.#template(part, "slideLayout");
    const master = await this.#template(layout?.part ?? part, "slideMaster");
    const roots = [root, layout?.root, master?.root];
    const mapping = roots
      .map((from) => child(from, "clrMapOvr", "overrideClrMapping") ?? child(from, "clrMap"))
      .find(Boolean);
    const base = master?.theme ?? (await readTheme(pkg, part));
    const theme = { ...base, mapping: mapping?.attributes ?? base.mapping };
    const links = await pkg.relationships(part);
    const sources: SlideSources = {
      theme,
      background: backgroundOf(roots, theme),
      templates: roots.slice(1),
      defaultStyle: child(this.#root, "defaultTextStyle"),
      animated: new Set(descendants(child(root, "timing"), "spTgt").map(({ attributes }) => attributes.spid)),
      pictureOf: (id) => pkg.entry(links.find((link) => link.id === id && !link.external)?.target ?? ""),
    };
    const shown = showsMaster(root)
      ? [showsMaster(layout?.root) ? master?.root : undefined, layout?.root]
      : [];
    const inherited = shown.flatMap(membersOf).filter((shape) => !placeholderOf(shape));
    addSlide(pkg, {
      location,
      box: this.#slideBox(),
      background: sources.background,
      isHidden: !isListed || !isTrue(root.attributes.show ?? "1"),
      inherited: shapesOf(inherited, { ...sources, pictureOf: () => undefined }),
      shapes: shapesOf(membersOf(root), sources),
    });
    addStoredAttributes(pkg, root, location, links);
    for (const frame of descendants(root, "graphicFrame")) await addEmbeddedWorkbook(pkg, part, frame);
    await readNotesAndComments(pkg, part, location);
  }

  #slideBox(): Box {
    const { cx, cy } = child(this.#root, "sldSz")?.attributes ?? DEFAULT_SLIDE;
    return [0, 0, Number(cx) / EMUS_IN_A_POINT, Number(cy) / EMUS_IN_A_POINT];
  }

  async #template(user: string, type: "slideLayout" | "slideMaster"): Promise<Template | undefined> {
    const pkg = this.#pkg;
    const [part] = await pkg.related(user, type);
    if (!part || this.#templates.has(part)) return this.#templates.get(part);
    const location = pkg.nextLocation(type === "slideLayout" ? "slide layout" : "slide master");
    const root = await pkg.xml(part, location);
    if (root) {
      addStoredText(pkg, root, { location, kind: "other" });
      await addPictures(pkg, part, root);
    }
    const template = { part, root, theme: await readTheme(pkg, part) };
    this.#templates.set(part, template);
    return template;
  }
}

export async function readPptx(pkg: OfficePackage): Promise<void> {
  const [main] = await pkg.related("", "officeDocument");
  const root = await pkg.xml(main, "the list of slides");
  const presentation = new Presentation(pkg, root);
  for (const { attributes } of childrenOf(child(root, "sldIdLst")))
    await presentation.readSlide(
      (await pkg.target(main, attributes["r:id"])) ?? "",
      pkg.nextLocation("slide"),
      true,
    );
  // Programs that delete a slide often only take it off the list.
  for (const { name } of pkg.unclaimed())
    if (/\/slides\/[^/]+\.xml$/i.test(name))
      await presentation.readSlide(name, pkg.nextLocation("deleted slide"), false);
  if (root) addStoredText(pkg, root, { location: "the presentation", kind: "other" });
}
