// Accounts for the streams that a file refers to, but that no page paints and no other reader takes.
import type { Remnant } from "@redact-audit/core/model/backend";
import { foldText } from "@redact-audit/core/text/fold";
import { isAnnotationHidden } from "../syntax/annotation-flags.ts";
import { stringsOf } from "../syntax/content-syntax.ts";
import type { Inventory } from "./inventory.ts";
import { maskedRemnant } from "./masked-images.ts";
import {
  type Address,
  entriesOf,
  get,
  inherited,
  isStream,
  itemsOf,
  nameOf,
  numberOf,
  numericValue,
  textOf,
  withReference,
} from "./object-model.ts";
import type { OrphanReader } from "./orphans.ts";
import { contentOf } from "./page-content.ts";
import { isForm } from "./stream-roles.ts";
import { type Version, within } from "./version.ts";

/** An appearance with fewer bytes of text is a check mark. */
const SHORTEST_TEXT = 3;

interface Appearances {
  shown: Set<number>;
  /** For those that are not shown: what their annotation says in its own entries, which is searched already. */
  stated: Map<number, string>;
}

function appearancesOf({ pages }: Inventory): Appearances {
  const found: Appearances = { shown: new Set(), stated: new Map() };
  for (const annotation of pages.flatMap((page) => itemsOf(get(page, "Annots")))) {
    const normal = get(annotation, "AP", "N");
    if (!normal) continue;
    const state = nameOf(get(annotation, "AS"));
    const stream = isStream(normal) ? normal : (entriesOf(normal).find(([key]) => key === state)?.[1] ?? 0);
    const subtype = nameOf(get(annotation, "Subtype"));
    if (subtype !== "Popup" && !isAnnotationHidden(subtype, numericValue(get(annotation, "F"))))
      found.shown.add(numberOf(stream));
    else
      found.stated.set(numberOf(stream), textOf(inherited(annotation, "V") || get(annotation, "Contents")));
  }
  return found;
}

/** A form's text can only be decoded by drawing it, so it becomes a remnant if it has any. */
function formRemnants(inventory: Inventory, version: Version, form: Address, stated = ""): Remnant[] {
  const number = numberOf(form);
  const location = `object ${number}, an appearance that is not shown`;
  const text = [...stringsOf(contentOf(inventory, form, location))].join("");
  const drawsOthers = entriesOf(get(form, "Resources", "XObject")).length > 0;
  const isStated = foldText(text) !== "" && foldText(text) === foldText(stated);
  if ((text.length < SHORTEST_TEXT || isStated) && !drawsOthers) return [];
  const host = { host: numberOf(inventory.pages[0] ?? 0), fonts: new Map() };
  return [
    { location: within(version, location), kind: "inset", open: () => version.drawContent(number, host) },
  ];
}

function readShownImage(version: Version, image: Address, orphans: OrphanReader): void {
  const owner = `object ${numberOf(image)}`;
  orphans.readImageData(image, owner);
  const masked = maskedRemnant(
    version,
    image,
    within(version, `the transparent pixels of the image in ${owner}`),
  );
  if (masked) orphans.remnants.push(masked);
}

/** Reads into `orphans` what is not shown of the streams that `isWanted` accepts. */
export function readUnshownStreams(
  inventory: Inventory,
  version: Version,
  orphans: OrphanReader,
  isWanted: (number: number) => boolean,
): void {
  const { shown, stated } = appearancesOf(inventory);
  for (const [number, role] of inventory.roles) {
    if (shown.has(number) || !isWanted(number)) continue;
    withReference(inventory.document, number, (stream) => {
      if (role === "image") readShownImage(version, stream, orphans);
      else if (role !== "appearance" && role !== "loose") return;
      else if (!isForm(stream)) orphans.readLoose(stream);
      else orphans.remnants.push(...formRemnants(inventory, version, stream, stated.get(number)));
    });
  }
}
