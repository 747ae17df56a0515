import type { Remnant } from "@redact-audit/core/model/backend";
import { isReadable } from "../../bytes/plain-text.ts";
import { readMarkup, readUnknown } from "../../bytes/unknown-data.ts";
import { readImageParts } from "../../image/parts/index.ts";
import { namesUsed, stringsOf } from "../syntax/content-syntax.ts";
import type { Inventory } from "./inventory.ts";
import {
  type Address,
  entriesOf,
  get,
  inherited,
  isStream,
  model,
  nameOf,
  numberOf,
  oneOrMany,
  withReference,
} from "./object-model.ts";
import { contentOf, readMarkedContent } from "./page-content.ts";
import { MASK_KEYS, pictureRemnant } from "./remnants.ts";
import { isImage } from "./stream-roles.ts";
import { type ContentHost, type Version, within } from "./version.ts";
import { ObjectWalker } from "./walk.ts";

/** Streams that hold the file's own structure, a font, a color profile or a function. */
const STRUCTURAL_TYPES = /^(?:ObjStm|XRef|CMap|Type1C|CIDFontType0C|OpenType)$/;
const STRUCTURAL_KEYS = ["Length1", "N", "FunctionType", "ShadingType", "S"];
const SHOWS_TEXT = /[)>\]]\s*(?:Tj|TJ|'|")(?:\s|$)/;
/** Operators that only draw, or the start of a character map. */
const DRAWING = /(?:\d\s+(?:re|cm|[lc])|^\s*[qQ]|\/\S+\s+(?:Do|BMC|BDC)|\bBT|begincmap)(?:\s|$)/;
/** Content shows what it is within this many bytes. */
const OPENING = 512;
/** The filters of images that are files in themselves, with room for metadata. */
const IMAGE_FILE = /^(?:DCT|JPX)/;

function isContent(data: string): boolean {
  const opening = data.slice(0, OPENING);
  if (opening.includes("%PDF-") || /^%[!%A]/.test(opening)) return false;
  // Compressed data has what looks like an operator by chance.
  const [start] = opening.split(/[(<]|\bID\s/, 1);
  return isReadable(start) && (DRAWING.test(opening) || (SHOWS_TEXT.test(data) && /\sTf\s/.test(data)));
}

/** Reads the objects of one version that no page draws: unreferenced ones, spare XObjects and loose streams. */
export class OrphanReader {
  readonly remnants: Remnant[] = [];
  readonly #inventory: Inventory;
  readonly #version: Version;
  /** Streams that are read as part of another object. */
  readonly #parts = new Set<number>();
  /** Fonts by their resource names, from resources that nothing refers to. */
  readonly #fonts = new Map<string, number>();
  readonly #stringsOfPages = new Map<Address, Set<string>>();

  constructor(inventory: Inventory, version: Version) {
    this.#inventory = inventory;
    this.#version = version;
  }

  readUnreferenced(numbers: number[]): void {
    const walk = new ObjectWalker(this.#inventory, "unreferenced object");
    const each = (use: (object: Address, location: string) => void): void => {
      for (const number of numbers) {
        withReference(this.#inventory.document, number, (object) =>
          use(object, `unreferenced object ${number}`),
        );
      }
    };
    each((object, location) => {
      walk.from(object);
      this.#noteParts(object, location);
    });
    each((object, location) => {
      const number = numberOf(object);
      const role = this.#inventory.roles.get(number);
      if (!isStream(object) || this.#parts.has(number) || role === "structure" || role === "read") return;
      if (isImage(object)) this.readImageData(object, location);
      this.#readStream(object, location);
    });
  }

  readSpare(number: number, page: number): void {
    withReference(this.#inventory.document, number, (object) => {
      if (isStream(object))
        this.#readStream(object, `object ${number}, which no page draws`, { page, spare: true });
    });
  }

  /** A stream that the file refers to for no purpose that a viewer knows, such as a program's private data. */
  readLoose(stream: Address): void {
    const location = `object ${numberOf(stream)}`;
    if (isImage(stream)) this.readImageData(stream, location);
    this.#readStream(stream, location, { spare: true });
  }

  /** Reads the metadata and previews within an image. */
  readImageData(image: Address, owner: string): void {
    const { parts } = this.#inventory;
    if (!IMAGE_FILE.test(nameOf(oneOrMany(get(image, "Filter")).at(-1) ?? 0))) return;
    const location = `the image in ${owner}`;
    const file = model.readImageFile(image, parts.options.limits);
    if (!file) {
      parts.addUnread(location);
      return;
    }
    const known = parts.previews.length;
    readImageParts(parts, file, location);
    for (const preview of parts.previews.slice(known)) preview.shown = file;
  }

  /** A page that was deleted stays in the file for as long as a bookmark or a link leads to it. */
  readDropped(number: number): void {
    withReference(this.#inventory.document, number, (page) =>
      this.#readPage(page, `object ${number}, a deleted page`, { spare: true }),
    );
  }

  #noteParts(object: Address, location: string): void {
    for (const mask of MASK_KEYS.map((key) => get(object, key)))
      if (isImage(mask)) this.#parts.add(numberOf(mask));
    for (const [name, font] of entriesOf(get(object, "Font") || get(object, "Resources", "Font"))) {
      if (numberOf(font)) this.#fonts.set(name, numberOf(font));
    }
    if (nameOf(get(object, "Type")) === "Page") this.#readPage(object, location);
  }

  #readPage(object: Address, location: string, listing?: Pick<Remnant, "spare">): void {
    const streams = oneOrMany(get(object, "Contents")).filter(isStream);
    if (streams.length === 0 || !inherited(object, "Resources")) return;
    for (const stream of streams) this.#parts.add(numberOf(stream));
    readMarkedContent(this.#inventory, contentOf(this.#inventory, object, location), 0, { location });
    const [version, number] = [this.#version, numberOf(object)];
    const open = () => version.drawPage(number);
    this.remnants.push({ location: within(version, location), kind: "content", open, ...listing });
  }

  #readStream(stream: Address, location: string, listing?: Pick<Remnant, "page" | "spare">): void {
    const inventory = this.#inventory;
    const [type, subtype] = [nameOf(get(stream, "Type")), nameOf(get(stream, "Subtype"))];
    const description = { location: within(this.#version, location), ...listing };
    if (type === "EmbeddedFile") inventory.files.add(numberOf(stream));
    if (
      inventory.files.has(numberOf(stream)) ||
      STRUCTURAL_TYPES.test(type) ||
      STRUCTURAL_TYPES.test(subtype)
    )
      return;
    if (isImage(stream)) {
      this.remnants.push(pictureRemnant(this.#version, stream, { ...description, kind: "image" }));
      return;
    }
    // Where the file still refers to a stream, the reference has said what it is for.
    if (!listing && STRUCTURAL_KEYS.some((key) => get(stream, key))) return;
    const { parts } = inventory;
    const data = inventory.read(stream, location);
    const content = data.toString("latin1");
    if (parts.options.recognizes?.(data) && !listing) inventory.files.add(numberOf(stream));
    else if (/^\W*<[?\w]/.test(content.slice(0, OPENING)))
      readMarkup(parts, data, { location, kind: "metadata" });
    else if (!isContent(content)) readUnknown(parts, location, data);
    else {
      readMarkedContent(inventory, content, get(stream, "Resources"), { location });
      if (!SHOWS_TEXT.test(content)) return;
      const { page, ...contentHost } = this.#hostOf(content, listing?.page);
      const number = numberOf(stream);
      const open = () => this.#version.drawContent(number, contentHost);
      this.remnants.push({ ...description, kind: "content", page, open });
    }
  }

  /** A content stream names its fonts, and only its page knew what they were. So the most similar page is used. */
  #hostOf(content: string, listedOn?: number): ContentHost & { page: number } {
    const { pages } = this.#inventory;
    const names = [...namesUsed(content, "Tf")];
    const fontsOf = (page: Address): Map<string, Address> =>
      new Map(entriesOf(get(inherited(page, "Resources"), "Font")));
    const strings = [...stringsOf(content)];
    const similarity = (page: Address): number => {
      const known = this.#stringsOf(page);
      const fonts = fontsOf(page);
      return (
        strings.filter((string) => known.has(string)).length + names.filter((name) => fonts.has(name)).length
      );
    };
    const scores = listedOn ? [] : pages.map(similarity);
    const page =
      listedOn ?? scores.reduce((best, score, index) => (score > scores[best] ? index : best), 0) + 1;
    const fonts = new Map<string, number>();
    for (const name of names) {
      const owner = pages.find((other) => fontsOf(other).has(name));
      const font = this.#fonts.get(name) ?? numberOf(fontsOf(owner ?? 0).get(name) ?? 0);
      if (font) fonts.set(name, font);
    }
    return { page, host: numberOf(pages[page - 1]), fonts };
  }

  #stringsOf(page: Address): Set<string> {
    const location = `page ${this.#inventory.pageNumberOf(page)}`;
    const strings = this.#stringsOfPages.get(page) ?? stringsOf(contentOf(this.#inventory, page, location));
    this.#stringsOfPages.set(page, strings);
    return strings;
  }
}
