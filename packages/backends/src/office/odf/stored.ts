import { descendants, textOf, type XmlElement } from "../../xml/tree.ts";
import type { OfficePackage } from "../package/package.ts";
import type { StoredAttributes } from "../package/stored-text.ts";

/** OpenDocument keeps alt text and authors in elements, and not in attributes. */
const ALT_TEXT = /^(?:title|desc)$/;
const WORDS = /^(?:creator|creator-initials|sender-initials|(?:footer|header|date-time)-decl)$/;

/** Takes what an element stores and does not show. A picture that is written into the XML is not read. */
export function takeStored(pkg: OfficePackage, stored: StoredAttributes, element: XmlElement): void {
  stored.take(element);
  for (const found of [element, ...descendants(element)]) {
    if (ALT_TEXT.test(found.name)) stored.add("alt-text", textOf(found));
    else if (WORDS.test(found.name)) stored.add("other", textOf(found));
    else if (found.name === "binary-data")
      pkg.unread.push({ code: "unread-picture", location: pkg.nextLocation("inline picture") });
  }
}
