// The links in a part's XML, each with the words that a reader sees.
import { child, descendants, textOf, type XmlElement } from "../../xml/tree.ts";

export interface Link {
  shown: string;
  /** Its address, or else the `id` of the relationship that has it. */
  target?: string;
  id?: string;
}

const FIELD = /^\s*HYPERLINK\s+"?([^"\s]+)/i;

/** Word also writes a link as a field: a code and a result, between marks in runs of their own. */
function* fieldsIn(paragraph: XmlElement): Generator<Link> {
  let [code, shown] = ["", ""];
  for (const element of descendants(paragraph)) {
    if (element.name === "instrText") code += textOf(element);
    else if (element.name === "t" && code) shown += textOf(element);
    else if (element.name === "fldChar" && element.attributes.fldCharType !== "separate") {
      if (code) yield { shown, target: FIELD.exec(code)?.[1] };
      [code, shown] = ["", ""];
    }
  }
}

/** The link that an element is, or the fields in it if it is a paragraph. */
export function linksOf(element: XmlElement): Link[] {
  const { name, attributes } = element;
  if (name === "p") return [...fieldsIn(element)];
  if (name === "a") return [{ shown: textOf(element), target: attributes.href }];
  if (name === "fldSimple")
    return [{ shown: textOf(element), target: FIELD.exec(attributes.instr ?? "")?.[1] }];
  const link = name === "hyperlink" ? element : name === "r" && child(element, "rPr", "hlinkClick");
  return link ? [{ shown: textOf(element), id: link.attributes["r:id"] }] : [];
}
