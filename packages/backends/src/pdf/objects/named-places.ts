import { infoLocation } from "../../bytes/plain-text.ts";
import type { Inventory, Place } from "./inventory.ts";
import {
  type Address,
  entriesOf,
  get,
  inherited,
  itemsOf,
  KIND,
  kindOf,
  nameOf,
  numberOf,
  resolve,
  textOf,
  trailerOf,
} from "./object-model.ts";
import { placeOnPage, pointOfDestination } from "./page-space.ts";

const kidsOf = (node: Address): Address[] => itemsOf(get(node, "Kids"));

/** The keys and values of a name tree. */
function namesIn(inventory: Inventory, tree: Address): [string, Address][] {
  return inventory.nodesOf(tree, kidsOf, "A name tree").flatMap((node) => {
    const items = itemsOf(get(node, "Names"));
    return items.flatMap((key, index): [string, Address][] => {
      if (index % 2 === 1) return [];
      inventory.taken.add(resolve(key));
      return [[textOf(key), items[index + 1] ?? 0]];
    });
  });
}

function targetOf(inventory: Inventory, destination: Address): Place["target"] {
  const items = itemsOf(get(destination, "D") || destination);
  const page = inventory.pageNumberOf(items[0]);
  return page === undefined ? undefined : { page, point: pointOfDestination(items) };
}

/** Lists the names of destinations, and gives what each stands for. */
function readDestinations(inventory: Inventory): Map<string, Address> {
  const { root } = inventory;
  const named = [...entriesOf(get(root, "Dests")), ...namesIn(inventory, get(root, "Names", "Dests"))];
  named.forEach(([name, destination], index) => {
    const target = targetOf(inventory, destination);
    inventory.add({ location: `named destination ${index + 1}`, kind: "destination", target }, name);
  });
  return new Map(named);
}

function readOtherNames(inventory: Inventory): void {
  for (const [tree, top] of entriesOf(get(inventory.root, "Names"))) {
    if (tree === "Dests") continue;
    namesIn(inventory, top).forEach(([name, value], index) => {
      const place: Place =
        tree === "EmbeddedFiles"
          ? { location: `the name of attachment ${index + 1}`, kind: "attachment" }
          : { location: `${tree === "JavaScript" ? "script" : "named object"} ${index + 1}`, kind: "other" };
      inventory.add(place, name);
      if (!inventory.pageNumberOf(value)) inventory.places.set(resolve(value), place);
      for (const [, stream] of entriesOf(get(value, "EF"))) inventory.files.add(numberOf(stream));
    });
  }
}

function placeBookmarks(inventory: Inventory, destinations: Map<string, Address>): void {
  const onward = (node: Address): Address[] => [get(node, "First"), get(node, "Next")];
  inventory
    .nodesOf(get(inventory.root, "Outlines", "First"), onward, "The outline")
    .forEach((node, index) => {
      const given = get(node, "Dest") || get(node, "A", "D");
      const target = targetOf(inventory, destinations.get(textOf(given) || nameOf(given)) ?? given);
      const location = `bookmark ${index + 1}`;
      inventory.places.set(node, { location, kind: "bookmark", page: target?.page, target });
    });
}

const labelOf = (field: Address): string => textOf(inherited(field, "TU")) || textOf(inherited(field, "T"));

function placeFields(inventory: Inventory): void {
  const top = get(inventory.root, "AcroForm");
  const childrenOf = (node: Address): Address[] => itemsOf(get(node, "Fields") || get(node, "Kids"));
  const [, ...fields] = inventory.nodesOf(top, childrenOf, "The tree of form fields");
  fields.forEach((field, index) => {
    inventory.places.set(field, {
      location: `form field ${index + 1}`,
      kind: "value",
      label: labelOf(field),
    });
  });
}

function placeOfAnnotation(annotation: Address, subtype: string, index: number, page: number): Place {
  const where = `(annotation ${index + 1} of page ${page})`;
  if (subtype === "Link") return { location: `a link ${where}`, kind: "link", page };
  if (subtype !== "Widget") return { location: `a comment ${where}`, kind: "comment", page };
  return { location: `a form field ${where}`, kind: "value", label: labelOf(annotation), page };
}

function placeAnnotations(inventory: Inventory): void {
  inventory.pages.forEach((page, pageIndex) => {
    itemsOf(get(page, "Annots")).forEach((annotation, index) => {
      const subtype = nameOf(get(annotation, "Subtype"));
      const place = placeOfAnnotation(annotation, subtype, index, pageIndex + 1);
      inventory.places.set(resolve(annotation), place);
      const anchor = { bbox: placeOnPage(annotation, page), subtype };
      inventory.anchors.set(resolve(annotation), anchor);
      // A destination may be given as a name, which is no string.
      inventory.add({ ...place, ...anchor }, nameOf(get(annotation, "Dest") || get(annotation, "A", "D")));
      if (subtype === "Link" || subtype === "Popup") return;
      const given = resolve(subtype === "Widget" ? inherited(annotation, "V") : get(annotation, "Contents"));
      if (kindOf(given) !== KIND.string) return;
      inventory.taken.add(given);
      inventory.onPages.push({ ...place, ...anchor, text: textOf(given) });
    });
  });
}

function readInfo(inventory: Inventory): void {
  entriesOf(get(trailerOf(inventory.document), "Info")).forEach(([key, value], index) => {
    const location = infoLocation(key, index);
    inventory.taken.add(resolve(value));
    if (/^(?:Creation|Mod)Date$/.test(key)) return;
    inventory.add({ location, kind: "metadata" }, textOf(value) || nameOf(value), key);
    if (!location.endsWith(key)) inventory.add({ location, kind: "other" }, key);
  });
}

/** Names the places that a user can find in a viewer, in the viewer's order. */
export function findPlaces(inventory: Inventory): void {
  readInfo(inventory);
  placeBookmarks(inventory, readDestinations(inventory));
  readOtherNames(inventory);
  placeFields(inventory);
  placeAnnotations(inventory);
}
