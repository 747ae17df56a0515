import type { OpenOptions } from "@redact-audit/core/model/backend";
import { type Color, WHITE } from "@redact-audit/core/model/color";
import type { FormatDocument } from "@redact-audit/core/model/format";
import type { Attachment } from "@redact-audit/core/model/stores";
import { Parts } from "../bytes/parts.ts";
import { readStrings, readUnknown } from "../bytes/unknown-data.ts";
import { Backdrops, type FloatingShape, looksLikeCover } from "../office/text/floating-shapes.ts";
import { Flow } from "../office/text/flow.ts";
import type { Hiding } from "../office/text/hiding.ts";
import { destinationOf, groupsIn, isControl, parseRtf, type RtfNode, textIn, valueIn } from "./groups.ts";
import { type Formatting, RtfStory } from "./story.ts";

/** Groups that say how things look, and the copies of pictures and shapes that are kept for older readers. */
const STRUCTURE =
  /^(?:fonttbl|colortbl|stylesheet|list(?:table|overridetable|text)|pntext|pn\w*|latentstyles|rsidtbl|themedata|colorschememapping|xmlnstbl|generator|nonshppict|shprslt|nonesttables|nesttableprops|mmathPr|panose|defchp|defpap|wgrffmtfilter|atn(?:ref|date)|atrf\w+)$/;
/** Groups whose text is stored and not shown, though they are not marked as optional. */
const STORED = /^(?:info|fldinst|xe|tc|filetbl|revtbl)$/;
const ASIDES = /^(header|footer|footnote|annotation)[lrf]?$/;
const TWIPS_IN_A_POINT = 20;
/** The `shpwr` of a shape that text does not wrap around. */
const NO_WRAP = 3;

function colorsIn(table: readonly RtfNode[] = []): (Color | undefined)[] {
  const colors: (Color | undefined)[] = [];
  let entry: RtfNode[] = [];
  for (const node of table) {
    if (typeof node !== "string") entry.push(node);
    else
      for (const _ of node.matchAll(/;/g)) {
        const [red, green = 0, blue = 0] = ["red", "green", "blue"].map((channel) => valueIn(entry, channel));
        colors.push(red === undefined ? undefined : [red, green, blue]);
        entry = [];
      }
  }
  return colors;
}

/** A shape's properties, each a group with a name and a value. */
const propertiesOf = (shape: readonly RtfNode[]): Map<string, RtfNode[]> =>
  new Map(
    groupsIn(shape, "sp").map((pair) => [textIn(groupsIn(pair, "sn")).trim(), groupsIn(pair, "sv")[0] ?? []]),
  );

function floatingShapeOf(shape: readonly RtfNode[]): FloatingShape {
  const properties = propertiesOf(shape);
  const number = (name: string, usual: number): number =>
    Number(textIn(properties.get(name) ?? [String(usual)]));
  const side = (from: string, to: string): number =>
    ((valueIn(shape, to) ?? 0) - (valueIn(shape, from) ?? 0)) / TWIPS_IN_A_POINT;
  const bgr = number("fillColor", -1);
  const color: Color = bgr < 0 ? WHITE : [bgr & 0xff, (bgr >> 8) & 0xff, (bgr >> 16) & 0xff];
  return {
    fill: properties.has("pib") ? "unknown" : number("fFilled", 1) ? color : undefined,
    width: side("shpleft", "shpright"),
    height: side("shptop", "shpbottom"),
    isOverText:
      !valueIn(shape, "shpfblwtxt") &&
      !number("fBehindDocument", 0) &&
      (valueIn(shape, "shpwr") ?? NO_WRAP) === NO_WRAP,
    hasOutline: number("fLine", 1) !== 0,
    text: textIn(groupsIn(shape, "shptxt")),
  };
}

class RtfReader {
  readonly parts: Parts;
  readonly pictures: Attachment[] = [];
  readonly flows: Flow[] = [];
  readonly #colors: readonly (Color | undefined)[];
  readonly #backdrops = new Backdrops();
  readonly #counts = new Map<string, number>();

  constructor(root: readonly RtfNode[], options: OpenOptions) {
    this.parts = new Parts(options);
    this.#colors = colorsIn(groupsIn(root, "colortbl")[0]);
  }

  /** Reads the body, or with a `noun` a header, note, comment or text box. */
  readFlow(group: readonly RtfNode[], noun?: string, formatting: Formatting = {}, hiding?: Hiding): void {
    const flow = new Flow(this.#backdrops, noun && this.#next(noun), noun === "header");
    const story = new RtfStory(flow, this.#colors, hiding);
    this.flows.push(flow);
    this.#readNodes(group, story, formatting);
    story.endParagraph();
  }

  #next(noun: string): string {
    this.#counts.set(noun, (this.#counts.get(noun) ?? 0) + 1);
    return `${noun} ${this.#counts.get(noun)}`;
  }

  #readNodes(nodes: readonly RtfNode[], story: RtfStory, outer: Formatting): void {
    const formatting = { ...outer };
    for (const node of nodes) {
      if (typeof node === "string") story.text(node, formatting);
      else if (Array.isArray(node)) this.#readGroup(node, story, formatting);
      else if (isControl(node)) story.control(node, formatting);
      else readUnknown(this.parts, this.#next("binary data"), node);
    }
  }

  #readGroup(group: readonly RtfNode[], story: RtfStory, formatting: Formatting): void {
    const { name = "", isOptional } = destinationOf(group);
    const aside = ASIDES.exec(name)?.[1];
    if (STRUCTURE.test(name)) return;
    if (aside === "annotation") this.readFlow(group, "comment", {}, "comment");
    else if (aside) this.readFlow(group, aside);
    else if (name === "pict" || name === "objdata" || name === "datastore")
      this.#readData(group, name === "pict");
    else if (name === "pgdsctbl") this.#readPageStyles(group);
    else if (name === "datafield")
      readStrings(this.parts, "a field's data", Buffer.from(textIn(group).replace(/\s/g, ""), "hex"));
    else if (name === "shpinst") this.#readShape(group, story);
    else if (name === "upr") this.#readNodes(groupsIn(group, "ud")[0] ?? group, story, formatting);
    else if ((isOptional && name !== "shppict") || STORED.test(name))
      this.parts.addText(
        {
          location: name === "info" ? "the properties" : "the document, names and field codes",
          kind: "other",
        },
        textIn(group),
      );
    else this.#readNodes(group, story, formatting);
  }

  /** LibreOffice keeps the headers of every page style here, whether or not a page has that style. */
  #readPageStyles(table: readonly RtfNode[]): void {
    for (const group of table.filter((node) => Array.isArray(node))) {
      const noun = ASIDES.exec(destinationOf(group).name ?? "")?.[1];
      if (noun) this.readFlow(group, noun, {}, "unusedHeader");
      else this.#readPageStyles(group);
    }
  }

  #readShape(group: readonly RtfNode[], story: RtfStory): void {
    const shape = floatingShapeOf(group);
    story.flow.addBackdrop(shape);
    if (looksLikeCover(shape)) story.cover();
    for (const text of groupsIn(group, "shptxt")) this.readFlow(text, "text box", { background: shape.fill });
    this.#readProperties(group);
    for (const member of groupsIn(group, "shp")) this.#readNodes(member, story, {});
  }

  #readProperties(group: readonly RtfNode[]): void {
    for (const [name, value] of propertiesOf(group)) {
      for (const picture of groupsIn(value, "pict")) this.#readData(picture, true);
      if (/^wz|^gtextUNICODE|^pibName/.test(name))
        this.parts.addText({ location: "the document, alt text", kind: "alt-text" }, textIn(value));
    }
  }

  /** A picture or an embedded object, in hex or as binary data. */
  #readData(group: readonly RtfNode[], picture: boolean): void {
    const hex = group
      .filter((node) => typeof node === "string")
      .join("")
      .replace(/[^\da-f]/gi, "");
    const bytes = group.find((node) => Buffer.isBuffer(node)) ?? Buffer.from(hex, "hex");
    const location = this.#next(picture ? "picture" : "embedded data");
    for (const properties of groupsIn(group, "picprop")) this.#readProperties(properties);
    const isCropped = ["l", "t", "r", "b"].some((side) => (valueIn(group, `piccrop${side}`) ?? 0) > 0);
    if (isCropped) this.parts.addUnread(`the cropped-off part of ${location}`, "unread-picture");
    if (picture && this.parts.options.recognizes?.(bytes))
      this.pictures.push({ location, kind: "document", picture, read: async () => bytes });
    else readUnknown(this.parts, location, bytes);
  }
}

export function openRtf(bytes: Buffer, options: OpenOptions): FormatDocument {
  const { root, rest } = parseRtf(bytes);
  const reader = new RtfReader(root, options);
  const { parts } = reader;
  reader.readFlow(root);
  readUnknown(parts, "the data after the document's end", rest);
  for (const flow of reader.flows) flow.addTo(parts);
  const files = parts.files.map(({ location, bytes: data }): Attachment => {
    return { location, kind: options.recognizes?.(data) ? "document" : "other", read: async () => data };
  });
  return {
    texts: async () => parts.texts,
    attachments: async () => [...reader.pictures, ...files],
    unread: async () => parts.unread,
  };
}
