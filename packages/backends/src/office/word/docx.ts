import { child, childrenOf, descendants, type XmlElement } from "../../xml/tree.ts";
import { addEmbeddedWorkbook } from "../ooxml/embedded-objects.ts";
import { addPicture, isPicture } from "../ooxml/pictures.ts";
import { readTheme } from "../ooxml/theme.ts";
import type { OfficePackage } from "../package/package.ts";
import { addStoredText, StoredAttributes } from "../package/stored-text.ts";
import { Backdrops } from "../text/floating-shapes.ts";
import { Flow } from "../text/flow.ts";
import type { Hiding } from "../text/hiding.ts";
import { ContentReader, type WordFile } from "./content.ts";
import { isOn, WordStyles } from "./styles.ts";

/** Reads one part, a block at a time, and keeps only the few elements that are needed afterwards. */
class PartReader {
  readonly sections: XmlElement[] = [];
  readonly #stored = new StoredAttributes();
  readonly #embedded: XmlElement[] = [];
  readonly #file: WordFile;

  constructor(file: WordFile) {
    this.#file = file;
  }

  read(block: XmlElement, flow: Flow, hiding?: Hiding): void {
    const reader = new ContentReader(this.#file, flow, this.#stored);
    for (const content of reader.contents(block, { look: this.#file.styles.base, hiding })) flow.add(content);
    this.#stored.take(block);
    for (const element of [block, ...descendants(block)]) {
      if (element.name === "sectPr") this.sections.push(element);
      else if (element.name === "object" || isPicture(element)) this.#embedded.push(element);
    }
  }

  async finish(pkg: OfficePackage, part: string, location: string): Promise<void> {
    this.#stored.addTo(pkg, location, await pkg.relationships(part));
    for (const element of this.#embedded)
      await (isPicture(element) ? addPicture : addEmbeddedWorkbook)(pkg, part, element);
  }
}

/** The ids of the headers and footers that some page shows. A section without its own has those of the one before. */
function headersInUse(sections: readonly XmlElement[], hasEvenPages: boolean): Set<string | undefined> {
  const current = new Map<string, XmlElement>();
  const used = new Set<string | undefined>();
  for (const section of sections) {
    for (const reference of childrenOf(section).filter(({ name }) => name.endsWith("Reference")))
      current.set(`${reference.name} ${reference.attributes.type}`, reference);
    for (const { attributes } of current.values()) {
      const isOff =
        attributes.type === "first"
          ? !isOn(child(section, "titlePg"))
          : attributes.type === "even" && !hasEvenPages;
      if (!isOff) used.add(attributes["r:id"]);
    }
  }
  return used;
}

async function relatedXml(pkg: OfficePackage, main: string, type: string): Promise<XmlElement | undefined> {
  const [part] = await pkg.related(main, type);
  return part ? pkg.xml(part, `the ${type}`) : undefined;
}

/** Reads the parts beside the body: headers, footers, footnotes, endnotes and comments. */
async function readOtherFlows(
  pkg: OfficePackage,
  main: string,
  file: WordFile,
  shown: Set<string | undefined>,
  backdrops: Backdrops,
) {
  const flows: Flow[] = [];
  for (const { id, type, target, external } of await pkg.relationships(main)) {
    const isHeader = type === "header" || type === "footer";
    if (external || pkg.isClaimed(target) || !(isHeader || /^(?:footnotes|endnotes|comments)$/.test(type)))
      continue;
    const location = isHeader ? pkg.nextLocation(type) : `the ${type}`;
    const root = await pkg.xml(target, location);
    const reader = new PartReader(file);
    // A note with a type is the line that separates the notes from the text.
    const members = isHeader
      ? [root]
      : childrenOf(root).filter(({ attributes }) => (attributes.type ?? "normal") === "normal");
    for (const member of members) {
      if (!member) continue;
      const flow = new Flow(backdrops, isHeader ? location : pkg.nextLocation(type.slice(0, -1)), isHeader);
      const isUsed = isHeader ? shown.has(id) : file.notesInUse.has(`${member.name} ${member.attributes.id}`);
      const unused = isHeader ? "unusedHeader" : "unusedNote";
      reader.read(member, flow, type === "comments" ? "comment" : isUsed ? undefined : unused);
      flows.push(flow);
    }
    await reader.finish(pkg, target, location);
  }
  return flows;
}

export async function readDocx(pkg: OfficePackage): Promise<void> {
  const [main] = await pkg.related("", "officeDocument");
  const styles = new WordStyles(await relatedXml(pkg, main, "styles"), await readTheme(pkg, main));
  const file: WordFile = { styles, notesInUse: new Set(), nextTextBox: () => pkg.nextLocation("text box") };
  const settings = await relatedXml(pkg, main, "settings");
  const backdrops = new Backdrops();
  const body = new Flow(backdrops);
  const reader = new PartReader(file);
  await pkg.xml(main, "the document's text", (element, ancestors) => {
    const { color, themeColor, themeTint, themeShade } = element.attributes;
    if (
      element.name === "background" &&
      ancestors.length === 1 &&
      isOn(child(settings, "displayBackgroundShape"))
    )
      file.page =
        descendants(element, "fill").length > 0
          ? "unknown"
          : styles.color(color, themeColor, themeTint, themeShade);
    if (ancestors.length !== 2) return false;
    reader.read(element, body);
    return true;
  });
  await reader.finish(pkg, main, "the document");
  const shown = headersInUse(reader.sections, isOn(child(settings, "evenAndOddHeaders")));
  for (const flow of [body, ...(await readOtherFlows(pkg, main, file, shown, backdrops))]) flow.addTo(pkg);
  if (settings) addStoredText(pkg, settings, { location: "the settings", kind: "other" });
}
