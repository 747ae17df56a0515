// Text that a part stores and no page shows: it is searched, and not graded as hidden content.
import type { TextKind } from "@redact-audit/core/model/stores";
import { decodeAddress } from "../../bytes/plain-text.ts";
import { behindRedactedLink } from "../../bytes/redacted-link.ts";
import { childrenOf, descendants, ownText, textOf, type XmlElement } from "../../xml/tree.ts";
import { type Link, linksOf } from "./links.ts";
import type { OfficePackage, Relationship } from "./package.ts";

const ALT_TEXT = /^(?:descr|title|alt|altText|altTextSummary)$/;
/** The attributes that hold people's words. The rest hold sizes, ids and the names of fonts and styles. */
const WORDS =
  /^(?:name|author|initials|userId|displayName|displayText|tooltip|string|instr|anchor|label|text|prompt|string-value|current-value)$/;
/** Elements whose `val` or `value` does. */
const HOLDS_WORDS =
  /^(?:docVar|alias|tag|default|listEntry|listItem|tblCaption|tblDescription|statusText|helpText|connectString|query|mailSubject|attr)$/;
/** Elements whose `name` is the application's. */
const TECHNICAL =
  /^(?:gd|font|font-face|style|lsdException|compatSetting|equation|sequence-decl|config-item.*)$/;
/** Base 64, a GUID, a date stamp or a namespace: only programs read these, and their digits can look like an identifier. */
const MACHINE_VALUE =
  /^(?:[\w+/=\s]{0,3}(?:[\w+/=]{60,}\s*)+[\w+/=]*|\{?[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\}?|\d{4}-\d\d-\d\dT[\d:.+Z-]+|https?:\/\/(?:schemas\.|www\.w3\.org|purl\.)\S*)$/i;
/** So much of a value tells whether it is one of those. */
const SAMPLE = 200;

const isForPeople = (value: string): boolean => value !== "" && !MACHINE_VALUE.test(value.slice(0, SAMPLE));

/** Alt text, names, authors, field codes and link targets in an element and below it. */
export class StoredAttributes {
  readonly #found = new Map<TextKind, Set<string>>();
  readonly #links: Link[] = [];

  take(root: XmlElement): void {
    for (const each of [root, ...descendants(root)]) {
      const { name: element, attributes } = each;
      if (TECHNICAL.test(element)) continue;
      for (const link of linksOf(each)) this.#links.push(link);
      for (const name in attributes) {
        const value = attributes[name] ?? "";
        if (ALT_TEXT.test(name)) this.add("alt-text", value);
        else if (name === "href") this.add("link", decodeAddress(value));
        else if (WORDS.test(name) || (name.startsWith("val") && HOLDS_WORDS.test(element)))
          this.add("other", value);
      }
    }
  }

  add(kind: "alt-text" | "link" | "other", value: string): void {
    if (isForPeople(value.trim()))
      this.#found.set(kind, (this.#found.get(kind) ?? new Set()).add(value.trim()));
  }

  /** `relationships` are those of the part, where OOXML keeps its links' addresses. */
  addTo(pkg: OfficePackage, location: string, relationships: readonly Relationship[] = []): void {
    const targets = new Map(relationships.map(({ id, target }) => [id, target]));
    for (const [index, { shown, id = "", target = targets.get(id) ?? "" }] of this.#links.entries()) {
      const address = behindRedactedLink(`${location}, link ${index + 1}`, target, shown);
      if (address) pkg.add(address);
    }
    for (const [kind, values] of this.#found) {
      const place = { "alt-text": "alt text", link: "links" }[kind as string] ?? "names and field codes";
      pkg.add({ location: `${location}, ${place}`, kind, text: [...values].join("\n") });
    }
  }
}

export function addStoredAttributes(
  pkg: OfficePackage,
  root: XmlElement,
  location: string,
  relationships?: readonly Relationship[],
): void {
  const stored = new StoredAttributes();
  stored.take(root);
  stored.addTo(pkg, location, relationships);
}

/** Elements that hold a measurement or a setting, as those of a drawing's anchor do. */
const MEASUREMENT = /^(?:col|row|colOff|rowOff|posOffset|align|pctWidth|pctHeight|Anchor|tableStyleId)$/;

/**
 * Every value in a part whose layout we do not know, under the name that the part gives it. A paragraph is one
 * value, since a change of style may split a word. With `allAttributes`, any attribute may hold data.
 */
export function addStoredText(
  pkg: OfficePackage,
  root: XmlElement,
  place: { location: string; kind: TextKind },
  allAttributes = false,
): void {
  const values = new Map<string, Set<string>>();
  const add = (label: string, value = ""): void => {
    if (isForPeople(value.trim())) values.set(label, (values.get(label) ?? new Set()).add(value.trim()));
  };
  const visit = (element: XmlElement, inherited?: string): void => {
    const { name, attributes } = element;
    if (allAttributes) for (const attribute in attributes) add(attribute, attributes[attribute]);
    if (name === "p") add(name, textOf(element));
    else if (!MEASUREMENT.test(name)) {
      add(inherited ?? attributes.name ?? name, ownText(element));
      for (const inner of childrenOf(element))
        visit(inner, name === "property" ? attributes.name : undefined);
    }
  };
  visit(root);
  for (const [label, texts] of values) pkg.add({ ...place, label, text: [...texts].join("\n") });
  if (!allAttributes) addStoredAttributes(pkg, root, place.location);
}
