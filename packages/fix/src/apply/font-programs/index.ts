import { subsetCff } from "./cff.ts";
import type { Subset } from "./subset.ts";
import { subsetTrueType, tablesOf } from "./truetype.ts";
import { subsetType1 } from "./type1.ts";

/** A font program, with the entries of its stream and the key under which a font descriptor has it. */
export interface Program {
  key: "FontFile" | "FontFile2" | "FontFile3";
  bytes: Buffer;
  entries: Record<string, string | number>;
}

/** How each kind begins, in hex: a version number, "true", "OTTO" or "ttcf", and a PFB segment or "%!". */
const TABLE_BASED = /^(?:00010000|74727565|4f54544f|74746366)/;
const TYPE_1 = /^(?:8001|(?:0[ad]|20)*2521)/;

/** Goes by a program's own bytes, as viewers do. Throws if it is damaged or of an unknown kind. */
export function subsetProgram(data: Buffer, subset: Subset): Program {
  const head = data.toString("hex", 0, 16);
  if (TYPE_1.test(head) && subset.isSimple) {
    const parts = subsetType1(data, subset);
    const entries = Object.fromEntries(parts.map((part, at) => [`Length${at + 1}`, part.length]));
    return { key: "FontFile", bytes: Buffer.concat(parts), entries };
  }
  const tables = TABLE_BASED.test(head) ? tablesOf(data) : undefined;
  if (tables && !tables.has("CFF ")) {
    const bytes = subsetTrueType(tables, subset);
    return { key: "FontFile2", bytes, entries: { Length1: bytes.length } };
  }
  const entries = { Subtype: subset.isSimple ? "Type1C" : "CIDFontType0C" };
  return { key: "FontFile3", bytes: subsetCff(tables?.get("CFF ") ?? data, subset), entries };
}
