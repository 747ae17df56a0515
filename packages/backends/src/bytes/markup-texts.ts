import { isOutOfPlace } from "./technical-values.ts";

/** A value in an XML document, and the name of the element or attribute that holds it. */
interface MarkupText {
  label: string;
  text: string;
  /** It is a picture, a certificate or other data in base 64. */
  encoded: boolean;
}

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: " " };
const LAST_CODE_POINT = 0x10ffff;

const decodeEntities = (text: string): string =>
  text.replace(/&(?:#(\d+)|#x([\da-f]+)|(\w+));/gi, (whole, decimal, hex, name) => {
    if (name) return ENTITIES[name] ?? whole;
    const code = decimal ? Number(decimal) : Number.parseInt(hex, 16);
    return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : whole;
  });

/** Elements that only format a value, so that its name is that of the enclosing element. */
const WRAPPER = /^(?:rdf:\w+|value|text|exData|body|p|span|b|i)$/;
/** Fields that only programs read. Their serial numbers can look like identifiers. */
const TECHNICAL =
  /^xmlns|^rdf:|^xml:|^x:xmptk|(?:document|instance)ID$|(?:modify|create|metadata)Date$|^stEvt:when|Digest$|^xmpG:/i;
const ENCODED = /^(?:[\w+/=]{60,}\s*){2}/;

const TOKEN = /<!\[CDATA\[(.*?)(?:\]\]>|$)|<!--(.*?)(?:-->|$)|<([^<>]*)>|([^<]+)/gs;
const ATTRIBUTE = /\s([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

/**
 * The distinct values in XML. It is deliberately not a full parser: a leftover packet is often cut short or
 * malformed, and its text must still come out.
 */
export function markupTexts(xml: string, { attributes }: { attributes: boolean }): MarkupText[] {
  const found = new Map<string, MarkupText>();
  const labels: string[] = [];
  const add = (label: string, raw: string): void => {
    const text = decodeEntities(raw).trim();
    if (text === "" || (TECHNICAL.test(label) && !isOutOfPlace(text))) return;
    found.set(`${label} ${text}`, { label: label.replace(/^.*:/, ""), text, encoded: ENCODED.test(text) });
  };
  for (const [, data, comment, tag, text] of xml.matchAll(TOKEN)) {
    if (tag === undefined) add(labels.at(-1) ?? "", data ?? comment ?? text);
    else if (tag[0] === "/") labels.pop();
    else if (tag[0] !== "?" && tag[0] !== "!") {
      if (attributes)
        for (const [, name, double, single] of tag.matchAll(ATTRIBUTE)) add(name, double ?? single);
      if (tag.endsWith("/")) continue;
      const [name] = tag.split(/\s/, 1);
      labels.push(WRAPPER.test(name) ? (labels.at(-1) ?? "") : name);
    }
  }
  return [...found.values()];
}

/** Rich text as it reads: a change of style does not split a word, and a paragraph ends a line. */
export const flattenMarkup = (xhtml: string): string =>
  decodeEntities(xhtml.replace(/<\/(?:p|div|li)\s*>|<br\b[^<>]*>/gi, "\n").replace(/<[^<>]*>/g, "")).trim();
