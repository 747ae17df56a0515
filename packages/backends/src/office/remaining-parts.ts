// Accounts for every part that no reader claimed: it is searched, audited as a file, structure, or unread.
import type { ZipEntry } from "../archive/zip.ts";
import { decodeText, plainText } from "../bytes/plain-text.ts";
import { childrenOf, textOf } from "../xml/tree.ts";
import { readChart } from "./ooxml/charts.ts";
import { addPictures } from "./ooxml/pictures.ts";
import { readMetafile } from "./package/metafile.ts";
import { type OfficePackage, partKey } from "./package/package.ts";
import { addStoredText } from "./package/stored-text.ts";

/** Parts that say how things look, or how the package is put together. */
const STRUCTURE = [
  /^(?:\[content_types\]\.xml|mimetype|layout-cache|meta-inf\/manifest\.xml|configurations2\/.*)$/,
  /\/(?:styles|styleswitheffects|fonttable|websettings|tablestyles|viewprops|presprops|calcchain)\d*\.xml$/,
  /\/theme\/[^/]*\.xml$|\/(?:charts|diagrams)\/(?:colors|style|quickstyle|layout)\d*\.xml$/,
  /(?:^|\/)fonts\/[^/]*\.(?:odttf|fntdata|ttf|otf)$|\/printersettings\d*\.bin$|^customxml\/itemprops\d*\.xml$/,
];
const PROPERTIES = /^(?:docprops\/[^/]*|meta)\.xml$/;
const PICTURE = /(?:^|\/)(?:media|pictures|thumbnails|objectreplacements)\/|^docprops\/thumbnail/;
const THUMBNAIL = /^(?:docprops|thumbnails)\//;
/** In characters. In a file with less text, the large pictures are the document, as when screenshots were pasted in. */
const SOME_TEXT = 100;
/** In pixels. A picture with no more than this is a logo or an icon, however little text stands beside it. */
const LOGO_PIXELS = 250_000;
const RELATIONSHIPS = /^(.*?)_rels\/([^/]*)\.rels$/;
const INFO: Record<string, string | undefined> = {
  title: "Title",
  subject: "Subject",
  creator: "Author",
  keywords: "Keywords",
};

const isXml = (entry: ZipEntry, head: Buffer): boolean =>
  /\.(?:xml|rdf|svg)$/i.test(entry.name) && decodeText(head).trimStart().startsWith("<");

async function readXmlPart(pkg: OfficePackage, entry: ZipEntry): Promise<void> {
  const key = partKey(entry.name);
  const isCustom = key.startsWith("customxml/");
  const isProperties = PROPERTIES.test(key);
  const location = isProperties
    ? "the properties"
    : pkg.nextLocation(isCustom ? "custom XML part" : "XML part");
  const root = await pkg.xml(entry, location);
  if (!root) return;
  if (root.name === "chartSpace") return readChart(pkg, entry.name, root);
  // SharePoint leaves the schema of its library's columns, which has no values.
  const isSchema = root.name === "contentTypeSchema";
  addStoredText(
    pkg,
    root,
    { location, kind: isProperties || isCustom ? "metadata" : "other" },
    isCustom && !isSchema,
  );
  await addPictures(pkg, entry.name, root);
  if (!isProperties) return;
  for (const property of childrenOf(childrenOf(root, "meta")[0] ?? root))
    if (Object.hasOwn(INFO, property.name)) pkg.metadata[INFO[property.name] ?? ""] = textOf(property);
}

async function isLogoSized(entry: ZipEntry): Promise<boolean> {
  const { default: sharp } = await import("sharp");
  try {
    const { width, height } = await sharp(entry.read(), { limitInputPixels: false }).metadata();
    return width * height <= LOGO_PIXELS;
  } catch {
    // A picture that cannot be decoded is reported when it is audited.
    return false;
  }
}

async function readOtherPart(
  pkg: OfficePackage,
  entry: ZipEntry,
  location: string,
  picture: boolean,
  textLength: number,
): Promise<void> {
  const key = partKey(entry.name);
  if (pkg.options.recognizes?.(entry.head())) {
    const hidden = [...pkg.pictures.hiddenIn(entry), ...(pkg.hiddenInParts.get(key) ?? [])];
    const thumbnail = picture && THUMBNAIL.test(key);
    const isIllustration =
      picture && (thumbnail || textLength >= SOME_TEXT || (textLength > 0 && (await isLogoSized(entry))));
    pkg.attachments.push({
      location,
      kind: "document",
      picture: isIllustration,
      thumbnail,
      hidden,
      read: async () => entry.read(),
    });
    return;
  }
  const bytes = entry.read();
  // Office overwrites the parts that it has dropped.
  if (bytes.every((byte) => byte === 0 || byte === 0xff)) return;
  const metafile = readMetafile(bytes);
  const text = metafile?.text ?? plainText(bytes);
  if (text) pkg.add({ location, kind: "attachment", text });
  // A user who is sent to "picture 3" would look for it in the document.
  const place = picture && THUMBNAIL.test(key) ? "the file's thumbnail" : location;
  if (text === undefined || metafile?.hasBitmap)
    pkg.unread.push({ code: picture ? "unread-picture" : "unread-part", location: place });
}

export async function readRemainingParts(pkg: OfficePackage): Promise<void> {
  for (const entry of pkg.unclaimed()) {
    const [, folder, name] = RELATIONSHIPS.exec(entry.name) ?? [];
    if (name !== undefined) await pkg.relationships(folder + name);
    else if (STRUCTURE.some((pattern) => pattern.test(partKey(entry.name)))) pkg.claim(entry);
  }
  // XML comes first, since it says how the pictures and embedded files are shown.
  for (const entry of pkg.unclaimed()) {
    const head = await pkg.attempt("a part of the file", () => entry.head());
    if (!head) pkg.claim(entry);
    else if (isXml(entry, head)) await readXmlPart(pkg, entry);
  }
  const textLength = pkg.texts.reduce((sum, { text, visible }) => sum + (visible ? text.length : 0), 0);
  for (const entry of pkg.unclaimed()) {
    const key = partKey(entry.name);
    const picture = PICTURE.test(key);
    const noun = picture ? "picture" : key.includes("vbaproject") ? "macro project" : "embedded file";
    const location = pkg.nextLocation(noun);
    await pkg.attempt(location, () => readOtherPart(pkg, entry, location, picture, textLength));
  }
}
