import { flattenMarkup } from "@redact-audit/backends/bytes/markup-texts";
import { decodeAddress, infoLocation, isReadable } from "@redact-audit/backends/bytes/plain-text";
import type { PDFDocument, PDFObject } from "mupdf";
import { entriesOf } from "./objects.ts";
import type { Reachable } from "./reachable.ts";
import { type StoredText, TECHNICAL } from "./stored-text.ts";

/** Entries whose value names a destination, an attachment or a field. */
const NAMING = new Set(["Names", "Dest", "D", "T"]);

function inString(document: PDFDocument, holder: PDFObject, slot: string | number, key: string): StoredText {
  const written = holder.get(slot).asString();
  const isRich = key === "RC" || key === "RV";
  const text = isRich ? flattenMarkup(written) : key === "URI" ? decodeAddress(written) : written;
  const rewrite: StoredText["rewrite"] = (change) => {
    // Rich text also has a plain version, and an /ActualText would be copied instead of the page's text.
    if (isRich || key === "ActualText") holder.delete(slot);
    else holder.put(slot, document.newString(key === "URI" ? encodeURI(change(text)) : change(text)));
  };
  return { kind: "text", text, isName: NAMING.has(key), rewrite };
}

/** The strings of a dictionary or an array, and the names in it that an author chose. */
export function* inEntries(document: PDFDocument, { object, key: outer }: Reachable): Generator<StoredText> {
  for (const [slot, value] of entriesOf(object)) {
    const key = typeof slot === "string" ? slot : outer;
    if (value.isString() && !TECHNICAL.has(key) && isReadable(value.asString()))
      yield inString(document, object, slot, key);
    if (typeof slot !== "string") continue;
    if (outer === "Info" && !infoLocation(key, 0).endsWith(key)) {
      yield { kind: "text", text: `${key}\n${value.asName()}`, rewrite: () => object.delete(key) };
    } else if (outer === "Dests" && key !== "Names" && key !== "Kids" && key !== "Limits") {
      const rewrite: StoredText["rewrite"] = (change) => {
        object.delete(key);
        object.put(change(key), value);
      };
      yield { kind: "text", text: key, isName: true, rewrite };
    } else if (value.isName() && (key === "Dest" || key === "D")) {
      const text = value.asName();
      yield {
        kind: "text",
        text,
        isName: true,
        rewrite: (change) => object.put(key, document.newName(change(text))),
      };
    }
  }
}
