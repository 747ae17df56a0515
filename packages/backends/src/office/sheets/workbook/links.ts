import { behindRedactedLink, PERSONAL_LINK } from "../../../bytes/redacted-link.ts";
import { cellName } from "./address.ts";
import type { Sheet, Workbook } from "./workbook.ts";

export interface CellLink {
  row: number;
  column: number;
  target: string;
}

/** Excel keeps a link apart from its cell, so the link stays when the cell is typed over. */
export function addRedactedLinks(
  workbook: Workbook,
  sheet: Sheet,
  location: string,
  links: readonly CellLink[],
): void {
  const personal = links.filter(({ target }) => PERSONAL_LINK.test(target));
  if (personal.length === 0) return;
  const targets = new Map(personal.map((link) => [cellName(link), link.target]));
  for (const cell of sheet.cells) {
    const name = cellName(cell);
    const target = targets.get(name);
    const text = target && behindRedactedLink(`${location}, link in cell ${name}`, target, `${cell.value}`);
    if (text) workbook.texts.push(text);
  }
}
