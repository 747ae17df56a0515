import { signal } from "@preact/signals";
import type { ChosenFile } from "../../release/documents.ts";
import type { Fields } from "../io/api.ts";
import { SERVER } from "../io/server-facts.ts";
import { load, store } from "../io/storage.ts";
import { learnedField } from "./lessons.ts";

/** What the files are checked for. */
export interface Setup {
  /** Empty for the server's own. */
  preset: string;
  /** Names that must not appear, one to a line. */
  terms: string;
  ocr: boolean;
  originals: readonly ChosenFile[];
}

const stored = load("setup");

export const setup = signal<Setup>({
  preset: SERVER.presets.find((name) => name === stored.preset) ?? "",
  terms: "",
  originals: [],
  ocr: stored.ocr !== false,
});

/** The names are secrets, so they are not remembered. */
export function changeSetup(next: Setup): void {
  setup.value = next;
  store("setup", { preset: next.preset, ocr: next.ocr });
}

export const linesOf = (text: string): string[] => text.split("\n").flatMap((line) => line.trim() || []);

/** `path` is that of the file that the request is about, if it is about one. */
export function setupFields(path?: string): Fields {
  const { preset, terms, ocr } = setup.value;
  return { preset, terms: terms.trim() && terms, ocr, path, learned: learnedField(path) };
}
