import type { FileEdit } from "@redact-audit/core/mend/edits";
import { sha256Of } from "@redact-audit/core/model/sha256";
import type { PDFDocument, PDFObject } from "mupdf";
import { bytesOf, entriesOf, valuesOf } from "./objects.ts";
import type { Reached } from "./reach.ts";

/** Puts mended copies in the place of attachments, or drops them. */
export function replaceAttachments(all: readonly Reached[], copies: FileEdit["attachments"]): void {
  for (const { object: specification } of all) {
    for (const stream of valuesOf(specification.get("EF")).filter((value) => value.isStream())) {
      const digest = sha256Of(bytesOf(stream));
      if (!copies.has(digest)) continue;
      const copy = copies.get(digest);
      stream.writeStream(copy ?? "");
      // They give the size and the checksum of the original.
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

/** Viewers search a name tree by halves, so it is put in order again once a name has changed or gone. */
export function sortNames(document: PDFDocument): void {
  const trees = document.getTrailer().get("Root", "Names");
  for (const [name, tree] of entriesOf(trees)) {
    const leaves = leavesOf(tree, new Set())
      .filter(([, value]) => name !== "EmbeddedFiles" || !value.get("EF").isNull())
      .sort(([a], [b]) => Buffer.compare(a.asByteString(), b.asByteString()));
    trees.put(name, document.addObject({ Names: leaves.flat() }));
  }
}
