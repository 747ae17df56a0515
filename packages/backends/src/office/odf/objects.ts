// An OpenDocument file keeps each embedded document as a folder of parts, with a picture of it beside.
import { zipSync } from "fflate";
import { asBuffer } from "../../bytes/buffer.ts";
import { childrenOf, type XmlElement } from "../../xml/tree.ts";
import { EMBEDDED_WORKBOOK } from "../package/embedded-workbook.ts";
import { readMetafile } from "../package/metafile.ts";
import type { OfficePackage } from "../package/package.ts";

const DOCUMENT = /opendocument\.(?:text|spreadsheet|presentation|graphics)/;

/** Makes a file of each embedded document, so that it is audited like any other. Charts are left to be searched. */
export async function readObjects(pkg: OfficePackage, manifest: XmlElement | undefined): Promise<void> {
  for (const { attributes } of childrenOf(manifest)) {
    const { "full-path": folder = "", "media-type": type = "" } = attributes;
    if (!/^[^/]+\/$/.test(folder) || !DOCUMENT.test(type)) continue;
    const location = pkg.nextLocation("embedded object");
    const preview = pkg.entry(`ObjectReplacements/${folder.slice(0, -1)}`);
    const shown = await pkg.attempt(location, () => preview && readMetafile(preview.read())?.text);
    const parts = pkg.unclaimed().filter(({ name }) => name.startsWith(folder));
    for (const part of parts) pkg.claim(part);
    const read = async (): Promise<Uint8Array> => {
      const entries = parts.map((part) => [part.name.slice(folder.length), part.read()]);
      return asBuffer(zipSync({ mimetype: Buffer.from(type), ...Object.fromEntries(entries) }, { level: 0 }));
    };
    const hidden = type.includes("spreadsheet") ? [{ ...EMBEDDED_WORKBOOK, shown }] : [];
    pkg.attachments.push({ location, kind: "document", hidden, read });
  }
}
