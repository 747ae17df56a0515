import { commentsIn, type MarkedContent, markedContentOf, namesUsed } from "../syntax/content-syntax.ts";
import type { Inventory, Place } from "./inventory.ts";
import {
  type Address,
  entriesOf,
  get,
  inherited,
  isNumeric,
  KIND,
  kindOf,
  nameOf,
  numberOf,
  numericValue,
  oneOrMany,
  resolve,
  textOf,
} from "./object-model.ts";

/** Telling a comment from a percent sign in a string is slow, so it is done only where words or a number follow. */
const WRITTEN_COMMENT = /%[ -'*-~]{0,200}(?:[A-Za-z]{4}|\d{3}[- ]\d\d)/;

const KINDS = { ActualText: "actual-text", Alt: "alt-text", E: "other" } as const;

/** The content of a page or a form, with a character for each byte. */
export function contentOf(inventory: Inventory, holder: Address, location: string): string {
  const streams = get(holder, "Contents") ? oneOrMany(get(holder, "Contents")) : [holder];
  return streams
    .map((stream) => inventory.read(stream, location, { isContent: true }).toString("latin1"))
    .join("\n");
}

/** Lists the comments in a content stream, and the `/ActualText`, `/Alt` and other strings in its marked content. */
export function readMarkedContent(
  inventory: Inventory,
  content: string,
  resources: Address,
  place: Place,
): void {
  const named = new Map(entriesOf(get(resources, "Properties")));
  const hasNamedText = [...named.values()].some((entry) => get(entry, "ActualText") || get(entry, "Alt"));
  for (const { texts, properties, vacant } of markedContentOf(content, { onlyInlineText: !hasNamedText })) {
    for (const [key, kind] of Object.entries(KINDS)) {
      const given = get(named.get(properties ?? "") ?? 0, key);
      if (given) inventory.taken.add(resolve(given));
      inventory.add({ ...place, kind, vacant }, texts.get(key) ?? (given ? textOf(given) : ""));
    }
    for (const [key, text] of texts) if (!(key in KINDS)) inventory.add({ ...place, kind: "other" }, text);
  }
  const location = place.page ? `a comment in the content of page ${place.page}` : place.location;
  if (WRITTEN_COMMENT.test(content))
    inventory.add({ location, kind: "other" }, [...new Set(commentsIn(content))].join("\n"));
}

/** What the pages' content says of the XObjects, by their numbers. */
export interface Usage {
  drawn: Set<number>;
  /** Each that is among a page's resources, and the first such page. */
  listed: Map<number, number>;
}

/** Reads pages and the forms that they draw, for marked content and XObjects. `only` has pages' object numbers. */
export function readContents(inventory: Inventory, only?: ReadonlySet<number>): Usage {
  const usage: Usage = { drawn: new Set(), listed: new Map() };
  // Pages often share one dictionary of all the document's XObjects.
  const dictionaries = new Map<Address, Map<string, Address>>();
  inventory.pages.forEach((pageObject, index) => {
    if (only && !only.has(numberOf(pageObject))) return;
    const page = index + 1;
    const place = { location: `marked content on page ${page}`, page };
    const pending = [{ holder: pageObject, resources: inherited(pageObject, "Resources") }];
    for (const { holder, resources } of pending) {
      const content = contentOf(inventory, holder, `page ${page}`);
      readMarkedContent(inventory, content, resources, place);
      const dictionary = resolve(get(resources, "XObject"));
      if (!dictionary) continue;
      const objects = dictionaries.get(dictionary) ?? new Map(entriesOf(dictionary));
      if (!dictionaries.has(dictionary))
        for (const object of objects.values()) usage.listed.set(numberOf(object), page);
      dictionaries.set(dictionary, objects);
      for (const name of namesUsed(content, "Do")) {
        const object = objects.get(name);
        if (!object || usage.drawn.has(numberOf(object))) continue;
        usage.drawn.add(numberOf(object));
        if (nameOf(get(object, "Subtype")) !== "Form") continue;
        pending.push({ holder: object, resources: get(object, "Resources") || resources });
      }
    }
  });
  return usage;
}

const isDictionary = (object: Address): boolean => kindOf(resolve(object)) === KIND.dictionary;
const elementsUnder = (element: Address): Address[] => oneOrMany(get(element, "K")).filter(isDictionary);

/** Lists the `/ActualText` and `/Alt` of structure elements, each with its page. */
export function readStructure(inventory: Inventory): void {
  const top = get(inventory.root, "StructTreeRoot");
  let parsed: { page: number; marked: MarkedContent[] } | undefined;
  const isVacant = (element: Address, page: number): boolean =>
    oneOrMany(get(element, "K")).every((kid) => {
      const mcid = isNumeric(kid) ? kid : get(kid, "MCID");
      if (!mcid || get(kid, "Stm")) return false;
      if (parsed?.page !== page) {
        parsed = {
          page,
          marked: markedContentOf(contentOf(inventory, inventory.pages[page - 1], `page ${page}`)),
        };
      }
      return parsed.marked.every((marked) => marked.mcid !== numericValue(mcid) || marked.vacant);
    });
  inventory.nodesOf(top, elementsUnder, "The structure tree").forEach((element, index) => {
    for (const key of ["ActualText", "Alt"] as const) {
      const given = resolve(get(element, key));
      if (!given) continue;
      const page = inventory.pageNumberOf(
        get(element, "Pg") || get(elementsUnder(element)[0], "Pg") || get(element, "P", "Pg"),
      );
      const vacant = page !== undefined && isVacant(element, page);
      inventory.taken.add(given);
      inventory.add(
        { location: `structure element ${index}`, kind: KINDS[key], page, vacant },
        textOf(given),
      );
    }
  });
}
