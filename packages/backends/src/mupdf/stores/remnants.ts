import type { BackendPage } from "@redact-audit/core/model/backend";
import type { Placement, Remnant } from "@redact-audit/core/model/stores";
import type { PDFObject } from "mupdf";
import { type Address, get, numberOf, numericValue } from "./objects.ts";
import type { Version } from "./version.ts";

const LETTER = [0, 0, 612, 792];
const GEOMETRY = ["MediaBox", "CropBox", "Rotate", "UserUnit"];

/** Adds a page to a copy of the file, and reads it. */
function appendPage(version: Version, entries: Record<string, unknown>): BackendPage {
  const document = version.open();
  document.insertPage(-1, document.addObject({ Type: "Page", MediaBox: LETTER, ...entries }));
  return version.page(document.countPages());
}

function inheritedEntries(page: PDFObject, keys: string[]): Record<string, PDFObject> {
  const entries = keys.map((key) => [key, page.getInheritable(key)] as const);
  return Object.fromEntries(entries.filter(([, value]) => !value.isNull()));
}

function drawPicture(version: Version, number: number, { width, height, matrix }: Placement): BackendPage {
  const document = version.open();
  // A thumbnail need not say that it is an image.
  document.newIndirect(number).put("Subtype", document.newName("Image"));
  const [a, b, c, d, e, f] = matrix;
  // In PDF's own terms both the picture and the page have y upwards.
  const operands = [a, -b, -c, d, c + e, height - d - f].map((value) => value.toFixed(4));
  return appendPage(version, {
    MediaBox: [0, 0, width, height],
    Resources: { XObject: { Picture: document.newIndirect(number) } },
    Contents: document.addStream(`${operands.join(" ")} cm /Picture Do`, {}),
  });
}

type Description = Pick<Remnant, "location" | "kind" | "page" | "spare">;

export function pictureRemnant(version: Version, image: Address, description: Description): Remnant {
  const number = numberOf(image);
  const [width, height] = [numericValue(get(image, "Width")), numericValue(get(image, "Height"))];
  return {
    ...description,
    size: [width, height],
    open: async (placement = { width, height, matrix: [width, 0, 0, height, 0, 0] }) =>
      drawPicture(version, number, placement),
  };
}

/** A page object that the page tree no longer has. */
export function strayPage(version: Version, number: number, location: string): Remnant {
  const open = async (): Promise<BackendPage> => {
    const document = version.open();
    const keys = [...GEOMETRY, "Resources", "Contents"];
    return appendPage(version, inheritedEntries(document.newIndirect(number), keys));
  };
  return { location, kind: "content", open };
}

/** What a content stream or a form is drawn with, by the numbers of objects. */
export interface Setting {
  /** The page that lends it its size and resources. */
  host: number;
  /** Fonts that it names and the host lacks. */
  fonts: Map<string, number>;
}

export function strayContent(
  version: Version,
  number: number,
  setting: Setting,
  description: Description,
): Remnant {
  const open = async (): Promise<BackendPage> => {
    const document = version.open();
    const stream = document.newIndirect(number);
    const host = document.newIndirect(setting.host);
    const resources = document.newDictionary();
    const fonts = document.newDictionary();
    for (const [name, font] of setting.fonts) fonts.put(name, document.newIndirect(font));
    for (const source of [host.getInheritable("Resources"), stream.get("Resources")]) {
      source.forEach((value, key) => void resources.put(key, value));
      if (!source.isNull()) source.get("Font").forEach((font, name) => void fonts.put(name, font));
    }
    resources.put("Font", fonts);
    return appendPage(version, {
      ...inheritedEntries(host, GEOMETRY),
      Resources: resources,
      Contents: stream,
    });
  };
  return { ...description, open };
}
