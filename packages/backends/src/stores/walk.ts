import type { TextKind } from "@redact-audit/core/model/stores";
import { flattenMarkup, markupTexts } from "../markup-texts.ts";
import { decodeAddress, decodeText, isReadable } from "../plain-text.ts";
import type { Inventory, Place } from "./inventory.ts";
import {
  type Address,
  entriesOf,
  get,
  isStream,
  KIND,
  kindOf,
  model,
  nameOf,
  numberOf,
  textOf,
} from "./objects.ts";
import { placeOnPage } from "./page-space.ts";

/** Strings that only programs read: dates, ids, keys, font and colour data. */
const TECHNICAL = new Set(
  (
    "DA DS Lang M NM CreationDate ModDate LastModified ID IDTree Limits Headers CheckSum O U OE UE Perms Cert " +
    "Recipients DigestValue Registry Ordering CharSet Panose FontFamily FontName Style ColorSpace CS XFA " +
    "OutputCondition OutputConditionIdentifier RegistryName"
  ).split(" "),
);
/** Entries whose value is part of the bookmark, comment or field that has them, even as an object of its own. */
const PARTS = new Set(
  "A AA PA Next FS F V DV RV RC Opt JS URI MK Title Contents T TU Dest D CI XFA".split(" "),
);
/** Entries whose text may be a stream. */
const TEXT_STREAMS = new Set(["JS", "RC", "RV", "V", "DV"]);
/** The entries that hold what a comment or a field says. Its others, such as its name, are lesser texts. */
const SUBSTANCE = new Set(["Contents", "RC", "V", "DV", "RV"]);

interface Step {
  object: Address;
  /** The entry that it is the value of, or an item of. */
  key: string;
  /** The number of the indirect object that it lies in. */
  owner: number;
  place?: Place;
}

/** What kind of text a dictionary holds that no list of the document's leads to. */
function kindOfStray(dictionary: Address): TextKind {
  if (get(dictionary, "FT") || get(dictionary, "V")) return "value";
  if (get(dictionary, "Rect")) return nameOf(get(dictionary, "Subtype")) === "Link" ? "link" : "comment";
  if (get(dictionary, "Title")) return get(dictionary, "Parent") ? "bookmark" : "metadata";
  return get(dictionary, "Author") ? "metadata" : "other";
}

/** A soft mask's form is its `/G`. */
const isInset = ({ object, key }: Step, resources: Address): boolean =>
  (key === "G" || get(object, "PatternType") !== 0) && get(resources, "Font") !== 0;

/** Goes through all that an object leads to, and lists every string that a person may have written. */
export class Walk {
  readonly #inventory: Inventory;
  readonly #noun: string;
  readonly #pending: Step[] = [];

  /** `noun` is what to call an object that has no better name. */
  constructor(inventory: Inventory, noun: string) {
    this.#inventory = inventory;
    this.#noun = noun;
  }

  from(object: Address): void {
    this.#pending.push({ object, key: "", owner: 0 });
    for (let step = this.#pending.pop(); step; step = this.#pending.pop()) {
      if (kindOf(step.object) === KIND.reference && !this.#follow(step)) continue;
      const kind = kindOf(step.object);
      if (kind === KIND.dictionary) this.#dictionary(step);
      else if (kind === KIND.array) this.#array(step);
      else if (kind === KIND.string) this.#string(step, 0);
    }
  }

  /** Moves the step to the object that it refers to, unless that has been seen. */
  #follow(step: Step): boolean {
    const { reached } = this.#inventory;
    const number = numberOf(step.object);
    if (reached.has(number)) return false;
    reached.add(number);
    if (!PARTS.has(step.key)) step.place = undefined;
    step.owner = number;
    if (step.key === "Metadata" || step.key === "XFA") this.#markup(step);
    else if (TEXT_STREAMS.has(step.key) && isStream(step.object)) {
      this.#add(step, 0, decodeText(this.#inventory.read(step.object, this.#locationOf(step))));
    }
    step.object = model.resolve(step.object);
    if (!step.object) this.#inventory.dangling.add(number);
    else if (nameOf(get(step.object, "Type")) === "Page" && !this.#inventory.pageNumberOf(step.object))
      this.#inventory.droppedPages.push(number);
    return true;
  }

  #dictionary(step: Step): void {
    const { object, owner } = step;
    const place = this.#inventory.places.get(object) ?? step.place ?? this.#placeOfStrayLink(step);
    for (let index = model.countEntries(object) - 1; index >= 0; index--) {
      const value = model.valueAt(object, index);
      const kind = kindOf(value);
      if (!this.#isWorthAStep(value, kind)) continue;
      const key = model.keyAt(object, index);
      const next = { object: value, key, owner, place };
      if (key === "Resources" && isInset(step, value)) this.#inventory.insets.push(owner);
      if (key === "EF")
        for (const [, stream] of entriesOf(value)) this.#inventory.files.add(numberOf(stream));
      if (kind === KIND.string) this.#string(next, object);
      else this.#pending.push(next);
    }
  }

  /** A tool that redacts a link takes it off the page, and the structure tree may keep it. Few say which page. */
  #placeOfStrayLink(step: Step): Place | undefined {
    const { object } = step;
    if (!get(object, "Rect") || !get(object, "A", "URI")) return undefined;
    const bbox = placeOnPage(object, get(object, "P") || (this.#inventory.pages[0] ?? 0));
    return { location: `${this.#locationOf(step)}, a deleted link`, kind: "link", bbox };
  }

  #array({ object, key, owner, place }: Step): void {
    for (let index = model.countItems(object) - 1; index >= 0; index--) {
      const item = model.itemAt(object, index);
      if (this.#isWorthAStep(item, kindOf(item))) this.#pending.push({ object: item, key, owner, place });
    }
  }

  #isWorthAStep(object: Address, kind: number): boolean {
    if (kind === KIND.reference) return !this.#inventory.reached.has(numberOf(object));
    return kind === KIND.dictionary || kind === KIND.array || kind === KIND.string;
  }

  /** `holder` is the dictionary that has the string, or 0. */
  #string(step: Step, holder: Address): void {
    if (TECHNICAL.has(step.key) || this.#inventory.taken.has(step.object)) return;
    const isSignature = step.key === "Contents" && get(holder, "ByteRange") !== 0;
    if (!isSignature) this.#add(step, holder, textOf(step.object));
  }

  #add(step: Step, holder: Address, raw: string): void {
    const { key } = step;
    if (!isReadable(raw)) return;
    const place = step.place ?? { location: this.#locationOf(step), kind: kindOfStray(holder) };
    let { kind } = place;
    if (key === "ActualText" || key === "Alt") kind = key === "Alt" ? "alt-text" : "actual-text";
    else if (key === "URI") kind = "link";
    else if ((kind === "value" || kind === "comment") && !SUBSTANCE.has(key)) kind = "other";
    const text = key === "RC" || key === "RV" ? flattenMarkup(raw) : key === "URI" ? decodeAddress(raw) : raw;
    const label =
      kind === "value" ? (place.label ?? textOf(get(holder, "T"))) : kind === "metadata" ? key : "";
    this.#inventory.add(
      { ...place, kind, label: undefined, ...(key !== "URI" && { bbox: undefined }) },
      text,
      label,
    );
  }

  #markup(step: Step): void {
    const isOwn = step.object === get(this.#inventory.root, "Metadata");
    const isForm = step.key === "XFA";
    const xmp = isOwn ? "XMP metadata" : `XMP metadata in ${this.#locationOf(step)}`;
    const place: Place = isForm
      ? { location: "XFA form data", kind: "value" }
      : { location: xmp, kind: "metadata" };
    readMarkup(this.#inventory, this.#inventory.read(step.object, place.location), place);
  }

  #locationOf({ place, owner }: Step): string {
    return place?.location ?? (owner ? `${this.#noun} ${owner}` : "the trailer");
  }
}

/** Lists the values of an XMP or XFA packet. */
export function readMarkup(inventory: Inventory, packet: Buffer, place: Place): void {
  const xml = decodeText(packet);
  // A template is the blank form, with its captions and scripts. Its attributes are only geometry.
  const isTemplate = /<(?:template|config|localeSet)\b/.test(xml);
  const kind = isTemplate ? "other" : place.kind;
  for (const { text, label } of markupTexts(xml, { attributes: !isTemplate })) {
    inventory.add({ ...place, kind }, text, label);
  }
}
