import type { TextKind } from "@redact-audit/core/model/stores";
import { flattenMarkup } from "../../bytes/markup-texts.ts";
import { decodeAddress, decodeText, isReadable } from "../../bytes/plain-text.ts";
import { isOutOfPlace } from "../../bytes/technical-values.ts";
import { readMarkup, readUnknown } from "../../bytes/unknown-data.ts";
import type { Anchor, Inventory, Place } from "./inventory.ts";
import {
  type Address,
  entriesOf,
  get,
  isStream,
  itemsOf,
  KIND,
  kindOf,
  model,
  nameOf,
  numberOf,
  textOf,
} from "./object-model.ts";
import { placeOnPage } from "./page-space.ts";
import { type Route, roleOf } from "./stream-roles.ts";

/** Strings that only programs read: dates, ids and the names of fonts. */
const TECHNICAL = new Set(
  (
    "DA DS Lang M NM CreationDate ModDate LastModified Registry Ordering CharSet FontFamily FontName Style XFA " +
    "OutputCondition OutputConditionIdentifier RegistryName"
  ).split(" "),
);
/** The same, where the string may also be binary: ids, keys and color tables. */
const TECHNICAL_DATA = new Set(
  "ID IDTree Limits Headers CheckSum O U OE UE Perms Recipients DigestValue Panose ColorSpace CS".split(" "),
);
/** Entries whose value is part of the bookmark, comment or field that has them, even as an object of its own. */
const PARTS = new Set(
  "A AA PA Next FS F V DV RV RC Opt JS URI MK Title Contents T TU Dest D CI XFA".split(" "),
);
/** Entries whose text may be a stream. */
const TEXT_STREAMS = new Set(["JS", "RC", "RV", "V", "DV"]);
/** The entries that hold what a comment or a field says. Its others, such as its name, matter less. */
const MAIN_TEXT = new Set(["Contents", "RC", "V", "DV", "RV"]);
/** The entries that name an annotation, its author or its look. They are not about what lies under it. */
const ABOUT_ANNOTATION = new Set("T TU TM Subj Name OverlayText State StateModel CA Opt".split(" "));

/** The first item of an array that defines a color space. Its strings and streams are color tables. */
const COLOR_FAMILY = /^(?:Indexed|I|ICCBased|Separation|DeviceN)$/;
/** PDF's own names have no spaces and no groups of digits, so such a name was typed by a person. */
const WRITTEN_NAME = /\S \S|\d{3}-\d{2}/;

const SUBSET_TAG = /^[A-Z]{6}\+/;

interface Step extends Route {
  object: Address;
  /** The number of the indirect object that it lies in. */
  owner: number;
  place?: Place;
  /** The annotation that it is part of. */
  anchor?: Anchor;
}

/** The kind of text in a dictionary that is in none of the document's lists. */
function guessTextKind(dictionary: Address): TextKind {
  if (get(dictionary, "FT") || get(dictionary, "V")) return "value";
  if (get(dictionary, "Rect")) return nameOf(get(dictionary, "Subtype")) === "Link" ? "link" : "comment";
  if (get(dictionary, "Title")) return get(dictionary, "Parent") ? "bookmark" : "metadata";
  return get(dictionary, "Author") ? "metadata" : "other";
}

/** An engine may end a string's text at a NUL byte, unless a byte order mark says that it is UTF-16. */
function hasInnerNul(bytes: Buffer): boolean {
  const at = bytes.indexOf(0);
  return at >= 0 && at < bytes.length - 1 && !/^(?:feff|fffe)/.test(bytes.toString("hex", 0, 2));
}

/** A soft mask's form is its `/G`. */
const isInset = ({ object, key }: Step, resources: Address): boolean =>
  (key === "G" || get(object, "PatternType") !== 0) && get(resources, "Font") !== 0;

/** Goes through all that an object leads to, and lists every string that a person may have written. */
export class ObjectWalker {
  readonly #inventory: Inventory;
  readonly #noun: string;
  readonly #pending: Step[] = [];

  /** `noun` is what to call an object that has no better name. */
  constructor(inventory: Inventory, noun: string) {
    this.#inventory = inventory;
    this.#noun = noun;
  }

  from(object: Address): void {
    this.#pending.push({ object, key: "", holder: 0, outerKey: "", owner: 0 });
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
    const { reached, roles } = this.#inventory;
    const number = numberOf(step.object);
    const isNew = !reached.has(number);
    reached.add(number);
    if (!PARTS.has(step.key)) step.place = step.anchor = undefined;
    step.owner = number;
    // A loose stream may have been reached before the object that says what it is for.
    if (isNew ? isStream(step.object) : roles.get(number) === "loose")
      roles.set(number, this.#readStream(step) ? "read" : roleOf(step.object, step));
    if (!isNew) return false;
    step.object = model.resolve(step.object);
    if (!step.object) this.#inventory.dangling.add(number);
    else if (nameOf(get(step.object, "Type")) === "Page" && !this.#inventory.pageNumberOf(step.object))
      this.#inventory.droppedPages.push(number);
    return true;
  }

  /** Returns whether the stream is of a kind that is read as text. */
  #readStream(step: Step): boolean {
    if (step.key === "Metadata" || step.key === "XFA") this.#markup(step);
    else if (!TEXT_STREAMS.has(step.key)) return step.outerKey === "EF";
    else {
      const data = this.#inventory.read(step.object, this.#locationOf(step));
      const text = decodeText(data);
      if (isReadable(text)) this.#add(step, 0, text);
      else readUnknown(this.#inventory.parts, this.#locationOf(step), data);
    }
    return true;
  }

  #font({ object, owner }: Step, map: Address): void {
    // Engines name a composite font after its descendant, whose tag may differ.
    const [descendant = object] = itemsOf(get(object, "DescendantFonts"));
    const name = nameOf(get(descendant, "BaseFont"));
    if (SUBSET_TAG.test(name) && isStream(map))
      this.#inventory.subsetFonts.push({ name, owner, map: numberOf(map) });
  }

  #name(step: Step, name: string): void {
    const { names } = this.#inventory;
    if (!WRITTEN_NAME.test(name) || names.has(name)) return;
    if (!/Font|ColorSpace/.test(step.key) || isOutOfPlace(name)) names.set(name, this.#locationOf(step));
  }

  #dictionary(step: Step): void {
    const { object, owner } = step;
    const place = this.#inventory.places.get(object) ?? step.place ?? this.#placeOfDeletedLink(step);
    const anchor = this.#inventory.anchors.get(object) ?? this.#anchorOfDeleted(object) ?? step.anchor;
    for (let index = model.countEntries(object) - 1; index >= 0; index--) {
      const value = model.valueAt(object, index);
      const kind = kindOf(value);
      const key = model.keyAt(object, index);
      this.#name(step, key);
      if (kind === KIND.name) this.#name({ ...step, key }, nameOf(value));
      if (key === "ToUnicode") this.#font(step, value);
      if (!this.#needsVisit(value, kind)) continue;
      const next = { object: value, key, holder: object, outerKey: step.key, owner, place, anchor };
      if (key === "Resources" && isInset(step, value)) this.#inventory.insets.push(owner);
      if (key === "EF")
        for (const [, stream] of entriesOf(value)) this.#inventory.files.add(numberOf(stream));
      if (kind === KIND.string) this.#string(next, object);
      else this.#pending.push(next);
    }
  }

  /** A tool that redacts a link takes it off the page, and the structure tree may keep it. */
  #placeOfDeletedLink(step: Step): Place | undefined {
    const { object } = step;
    if (!get(object, "Rect") || !get(object, "A", "URI")) return undefined;
    return { location: `${this.#locationOf(step)}, a deleted link`, kind: "link" };
  }

  /** Few annotations say which page they were on, so the first stands in. */
  #anchorOfDeleted(object: Address): Anchor | undefined {
    if (!get(object, "Rect")) return undefined;
    const bbox = placeOnPage(object, get(object, "P") || (this.#inventory.pages[0] ?? 0));
    return { bbox, subtype: nameOf(get(object, "Subtype")) };
  }

  #array(step: Step): void {
    const { object } = step;
    const count = model.countItems(object);
    const isColorSpace = count > 0 && COLOR_FAMILY.test(nameOf(model.itemAt(object, 0)));
    const within = isColorSpace ? { ...step, key: "ColorSpace" } : step;
    for (let index = count - 1; index >= 0; index--) {
      const item = model.itemAt(object, index);
      const kind = kindOf(item);
      if (kind === KIND.name) this.#name(within, nameOf(item));
      else if (this.#needsVisit(item, kind)) this.#pending.push({ ...within, object: item });
    }
  }

  #needsVisit(object: Address, kind: number): boolean {
    if (kind === KIND.reference) {
      const number = numberOf(object);
      return !this.#inventory.reached.has(number) || this.#inventory.roles.get(number) === "loose";
    }
    return kind === KIND.dictionary || kind === KIND.array || kind === KIND.string;
  }

  /** `holder` is the dictionary that has the string, or 0. */
  #string(step: Step, holder: Address): void {
    const { key, object } = step;
    const text = textOf(object);
    if (TECHNICAL_DATA.has(key) && !isOutOfPlace(text)) return;
    const bytes = model.bytesOf(object);
    const isSignature = key === "Cert" || (key === "Contents" && get(holder, "ByteRange") !== 0);
    if (isSignature || !isReadable(text) || hasInnerNul(bytes))
      readUnknown(this.#inventory.parts, this.#locationOf(step), bytes);
    else if (!this.#inventory.taken.has(object) && (!TECHNICAL.has(key) || isOutOfPlace(text)))
      this.#add(step, holder, text);
  }

  #add(step: Step, holder: Address, raw: string): void {
    const { key } = step;
    const place = step.place ?? { location: this.#locationOf(step), kind: guessTextKind(holder) };
    let { kind } = place;
    if (key === "ActualText" || key === "Alt") kind = key === "Alt" ? "alt-text" : "actual-text";
    else if (key === "URI") kind = "link";
    else if ((kind === "value" || kind === "comment") && !MAIN_TEXT.has(key)) kind = "other";
    const text = key === "RC" || key === "RV" ? flattenMarkup(raw) : key === "URI" ? decodeAddress(raw) : raw;
    const label =
      kind === "value" ? (place.label ?? textOf(get(holder, "T"))) : kind === "metadata" ? key : "";
    this.#inventory.add(
      { ...place, kind, label: undefined, ...(!ABOUT_ANNOTATION.has(key) && step.anchor) },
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
    readMarkup(this.#inventory.parts, this.#inventory.read(step.object, place.location), place);
  }

  #locationOf({ place, owner }: Step): string {
    return place?.location ?? (owner ? `${this.#noun} ${owner}` : "the trailer");
  }
}
