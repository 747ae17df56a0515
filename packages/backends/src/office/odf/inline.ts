// The text of an OpenDocument paragraph, which is the same in documents and slides.
import { childrenOf, isTrue, textOf, type XmlElement } from "../../xml/tree.ts";
import type { TextLook } from "../text/hiding.ts";
import { type OdfStyles, withText } from "./styles.ts";

export interface InlineHandlers {
  text(text: string, look: TextLook): void;
  /** Is offered each element first, and returns whether it has dealt with it. */
  element(element: XmlElement, look: TextLook): boolean;
}

const CHARACTERS: Record<string, string | undefined> = { s: " ", tab: "\t", "line-break": "\n" };

export const isParagraph = ({ name }: XmlElement): boolean => name === "p" || name === "h";
export const isShape = ({ name }: XmlElement): boolean =>
  /^(?:frame|custom-shape|rect|ellipse|circle|polygon|polyline|regular-polygon|path|line|connector|caption|measure|g)$/.test(
    name,
  );

export function readInline(
  parent: XmlElement,
  look: TextLook,
  styles: OdfStyles | undefined,
  handlers: InlineHandlers,
): void {
  for (const node of parent.children) {
    if (typeof node === "string") handlers.text(node.replace(/\s+/g, " "), look);
    else if (Object.hasOwn(CHARACTERS, node.name)) handlers.text(CHARACTERS[node.name] ?? "", look);
    else if (node.name === "hidden-text") {
      const { "string-value": value, "is-hidden": isHidden } = node.attributes;
      handlers.text(value ?? textOf(node), { ...look, isHidden: isTrue(isHidden) || textOf(node) === "" });
    } else if (!handlers.element(node, look))
      readInline(
        node,
        withText(look, styles?.properties("text", node.attributes["style-name"], "text") ?? {}),
        styles,
        handlers,
      );
  }
}

/** The paragraphs in an element as plain lines, as for a comment. */
export function plainLines(element: XmlElement | undefined): string {
  const outermost = (parent?: XmlElement): XmlElement[] =>
    childrenOf(parent).flatMap((inner) => (isParagraph(inner) ? [inner] : outermost(inner)));
  let text = "";
  for (const paragraph of outermost(element)) {
    readInline(paragraph, {}, undefined, { text: (more) => (text += more), element: () => false });
    text += "\n";
  }
  return text.trim();
}
