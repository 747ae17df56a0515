// How releases cite the ground for a redaction. Only what these patterns match is ever shown as a label.
import { GROUNDS } from "./wording.ts";

const PARTS = String.raw`(?: ?\([a-z\d]{1,3}\))`;
const CODES = [
  // The US FOIA and Privacy Act: (b)(7)(C), 5 U.S.C. § 552(b)(6), (k)(2), b7C, and the FBI's b6 -1,-2.
  String.raw`(?:5 ?u\.?s\.?c\.? ?§* ?)?(?:552a? ?)?(?:\([bjk]\)|(?<![\p{L}\d])b) ?\([1-9]\)(?: ?\((?!b\) ?\(\d)[a-f]\)|[a-f]\b)?`,
  String.raw`\(b\) ?[1-9](?:[a-f]\b| ?\((?!b\) ?\(?\d)[a-f]\))?(?!\d)`,
  String.raw`(?<![\p{L}\d-])b[1-9](?:[a-f]|\([a-f]\))?(?![\p{L}\d]|[./]\d)`,
  String.raw`\b(?:foia )?(?:exemption|ex\.?) ?[1-9](?:[a-f]\b|\([a-f]\))?(?!\d)`,
  // Classified information: 1.4(c), 3.3(b)(1), 25X1.
  String.raw`(?<![\d.])(?:1\.4|3\.3) ?\([a-h]\)(?: ?\([1-9]\))?|\b[25][05]x[1-9]\b`,
  // The states: 7(1)(b) in Illinois, 552.117 in Texas, 87(2)(b) in New York, RCW 42.56.240, § 7927.700.
  String.raw`(?:\b\d+ ilcs \d+\/|(?<![\d.]))(?:7|87|13) ?\([12]\) ?\([a-z]{1,2}(?:-\d+)?\)${PARTS}?`,
  String.raw`(?<![\d.$])(?:552\.1\d{2,3}|119\.071\d?|42\.56\.\d{3}|792\d\.\d{3}|6254)(?![\d,])${PARTS}{0,3}`,
  String.raw`(?:§|\brcw) ?\d{1,4}(?:[.-]\d{1,4}){0,2}${PARTS}{0,3}(?![\d-])`,
  // The UK, Canada and Australia: s. 40(2), s.19(1), s 47F.
  String.raw`(?<![\p{L}.'’])(?:s\.? ?|section )[1-4]\d[a-j]?(?![\p{L}\d]|[.,]\d)${PARTS}{0,3}`,
];
/** These name the law or a request, and no ground. */
const NO_GROUND = /^(?:exempt|foia)$/i;

/** OCR cannot tell the C of b7C from a small one. */
const tidy = (cited: string): string =>
  cited.replace(/\s+/g, " ").replace(/^(b\d)([a-f])$/, (_, code, letter) => code + letter.toUpperCase());

let pattern: RegExp | undefined;

/** Finds exemption codes, and grounds in words such as "attorney-client privilege". */
export function findExemptions(text: string): { start: number; end: number; text: string }[] {
  pattern ??= new RegExp(String.raw`${CODES.join("|")}|\b(?:${GROUNDS})\b`, "gu");
  // Ignoring case makes the pattern several times slower. Only a dotted capital I is longer in lower case.
  return [...text.replaceAll("İ", "I").toLowerCase().matchAll(pattern)]
    .filter(([cited]) => !NO_GROUND.test(cited))
    .map(({ 0: cited, index }) => ({
      start: index,
      end: index + cited.length,
      text: tidy(text.slice(index, index + cited.length)),
    }));
}

/** The exemptions in some texts, each once, as one label. It is empty if they cite none. */
export const exemptionsIn = (...texts: string[]): string =>
  [...new Set(texts.flatMap((text) => findExemptions(text).map((found) => found.text)))].join(", ");

/** Whether a text cites an exemption and says nothing else. An agency may number its reasons: "b6 -1,-2". */
export function isOnlyExemptions(text: string): boolean {
  const found = findExemptions(text);
  const rest = found.reduceRight(
    (left, { start, end }) => `${left.slice(0, start)} ${left.slice(end)}`,
    text,
  );
  return (
    found.length > 0 &&
    !/\p{L}{2}|\d{3}/u.test(rest.replace(/\b(?:and|foia|redacted|withheld|per \w+)\b/gi, ""))
  );
}

/** A FOIA code in a form that has no other meaning. */
export const FOIA_CODE = /\([bB]\) ?\([1-9]\)|\bb(?:[356]|7[A-Fa-f])\b/;

/** A page's redactions cite a few exemptions again and again. A cover letter lists at least this many, each once. */
const FEWEST_IN_CHECKLIST = 7;

export const isChecklist = (labels: readonly string[]): boolean =>
  labels.length >= FEWEST_IN_CHECKLIST && new Set(labels).size === labels.length;
