import { counted } from "@redact-audit/core/text/printable";
import { child, childrenOf, descendants, isTrue, textOf, type XmlElement } from "../../xml/tree.ts";
import { type OfficePackage, partKey } from "../package/package.ts";
import { addStoredAttributes } from "../package/stored-text.ts";

const CACHE = {
  cause: "cached",
  description: "A chart stores data that it does not show.",
  remedy: "Replace the chart with a picture of it (Paste Special, as a picture).",
} as const;
const WORKBOOK = {
  cause: "cached",
  description: "The workbook behind a chart holds data that the chart does not show.",
  remedy:
    "Use Edit Data to delete it, or replace the chart with a picture of it (Paste Special, as a picture).",
} as const;

/** The cached values below an element. The newer charts (`chartEx`) have them directly in each point. */
const pointsIn = (element: XmlElement): string[] =>
  descendants(element, "pt")
    .map(textOf)
    .map((text) => text.trim());

const isOn = (element: XmlElement | undefined): boolean => !!element && isTrue(element.attributes.val ?? "1");

/** Category names appear on an axis, in data labels, in a data table, or in the legend of a pie. */
function showsCategories(root: XmlElement, all: readonly XmlElement[]): boolean {
  const axes = all.filter(({ name }) => name === "catAx" || name === "dateAx");
  const isLabeled = (axis: XmlElement): boolean =>
    !isOn(child(axis, "delete")) && child(axis, "tickLblPos")?.attributes.val !== "none";
  if (all.some((element) => element.name === "dTable" || (element.name === "showCatName" && isOn(element))))
    return true;
  return axes.length > 0 ? axes.some(isLabeled) : child(root, "chart", "legend") !== undefined;
}

/** Reads a chart's words and cached values, and says what the workbook behind it may hold besides. */
export async function readChart(pkg: OfficePackage, part: string, root: XmlElement): Promise<void> {
  const location = pkg.nextLocation("chart");
  const all = descendants(root);
  // The chart filter leaves what it takes out in extensions such as `filteredBarSeries`.
  const unseen = all.filter(({ name }) => name.startsWith("filtered"));
  if (!showsCategories(root, all)) unseen.push(...all.filter(({ name }) => name === "cat"));
  const unseenParts = new Set(unseen.flatMap((element) => descendants(element)));
  const seen = all.filter((element) => !unseenParts.has(element));
  const words = seen.filter(({ name }) => name === "p" || name === "v" || name === "pt").map(textOf);
  const shown = [...new Set(words.map((text) => text.trim()))].join("\n");
  // A number's many decimal places could pass for a card number.
  pkg.add({
    location,
    kind: "content",
    visible: true,
    text: shown.replace(/^-?\d*\.\d+(?:e-?\d+)?$/gim, ""),
  });

  const cached = [...new Set(unseen.flatMap(pointsIn))].filter((text) => /\p{L}|\d[-/ ]\d/u.test(text));
  const hidden = { ...CACHE, amount: counted(cached.length, "value") };
  pkg.add({ location: `${location}, stored data`, kind: "content", text: cached.join("\n"), hidden });
  const formulas = all.filter(({ name }) => name === "f").map(textOf);
  pkg.add({ location: `${location}, references`, text: [...new Set(formulas)].join("\n") });
  addStoredAttributes(pkg, root, location);

  for (const source of [root, child(root, "chartData")].flatMap((parent) =>
    childrenOf(parent, "externalData"),
  )) {
    const workbook = await pkg.target(part, source.attributes["r:id"]);
    if (workbook)
      pkg.hiddenInParts.set(partKey(workbook), [{ ...WORKBOOK, shown: [shown, ...cached].join("\n") }]);
  }
}
