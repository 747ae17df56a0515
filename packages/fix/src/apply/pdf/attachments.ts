import { sha256Of } from "@redact-audit/backends/bytes/sha256";
import type { PDFDocument, PDFObject } from "mupdf";
import type { FileEdit } from "../../model/edits.ts";
import { bytesOf, entriesOf, valuesOf } from "./objects.ts";
import type { Reachable } from "./reachable.ts";

/** Replaces attachments with their fixed copies, or deletes them. */
export function replaceAttachments(all: readonly Reachable[], copies: FileEdit["attachments"]): void {
  for (const { object: specification } of all) {
    for (const stream of valuesOf(specification.get("EF")).filter((value) => value.isStream())) {
      const digest = sha256Of(bytesOf(stream));
      if (!copies.has(digest)) continue;
      const copy = copies.get(digest);
      stream.writeStream(copy ?? "");
      // These give the size and checksum of the original.
      stream.delete("Params");
      if (!copy) specification.delete("EF");
    }
  }
}

function leavesOf(node: PDFObject, seen: Set<number>): [key: PDFObject, value: PDFObject][] {
  if (node.isIndirect() && seen.has(node.asIndirect())) return [];
  seen.add(node.asIndirect());
  const items = valuesOf(node.get("Names"));
  const own = items.flatMap((key, at): [PDFObject, PDFObject][] =>
    at % 2 === 0 && items[at + 1] ? [[key, items[at + 1]]] : [],
  );
  return [...own, ...valuesOf(node.get("Kids")).flatMap((kid) => leavesOf(kid, seen))];
}

/** Viewers use binary search on a name tree, so it must be sorted again after a name changes. */
export function sortNames(document: PDFDocument): void {
  const trees = document.getTrailer().get("Root", "Names");
  for (const [name, tree] of entriesOf(trees)) {
    const leaves = leavesOf(tree, new Set())
      .filter(([, value]) => name !== "EmbeddedFiles" || !value.get("EF").isNull())
      .sort(([a], [b]) => Buffer.compare(a.asByteString(), b.asByteString()));
    trees.put(name, document.addObject({ Names: leaves.flat() }));
  }
}
