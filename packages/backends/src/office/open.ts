import type { OpenOptions } from "@redact-audit/core/model/backend";
import { distinctProblems } from "@redact-audit/core/model/finding";
import type { FormatDocument } from "@redact-audit/core/model/format";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { openArchive } from "../archive/document.ts";
import { openZip } from "../archive/zip.ts";
import { childrenOf, descendants, type XmlElement } from "../xml/tree.ts";
import { PACKAGE_KINDS } from "./kinds.ts";
import { readObjects } from "./odf/objects.ts";
import { OfficePackage, partKey } from "./package/package.ts";
import { readRemainingParts } from "./remaining-parts.ts";

const CONTENT_TYPES = "[Content_Types].xml";
const MANIFEST = "META-INF/manifest.xml";
const ENCRYPTED = {
  code: "encrypted",
  reason: "The file is encrypted. Save a copy without the password, and audit that.",
};

async function ooxmlType(pkg: OfficePackage): Promise<string | undefined> {
  const [main] = await pkg.related("", "officeDocument");
  if (!main) return undefined;
  const types = childrenOf(await pkg.xml(CONTENT_TYPES, "the list of parts")).map(
    ({ attributes }) => attributes,
  );
  const entry =
    types.find(({ PartName = "" }) => partKey(PartName) === partKey(main)) ??
    types.find(({ Extension }) => partKey(main).endsWith(`.${Extension?.toLowerCase()}`));
  return entry?.ContentType;
}

function openDocumentType(pkg: OfficePackage, manifest: XmlElement | undefined): string | undefined {
  if (descendants(manifest, "encryption-data").length > 0) throw new UnreadableError(ENCRYPTED);
  if (!pkg.entry("content.xml")) return undefined;
  const root = childrenOf(manifest).find(({ attributes }) => attributes["full-path"] === "/");
  return pkg.entry("mimetype")?.head().toString("latin1") ?? root?.attributes["media-type"];
}

/** Opens a ZIP file as the office document that it is, or else as an archive. */
export async function openZipFile(bytes: Uint8Array, options: OpenOptions): Promise<FormatDocument> {
  const zip = await openZip(bytes, options.limits);
  const pkg = new OfficePackage(zip, options);
  const manifest = pkg.entry(MANIFEST) && (await pkg.xml(MANIFEST, "the list of parts"));
  const type = pkg.entry(CONTENT_TYPES) ? await ooxmlType(pkg) : openDocumentType(pkg, manifest);
  const known = PACKAGE_KINDS.find((kind) => kind.type.test(type ?? ""));
  if (!known && !pkg.entry(CONTENT_TYPES) && type === undefined) return openArchive(zip, options);
  if (known?.reader) await (await known.reader())(pkg);
  else
    pkg.problems.push({
      code: "unsupported-format",
      reason:
        "This kind of office file could not be checked for hidden content. Save it as .docx, .xlsx, .pptx or PDF, and audit that.",
    });
  await readObjects(pkg, manifest);
  await readRemainingParts(pkg);
  pkg.add({ location: "the archive's comment", kind: "comment", text: zip.comment });
  if (zip.hasUnlistedData)
    pkg.unread.push({ code: "unlisted-data", location: "data between the file's parts" });
  return {
    kind: known?.kind,
    problems: distinctProblems(pkg.problems),
    metadata: async () => pkg.metadata,
    texts: async () => pkg.texts,
    attachments: async () => pkg.attachments,
    unread: async () => pkg.unread,
  };
}
