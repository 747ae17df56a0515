import type { Remnant } from "@redact-audit/core/model/stores";
import { plainText } from "../plain-text.ts";
import { sniff } from "../sniff.ts";
import { namesUsed, stringsOf } from "./content-syntax.ts";
import { contentOf, readMarkedContent } from "./contents.ts";
import type { Inventory } from "./inventory.ts";
import {
  type Address,
  entriesOf,
  get,
  inherited,
  isStream,
  nameOf,
  numberOf,
  oneOrMany,
  withReference,
} from "./objects.ts";
import { pictureRemnant, strayContent, strayPage } from "./remnants.ts";
import { type Setting, type Version, within } from "./version.ts";
import { readMarkup, Walk } from "./walk.ts";

/** Streams that hold the file's own structure, a font, a colour profile or a function. */
const MACHINERY_TYPES = /^(?:ObjStm|XRef|CMap|Type1C|CIDFontType0C|OpenType)$/;
const MACHINERY_KEYS = ["Length1", "N", "FunctionType", "ShadingType", "S"];
const SHOWS_TEXT = /[)>\]]\s*(?:Tj|TJ|'|")(?:\s|$)/;
/** Operators that only draw, or the start of a character map. */
const DRAWING = /(?:^|\s)(?:re|cm|[lcQq]|Do|BT|[BE]MC|begincmap)(?:\s|$)/;

/** Reads the objects of one version that no page draws: those that nothing refers to, and spare XObjects. */
export class Orphans {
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
    const walk = new Walk(this.#inventory, "unreferenced object");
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
      if (isStream(object) && !this.#parts.has(numberOf(object))) this.#readStream(object, location);
    });
  }

  readSpare(number: number, page: number): void {
    withReference(this.#inventory.document, number, (object) => {
      if (isStream(object))
        this.#readStream(object, `object ${number}, which no page draws`, { page, spare: true });
    });
  }

  /** A page that was deleted stays in the file for as long as a bookmark or a link leads to it. */
  readDropped(number: number): void {
    withReference(this.#inventory.document, number, (page) =>
      this.#readPage(page, `object ${number}, a deleted page`),
    );
  }

  #noteParts(object: Address, location: string): void {
    for (const key of ["SMask", "Mask", "Metadata", "ToUnicode", "JS", "CIDToGIDMap", "CIDSet"]) {
      this.#parts.add(numberOf(get(object, key)));
    }
    for (const [name, font] of entriesOf(get(object, "Font") || get(object, "Resources", "Font"))) {
      if (numberOf(font)) this.#fonts.set(name, numberOf(font));
    }
    if (nameOf(get(object, "Type")) === "Page") this.#readPage(object, location);
  }

  #readPage(object: Address, location: string): void {
    const streams = oneOrMany(get(object, "Contents")).filter(isStream);
    if (streams.length === 0 || !inherited(object, "Resources")) return;
    for (const stream of streams) this.#parts.add(numberOf(stream));
    readMarkedContent(this.#inventory, contentOf(this.#inventory, object, location), 0, { location });
    this.remnants.push(strayPage(this.#version, numberOf(object), within(this.#version, location)));
  }

  #readStream(stream: Address, location: string, listing?: Pick<Remnant, "page" | "spare">): void {
    const inventory = this.#inventory;
    const [type, subtype] = [nameOf(get(stream, "Type")), nameOf(get(stream, "Subtype"))];
    const description = { location: within(this.#version, location), ...listing };
    if (type === "EmbeddedFile") inventory.files.add(numberOf(stream));
    if (inventory.files.has(numberOf(stream)) || MACHINERY_TYPES.test(type) || MACHINERY_TYPES.test(subtype))
      return;
    if (get(stream, "Width") && get(stream, "Height")) {
      this.remnants.push(pictureRemnant(this.#version, stream, { ...description, kind: "image" }));
    } else if (!MACHINERY_KEYS.some((key) => get(stream, key))) {
      const data = inventory.read(stream, location);
      const content = data.toString("latin1");
      if (sniff(data)) inventory.files.add(numberOf(stream));
      else if (/^\W*<[?\w]/.test(content)) readMarkup(inventory, data, { location, kind: "metadata" });
      else if (SHOWS_TEXT.test(content)) {
        readMarkedContent(inventory, content, get(stream, "Resources"), { location });
        const { page, ...setting } = this.#settingOf(content, listing?.page);
        this.remnants.push(
          strayContent(this.#version, numberOf(stream), setting, { ...description, kind: "content", page }),
        );
      } else if (!DRAWING.test(content)) inventory.add({ location, kind: "other" }, plainText(data) ?? "");
    }
  }

  /** A content stream names its fonts, and only its page knew what they were. The likeliest page stands in. */
  #settingOf(content: string, listedOn?: number): Setting & { page: number } {
    const { pages } = this.#inventory;
    const names = [...namesUsed(content, "Tf")];
    const fontsOf = (page: Address): Map<string, Address> =>
      new Map(entriesOf(get(inherited(page, "Resources"), "Font")));
    const strings = [...stringsOf(content)];
    const likeness = (page: Address): number => {
      const known = this.#stringsOf(page);
      const fonts = fontsOf(page);
      return (
        strings.filter((string) => known.has(string)).length + names.filter((name) => fonts.has(name)).length
      );
    };
    const scores = listedOn ? [] : pages.map(likeness);
    const page =
      listedOn ?? scores.reduce((best, score, index) => (score > scores[best] ? index : best), 0) + 1;
    const fonts = new Map<string, number>();
    for (const name of names) {
      const lender = pages.find((other) => fontsOf(other).has(name));
      const font = this.#fonts.get(name) ?? numberOf(fontsOf(lender ?? 0).get(name) ?? 0);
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
