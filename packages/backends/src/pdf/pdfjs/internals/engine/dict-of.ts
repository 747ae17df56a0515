import { parser } from "./engine.ts";
import type { Dict, XRef } from "./parser-types.ts";

export function dictOf(xref: XRef, entries: Record<string, unknown>): Dict {
  const dict = new parser.Dict(xref);
  for (const [key, value] of Object.entries(entries)) dict.set(key, value);
  return dict;
}
