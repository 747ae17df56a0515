import type { Document } from "@redact-audit/analysis/plugin";
import { wordsIn } from "../search/tokens.ts";
import { runsIn } from "./align.ts";
import { readSheets } from "./sheets.ts";

/** OCR takes seconds, and the first pages of a scan are enough to recognize it. */
const MOST_OCR_PAGES = 3;
/** A longer document is sampled, by keeping its lowest hashes. */
const MOST_HASHES = 4000;

/** The hashes of a document's runs of words, from the lowest. They are guessable, so they must stay in memory. */
export interface Sketch {
  hashes: Uint32Array;
  /** Every run with a hash up to this is among them. */
  upTo: number;
}

/** FNV-1a. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}

/** What a copy and its original are paired by when their names differ. */
export async function sketchOf(document: Document, isCopy: boolean): Promise<Sketch> {
  const sheets = await readSheets(document, { isCopy, mostOcrPages: MOST_OCR_PAGES });
  const runs = runsIn(wordsIn(sheets.flatMap(({ words }) => words)));
  const all = Uint32Array.from(new Set(Array.from(runs.keys(), hashOf))).sort();
  return {
    hashes: all.slice(0, MOST_HASHES),
    upTo: all.length > MOST_HASHES ? all[MOST_HASHES - 1] : Infinity,
  };
}
