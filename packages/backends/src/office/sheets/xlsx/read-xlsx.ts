// Excel workbooks: .xlsx, with or without macros, and their templates.
import { child, childrenOf, descendants, isTrue, textOf, type XmlElement } from "../../../xml/tree.ts";
import { readTheme } from "../../ooxml/theme.ts";
import type { OfficePackage } from "../../package/package.ts";
import { addLiterals, listSources, referencesIn } from "../workbook/formulas.ts";
import { Sizes } from "../workbook/shapes.ts";
import { type RichText, SharedStrings } from "../workbook/shared-strings.ts";
import { type Sheet, Workbook } from "../workbook/workbook.ts";
import { addWorkbook } from "../workbook/workbook-texts.ts";
import { partsLike, readCaches } from "./caches.ts";
import type { BookContext } from "./context.ts";
import { readSheet } from "./sheet.ts";
import { Styles } from "./styles.ts";

/** In points, for a sheet that does not say. */
const [USUAL_WIDTH, USUAL_HEIGHT] = [48, 15];

const visibilityOf = (state?: string): Sheet["visibility"] =>
  state === "veryHidden" ? "very-hidden" : state === "hidden" ? "hidden" : "visible";

async function readStrings(pkg: OfficePackage, main: string, styles: Styles): Promise<SharedStrings> {
  const strings: RichText[] = [];
  const [part] = [
    ...(await pkg.related(main, "sharedStrings")),
    ...partsLike({ pkg }, /sharedstrings\.xml$/),
  ];
  const take = (element: XmlElement): boolean =>
    element.name === "si" && strings.push(styles.richText(element)) > 0;
  if (part) await pkg.xml(part, "the shared strings", take);
  return new SharedStrings(strings);
}

function readNames({ workbook, named }: BookContext, root: XmlElement | undefined): void {
  for (const [index, element] of childrenOf(child(root, "definedNames")).entries()) {
    const { name: label = "", comment = "" } = element.attributes;
    const known = named.get(label.toLowerCase()) ?? [];
    named.set(label.toLowerCase(), [...known, ...referencesIn(textOf(element), "").ranges]);
    const literals = new Set([label, comment]);
    addLiterals(literals, textOf(element));
    workbook.addText(`defined name ${index + 1}`, [...literals].join("\n"), { kind: "value", label });
  }
}

export async function readXlsx(pkg: OfficePackage): Promise<void> {
  const [main] = await pkg.related("", "officeDocument");
  const root = await pkg.xml(main, "the list of sheets");
  const [stylesPart] = await pkg.related(main, "styles");
  const styles = new Styles(
    stylesPart ? await pkg.xml(stylesPart, "the styles") : undefined,
    await readTheme(pkg, main),
  );
  const workbook = new Workbook(pkg.options.limits);
  workbook.from1904 = isTrue(child(root, "workbookPr")?.attributes.date1904);
  const strings = await readStrings(pkg, main, styles);
  const context: BookContext = { pkg, workbook, styles, strings, named: new Map(), listFormulas: [] };
  const addSheet = (part: string, name: string, visibility: Sheet["visibility"]): Promise<void> => {
    const sheet = workbook.addSheet(name, visibility);
    const location = `sheet ${workbook.sheets.length}`;
    return readSheet({
      ...context,
      part,
      location,
      sheet,
      widths: new Sizes(USUAL_WIDTH),
      heights: new Sizes(USUAL_HEIGHT),
    });
  };

  readNames(context, root);
  for (const { attributes } of childrenOf(child(root, "sheets"))) {
    const { name = "", state, "r:id": id } = attributes;
    // A module of Excel 5 macros is listed as a sheet, and has no part.
    if (id === "") workbook.addSheet(name, "visible");
    else await addSheet((await pkg.target(main, id)) ?? "", name, visibilityOf(state));
  }
  // A sheet that was only taken off the list cannot be unhidden either.
  for (const part of partsLike(context, /\/worksheets\/[^/]+\.xml$/)) await addSheet(part, "", "very-hidden");
  await readCaches(context);
  // After a damaged sheet, the strings of its unread cells would pass for leftovers.
  if (pkg.problems.length === 0) strings.addLeftovers(workbook);
  for (const { formula, sheet } of context.listFormulas)
    workbook.addList(listSources(formula, sheet, context.named));
  workbook.addText("the number formats", [...styles.formats.values()].join("\n"), { kind: "other" });
  const paths = descendants(root, "absPath").map(({ attributes }) => attributes.url);
  workbook.addText("the workbook's folder", paths.join("\n"), { kind: "metadata" });
  addWorkbook(pkg, workbook);
}
