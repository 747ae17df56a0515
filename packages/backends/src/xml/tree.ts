import type { Attributes, XmlHandlers } from "./stream.ts";

export interface XmlElement {
  /** Without its prefix. */
  name: string;
  attributes: Attributes;
  children: (XmlElement | string)[];
}

/** Is given each element as it ends. If it returns true the element is dropped, so a long part stays small. */
export type Take = (element: XmlElement, ancestors: readonly XmlElement[]) => boolean;

/** Handlers for `streamXml` that build elements. `root` is what has been read so far. */
export function treeBuilder(take?: Take): XmlHandlers & { root(): XmlElement | undefined } {
  const open: XmlElement[] = [];
  let root: XmlElement | undefined;
  return {
    open(name, attributes) {
      const element = { name, attributes, children: [] };
      root ??= element;
      open.at(-1)?.children.push(element);
      open.push(element);
    },
    text: (text) => open.at(-1)?.children.push(text),
    close() {
      const element = open.pop();
      if (element && take?.(element, open)) open.at(-1)?.children.pop();
    },
    root: () => root,
  };
}

/** The child elements, or those with this name. */
export const childrenOf = (parent: XmlElement | undefined, name?: string): XmlElement[] =>
  (parent?.children ?? []).filter(
    (node): node is XmlElement => typeof node !== "string" && (name === undefined || node.name === name),
  );

/** Follows a path of names, taking the first child with each. */
export function child(parent: XmlElement | undefined, ...path: string[]): XmlElement | undefined {
  let found = parent;
  for (const name of path)
    found = found?.children.find(
      (node): node is XmlElement => typeof node !== "string" && node.name === name,
    );
  return found;
}

/** Every element below `parent`, or those with this name, in document order. */
export function descendants(parent: XmlElement | undefined, name?: string): XmlElement[] {
  const found: XmlElement[] = [];
  const visit = ({ children }: XmlElement): void => {
    for (const node of children) {
      if (typeof node === "string") continue;
      if (name === undefined || node.name === name) found.push(node);
      visit(node);
    }
  };
  if (parent) visit(parent);
  return found;
}

/** All the text in and below an element. */
export const textOf = (node: XmlElement | string | undefined): string =>
  typeof node === "string" ? node : (node?.children.map(textOf).join("") ?? "");

/** The text directly in an element. */
export const ownText = ({ children }: XmlElement): string =>
  children.filter((node) => typeof node === "string").join("");

/** XML Schema's booleans, and the "on" and "t" of older Office formats. */
export const isTrue = (value: string | undefined): boolean => /^(?:1|true|on|t)$/.test(value ?? "");
