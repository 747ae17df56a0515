import type { Remnant } from "@redact-audit/core/model/backend";
import { type Problem, prefixed } from "@redact-audit/core/model/finding";
import type { Attachment, DocumentText, SubsetFont, UnreadPart } from "@redact-audit/core/model/stores";
import { foldText } from "@redact-audit/core/text/fold";
import { asBuffer } from "../../bytes/buffer.ts";
import type { LocatedBytes } from "../../bytes/parts.ts";
import { plainText } from "../../bytes/plain-text.ts";
import { sha256Of } from "../../bytes/sha256.ts";
import { sizeOfPicture } from "../../image/parts/index.ts";
import { PreviewReader } from "../../image/previews.ts";
import { charactersOf } from "../syntax/to-unicode.ts";
import type { Inventory } from "./inventory.ts";
import { isStream, withReference } from "./object-model.ts";
import { type Version, within } from "./version.ts";

/** What all of a file's versions store. The current one comes first, and a leftover counts only if it is new. */
export class StoredContent {
  readonly texts: DocumentText[] = [];
  readonly attachments: Attachment[] = [];
  readonly remnants: Remnant[] = [];
  readonly subsetFonts: SubsetFont[] = [];
  readonly unread: UnreadPart[] = [];
  readonly problems: Problem[] = [];
  readonly #knownTexts = new Set<string>();
  readonly #listed = new Set<string>();
  readonly #knownUnread = new Set<string>();
  readonly #knownFiles = new Set<string>();

  /** Collects what has been found in a version since the last call. */
  take(inventory: Inventory, version: Version, former: boolean): void {
    this.#takeFiles(inventory, version, former);
    this.#takeParts(inventory, version, former);
    this.#takeFonts(inventory, version, former);
    const onPages = inventory.onPages.splice(0);
    const texts = inventory.parts.texts.splice(0);
    if (former) for (const text of [...onPages, ...texts]) this.#takeFormer(text, version);
    else {
      for (const { text, location } of onPages) {
        this.#knownTexts.add(text);
        // A comment's rich text mostly says the same as its plain text.
        this.#listed.add(`${location} ${foldText(text)}`);
      }
      for (const text of texts) this.#takePresent(text);
    }
    // Many names have been listed already, as a destination's or an Info entry's.
    for (const [text, location] of inventory.names) {
      if (former) this.#takeFormer({ location, text, kind: "other" }, version);
      else if (!this.#knownTexts.has(text)) this.#takePresent({ location, text, kind: "other" });
    }
    inventory.names.clear();
    this.takeProblems(inventory, version, former);
  }

  takeProblems(inventory: Inventory, { name }: Version, former: boolean): void {
    for (const problem of inventory.problems.splice(0)) {
      // Damage that the current version also has is reported once.
      if (!this.#hasProblem(problem)) this.addProblem(prefixed(name && `In ${name}: `, problem), former);
    }
  }

  addProblem(problem: Problem, former: boolean): void {
    if (!this.#hasProblem(problem)) this.problems.push({ ...problem, ...(former && { former }) });
  }

  #hasProblem({ reason }: Problem): boolean {
    return this.problems.some((known) => known.reason === reason);
  }

  #takePresent(entry: DocumentText): void {
    const isRich = entry.kind === "comment" || entry.kind === "value";
    const key = `${entry.location} ${isRich ? foldText(entry.text) : entry.text}${entry.vacant ? " vacant" : ""}`;
    if (!this.#listed.has(key)) this.texts.push(entry);
    this.#listed.add(key);
    this.#knownTexts.add(entry.text);
  }

  #takeFormer({ page: _page, ...entry }: DocumentText, version: Version): void {
    if (this.#knownTexts.has(entry.text)) return;
    this.#knownTexts.add(entry.text);
    this.texts.push({ ...entry, location: within(version, entry.location), former: true });
  }

  #takeFiles(inventory: Inventory, version: Version, former: boolean): void {
    let count = 0;
    for (const number of inventory.files) {
      if (!number || !withReference(inventory.document, number, isStream)) continue;
      const location = former ? `the attachment in object ${number}` : `attachment ${++count}`;
      const bytes = withReference(inventory.document, number, (stream) => inventory.read(stream, location));
      this.#takeFile(inventory, { location, bytes }, version, former, () => version.readStream(number));
    }
    inventory.files.clear();
    for (const file of inventory.parts.files.splice(0)) {
      const location = file.location.replace(/^(?=(?:unreferenced )?object \d+$)/, "the file in ");
      this.#takeFile(inventory, { ...file, location }, version, former, async () => file.bytes);
    }
  }

  #takeFile(
    { parts }: Inventory,
    { location, bytes }: LocatedBytes,
    version: Version,
    former: boolean,
    read: Attachment["read"],
  ): void {
    const digest = sha256Of(bytes);
    if (bytes.length === 0 || (former && this.#knownFiles.has(digest))) return;
    this.#knownFiles.add(digest);
    const isDocument = parts.options.recognizes?.(bytes);
    const text = isDocument ? undefined : plainText(bytes);
    if (text) parts.addText({ location, kind: "attachment" }, text);
    this.attachments.push({
      location: within(version, location),
      kind: isDocument ? "document" : text === undefined ? "other" : "text",
      ...(former && { former }),
      read,
    });
  }

  /** An earlier revision's text is compared as pages, which says more than its fonts can. */
  #takeFonts({ subsetFonts }: Inventory, version: Version, former: boolean): void {
    for (const { name, owner, map } of version.name ? [] : subsetFonts.splice(0)) {
      this.subsetFonts.push({
        name,
        location: `the font in object ${owner}`,
        ...(former && { former }),
        characters: () =>
          version.readStream(map).then(
            (bytes) => charactersOf(asBuffer(bytes).toString("latin1")),
            // A map that cannot be decoded spells nothing.
            () => [],
          ),
      });
    }
  }

  #takeParts({ parts }: Inventory, version: Version, former: boolean): void {
    const reader = new PreviewReader(parts.options.limits, this.unread);
    for (const preview of parts.previews.splice(0)) {
      const digest = `preview ${sha256Of(preview.bytes)} ${preview.shown?.length}`;
      if (this.#knownFiles.has(digest)) continue;
      this.#knownFiles.add(digest);
      const shown = preview.shown && { bytes: preview.shown, size: sizeOfPicture(preview.shown) };
      const located = { ...preview, location: within(version, preview.location) };
      this.remnants.push(...reader.remnantsOf(located, shown, former));
    }
    for (const { code, location } of parts.unread.splice(0)) {
      // Each revision has the same parts again.
      if (this.#knownUnread.has(location)) continue;
      this.#knownUnread.add(location);
      this.unread.push({ code, location: within(version, location) });
    }
  }
}
