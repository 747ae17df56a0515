import { sha256Of } from "@redact-audit/core/model/sha256";
import type { Attachment, DocumentText, Remnant } from "@redact-audit/core/model/stores";
import { foldText } from "@redact-audit/core/text/fold";
import { plainText } from "../plain-text.ts";
import { sniff } from "../sniff.ts";
import type { Inventory } from "./inventory.ts";
import { isStream, withReference } from "./objects.ts";
import { type Version, within } from "./version.ts";

/** What all of a file's versions hold. The present comes first, and a leftover counts only if it adds to it. */
export class Holdings {
  readonly texts: DocumentText[] = [];
  readonly attachments: Attachment[] = [];
  readonly remnants: Remnant[] = [];
  readonly problems = new Set<string>();
  readonly #knownTexts = new Set<string>();
  readonly #listed = new Set<string>();
  readonly #knownFiles = new Set<string>();

  /** Takes over what has been gathered of a version since the last time. */
  take(inventory: Inventory, version: Version, former: boolean): void {
    this.#takeFiles(inventory, version, former);
    const onPages = inventory.onPages.splice(0);
    if (former)
      for (const text of [...onPages, ...inventory.texts.splice(0)]) this.#takeFormer(text, version);
    else {
      for (const { text, location } of onPages) {
        this.#knownTexts.add(text);
        // A comment's rich text mostly says the same as its plain text.
        this.#listed.add(`${location} ${foldText(text)}`);
      }
      for (const text of inventory.texts.splice(0)) this.#takePresent(text);
    }
    for (const problem of inventory.problems) {
      // A flaw that the file has had all along is told once.
      if (!this.problems.has(problem))
        this.problems.add(version.name ? `In ${version.name}: ${problem}` : problem);
    }
    inventory.problems.clear();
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
      const digest = sha256Of(bytes);
      if (bytes.length === 0 || (former && this.#knownFiles.has(digest))) continue;
      this.#knownFiles.add(digest);
      const isDocument = sniff(bytes) !== undefined;
      const text = isDocument ? undefined : plainText(bytes);
      if (text) inventory.add({ location, kind: "attachment" }, text);
      this.attachments.push({
        location: within(version, location),
        kind: isDocument ? "document" : text === undefined ? "other" : "text",
        read: () => version.readStream(number),
      });
    }
    inventory.files.clear();
  }
}
