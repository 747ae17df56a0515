// What a client may choose in place of a config: a preset, terms, OCR, and the findings that it accepts.
import type { Corpus } from "@redact-audit/runtime/config/corpus";
import { parseTermList } from "@redact-audit/runtime/terms/term-list";
import { z } from "zod";
import { HttpError } from "../http/http-error.ts";
import { parsedField, type Services } from "./route.ts";

/** What findings call the client's list. */
const TERM_LIST = "your list";

const reasons = z.record(z.string().regex(/^[0-9a-f]{32}$/), z.string());

export const choiceFields = {
  preset: z.string().optional().describe("The name of a preset, to use in place of the server's."),
  terms: z.string().optional().describe("Names or words that must not appear, one per line."),
  ocr: z.stringbool().optional().describe("true reads scans and pictures with OCR."),
  learned: z
    .string()
    .optional()
    .describe("What the learn route returned for the files of the release, one per line."),
  accepted: parsedField(
    (text) => reasons.parse(JSON.parse(text)),
    "Give a JSON object whose keys are fingerprints and whose values are reasons",
  )
    .optional()
    .describe("The findings to leave in: a JSON object with the reason for each, by its fingerprint."),
};

/** The server's settings, with the client's preset, terms and OCR. Its terms add to the server's. */
export async function corpusFor(
  services: Pick<Services, "corpus" | "presets" | "sealer">,
  { preset, terms, ocr, learned }: { preset?: string; terms?: string; ocr?: boolean; learned?: string },
): Promise<Corpus> {
  const corpus = preset === undefined ? services.corpus : services.presets.get(preset);
  if (!corpus) throw new HttpError(400, `preset: Choose one of ${[...services.presets.keys()].join(", ")}.`);
  const { settings } = corpus;
  const knowledge = learned?.match(/\S+/g)?.map((sealed) => services.sealer.open(sealed));
  if (terms === undefined && !knowledge && (ocr ?? settings.ocr) === settings.ocr) return corpus;
  const lists = terms ? [{ name: TERM_LIST, ...(await parseTermList(terms.split(/\r\n?|\n/))) }] : [];
  return {
    ...corpus,
    settings: { ...settings, knowledge, ocr: ocr ?? settings.ocr, terms: [...settings.terms, ...lists] },
  };
}
