import type { Remnant } from "@redact-audit/core/model/backend";
import type { Inventory } from "./inventory.ts";
import {
  type Address,
  entriesOf,
  get,
  inherited,
  isStream,
  itemsOf,
  numberOf,
  oneOrMany,
} from "./object-model.ts";
import { type Version, within } from "./version.ts";

/** The numbers of the streams that a page can paint: its content, its XObjects and its annotations' appearances. */
function streamsOf(page: Address): Set<number> {
  const objectsIn = (resources: Address): Address[] =>
    entriesOf(get(resources, "XObject")).map(([, object]) => object);
  const pending = [
    ...oneOrMany(get(page, "Contents")),
    ...objectsIn(inherited(page, "Resources")),
    ...itemsOf(get(page, "Annots")).map((annotation) => get(annotation, "AP", "N")),
  ];
  const streams = new Set<number>();
  for (const stream of pending) {
    if (streams.has(numberOf(stream)) || !isStream(stream)) continue;
    streams.add(numberOf(stream));
    pending.push(get(stream, "SMask"));
    for (const object of objectsIn(get(stream, "Resources"))) pending.push(object);
  }
  return streams;
}

/** The streams of each page, by the number of the page's object. */
type PageStreams = Map<number, Set<number>>;

export const pageStreamsOf = ({ pages }: Inventory): PageStreams =>
  new Map(pages.map((page) => [numberOf(page), streamsOf(page)]));

/**
 * The pages of a revision from which the next save removed something. A save that only adds, as signing or
 * stamping does, leaves all the old content on the page, where the other detectors see it.
 */
export function changedPages(
  old: PageStreams,
  next: PageStreams,
  isRewritten: (stream: number) => boolean,
): Set<number> {
  const isKept = (page: number, stream: number): boolean =>
    !!next.get(page)?.has(stream) && !isRewritten(stream);
  const changed = [...old].filter(([page, streams]) => ![...streams].every((stream) => isKept(page, stream)));
  return new Set(changed.map(([page]) => page));
}

/** A remnant of each page that has `changed`, with the present page that took its place. */
export function revisedPages(
  version: Version,
  changed: ReadonlySet<number>,
  old: PageStreams,
  now: PageStreams,
): Remnant[] {
  const present = [...now.keys()];
  const presentNumbers = new Map(present.map((object, index) => [object, index + 1]));
  return [...old.keys()].flatMap((object, index): Remnant[] => {
    if (!changed.has(object)) return [];
    // Some tools put a new page object in the old one's place.
    const isReplaced = index < present.length && !old.has(present[index]);
    return [
      {
        location: within(version, `page ${index + 1}`),
        kind: "page",
        page: presentNumbers.get(object) ?? (isReplaced ? index + 1 : undefined),
        open: () => version.page(index + 1),
      },
    ];
  });
}
