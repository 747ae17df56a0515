import { descendants, type XmlElement } from "../../xml/tree.ts";
import { EMBEDDED_WORKBOOK } from "../package/embedded-workbook.ts";
import { readMetafile } from "../package/metafile.ts";
import { type OfficePackage, partKey } from "../package/package.ts";

/**
 * A pasted range of cells brings its whole workbook along, and the document only shows a picture of the range.
 * `holder` is the element that has both the object and that picture.
 */
export async function addEmbeddedWorkbook(
  pkg: OfficePackage,
  part: string,
  holder: XmlElement,
): Promise<void> {
  const all = descendants(holder).map(({ name, attributes }) => ({ name, attributes }));
  const object = all.find(({ name }) => /^(?:OLEObject|objectEmbed|oleObj)$/.test(name))?.attributes;
  const workbook = await pkg.target(part, object?.["r:id"]);
  if (!workbook || !/excel|calc|\.xls/i.test(`${object?.ProgID ?? object?.progId} ${workbook}`)) return;
  const picture = all.find(({ name }) => name === "imagedata" || name === "blip")?.attributes;
  const entry = pkg.entry((await pkg.target(part, picture?.["r:embed"] ?? picture?.["r:id"])) ?? "");
  const shown = await pkg.attempt(
    "the picture of an embedded workbook",
    () => entry && readMetafile(entry.read())?.text,
  );
  pkg.hiddenInParts.set(partKey(workbook), [{ ...EMBEDDED_WORKBOOK, shown }]);
}
