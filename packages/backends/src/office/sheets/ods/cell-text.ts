import { childrenOf, type XmlElement } from "../../../xml/tree.ts";
import type { Font, Run } from "../workbook/workbook.ts";
import type { Styles } from "./styles.ts";

const SPACES = /^(?:s|tab|line-break)$/;

/** The paragraphs directly in a cell, comment or shape, in runs of one font. */
export function runsIn(parent: XmlElement | undefined, styles: Styles): Run[] {
  const runs: Run[] = [];
  const visit = (node: XmlElement | string, font: Font): void => {
    if (typeof node === "string" || SPACES.test(node.name))
      runs.push({ ...font, text: typeof node === "string" ? node : " " });
    else {
      const inner =
        node.name === "span" ? { ...font, ...styles.cell(node.attributes["style-name"], "text") } : font;
      for (const each of node.children) visit(each, inner);
    }
  };
  for (const paragraph of childrenOf(parent).filter(({ name }) => /^(?:p|h|list)$/.test(name))) {
    if (runs.length > 0) runs.push({ text: "\n" });
    visit(paragraph, {});
  }
  return runs;
}

export const textIn = (parent: XmlElement | undefined, styles: Styles): string =>
  runsIn(parent, styles)
    .map(({ text }) => text)
    .join("");
