import type { PDFDocument, PDFObject } from "mupdf";
import { flattenMarkup } from "../../markup-texts.ts";
import { decodeAddress, infoLocation, isReadable } from "../../plain-text.ts";
import { type Held, TECHNICAL } from "./held.ts";
import { entriesOf } from "./objects.ts";
import type { Reached } from "./reach.ts";

/** Entries whose value names a destination, an attachment or a field. */
const NAMING = new Set(["Names", "Dest", "D", "T"]);

function inString(document: PDFDocument, holder: PDFObject, slot: string | number, key: string): Held {
  const written = holder.get(slot).asString();
  const isRich = key === "RC" || key === "RV";
  const text = isRich ? flattenMarkup(written) : key === "URI" ? decodeAddress(written) : written;
  const rewrite: Held["rewrite"] = (change) => {
    // Rich text has its plain twin, and an /ActualText would be copied in place of the page's words.
    if (isRich || key === "ActualText") holder.delete(slot);
    else holder.put(slot, document.newString(key === "URI" ? encodeURI(change(text)) : change(text)));
  };
  return { kind: "text", text, isName: NAMING.has(key), rewrite };
}

/** The strings of a dictionary or an array, and the names in it that an author chose. */
export function* inEntries(document: PDFDocument, { object, key: outer }: Reached): Generator<Held> {
  for (const [slot, value] of entriesOf(object)) {
    const key = typeof slot === "string" ? slot : outer;
    if (value.isString() && !TECHNICAL.has(key) && isReadable(value.asString()))
      yield inString(document, object, slot, key);
    if (typeof slot !== "string") continue;
    if (outer === "Info" && !infoLocation(key, 0).endsWith(key)) {
      yield { kind: "text", text: `${key}\n${value.asName()}`, rewrite: () => object.delete(key) };
    } else if (outer === "Dests" && key !== "Names" && key !== "Kids" && key !== "Limits") {
      const rewrite: Held["rewrite"] = (change) => {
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
