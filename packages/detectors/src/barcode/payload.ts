import { foldText } from "@redact-audit/analysis/plugin";
import { findDisclosures, vocabularyOf } from "../search/disclosures.ts";

const WEB_ADDRESS = /^https?:\/\/[^/?#]*([^?#]*)(.*)$/is;
/** A driver's license starts each field with a three-letter code, and no space. */
const LICENSE = /^@.{1,4}(?:ANSI |AAMVA)/s;
const LICENSE_FIELD = /(?<=^|DL|ID)[DZ][A-Z]{2}/gm;
/** A record may keep the parts of a name in separate fields. */
const BETWEEN_FIELDS = /[\s|;^<]+|[/,](?=\p{L})/gu;
/** A session key or the like in an address: letters and digits mixed. */
const RANDOM_KEY = /(?=[\w-]{0,64}\d[a-z]+\d)[a-z\d-]{8,}/gi;
/** A number is on the page when this share of its runs of digits are. OCR gets some digits wrong. */
const MOSTLY = 0.5;
const RUN = 4;
/** This many words that the page lacks are a sentence or a record. */
const MANY_WORDS = 6;

function decodeEscapes(text: string): string {
  const decoder = new TextDecoder();
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) =>
    decoder.decode(Uint8Array.from(run.slice(1).split("%"), (byte) => Number.parseInt(byte, 16))),
  );
}

/** What a code holds, as words: with an address's escapes undone, and with fields apart. */
export function readable(payload: string): string {
  const text = LICENSE.test(payload) ? payload.replace(LICENSE_FIELD, " ") : payload;
  const spaced = text.replace(/[^\P{Cc}\n]/gu, "\n");
  return WEB_ADDRESS.test(text) ? decodeEscapes(spaced.replaceAll("+", " ")) : spaced;
}

function isPrinted(number: string, pageText: string): boolean {
  const [digits, page] = [foldText(number), foldText(pageText)];
  const runs = Array.from({ length: Math.max(1, digits.length - RUN + 1) }, (_, at) =>
    digits.slice(at, at + RUN),
  );
  return runs.filter((run) => page.includes(run)).length >= MOSTLY * runs.length;
}

/** Whether a code has a name, a number or a record that the page does not show. A web site's name is none. */
export function saysMore(text: string, pageText: string): boolean {
  const [, path, query] = WEB_ADDRESS.exec(text) ?? [];
  const content =
    path === undefined ? text.replace(BETWEEN_FIELDS, " ") : `${path} ${query}`.replace(RANDOM_KEY, " ");
  const { name, number, count } = findDisclosures(content, vocabularyOf(pageText));
  const isRecord = path === undefined && count >= MANY_WORDS;
  return !!name || isRecord || (!!number && !isPrinted(number, pageText));
}
