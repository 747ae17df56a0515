// An HTML body as lines of text, with each stretch marked as seen or not.
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { selectAll } from "css-select";
import { type AnyNode, type Document, DomHandler, type Element, isComment, isTag, isText } from "domhandler";
import { Parser } from "htmlparser2";
import { type Appearance, appearanceOf, type Concealment, cascade, concealmentOf, INITIAL } from "./css.ts";

export interface Stretch {
  text: string;
  concealment?: Concealment | "comment";
}

export interface HtmlText {
  lines: Stretch[][];
  /** Each link's target and the words that a reader sees of it. */
  links: { target: string; text: string }[];
  /** The sources of pictures. */
  sources: string[];
  /** Titles, alt text, scripts and other text that is not part of the body. */
  stored: Set<string>;
}

/** Browsers stop nesting at 512. Old mail programs leave a tag open on every line, so there is room for more. */
const MAX_DEPTH = 2000;
const TOO_DEEP = {
  code: "html-too-deep",
  reason: `The message's HTML is nested more than ${MAX_DEPTH} deep. Save it as a PDF, and audit that.`,
};
const BLOCK =
  /^(?:p|div|br|hr|tr|li|dt|dd|h[1-6]|table|blockquote|pre|body|center|section|article|header|footer)$/;
const NOT_DRAWN = /^(?:title|script|xml)$/;
const WORDY_ATTRIBUTE = /^(?:alt|title|value|content|summary|aria-label|placeholder|data-.*)$/;
/** Newsletters pad their preview line with these. */
const ZERO_WIDTH = /\u034f|\u200d|[\u00ad\u200b\u200c\u2060\ufeff]/g;

class ShallowHandler extends DomHandler {
  override onopentag(name: string, attributes: Record<string, string>): void {
    if (this.tagStack.length > MAX_DEPTH) throw new UnreadableError(TOO_DEEP);
    super.onopentag(name, attributes);
  }
}

function parse(html: string): Document {
  const handler = new ShallowHandler();
  new Parser(handler).end(html);
  return handler.root;
}

const textIn = (node: AnyNode): string =>
  isText(node) ? node.data : isTag(node) ? node.children.map(textIn).join(" ") : "";

export function readHtml(html: string): HtmlText {
  const document = parse(html);
  const declared = cascade(document, selectAll<AnyNode, Element>("style", document).map(textIn).join("\n"));
  const found: HtmlText = { lines: [[]], links: [], sources: [], stored: new Set() };
  const write = (text: string, concealment?: Stretch["concealment"]): void => {
    const line = found.lines[found.lines.length - 1];
    const last = line.at(-1);
    // A space between two hidden words does not part them.
    if (last && (last.concealment === concealment || text === " ")) last.text += text;
    else line.push({ text, concealment });
  };
  const visitElement = (element: Element, parent: Appearance): void => {
    const { name, attribs, children } = element;
    for (const key in attribs) if (WORDY_ATTRIBUTE.test(key)) found.stored.add(attribs[key]);
    if (attribs.href) found.links.push({ target: attribs.href, text: textIn(element) });
    if (attribs.src) found.sources.push(attribs.src);
    if (NOT_DRAWN.test(name)) found.stored.add(textIn(element));
    if (NOT_DRAWN.test(name) || name === "style") return;
    const appearance = appearanceOf(element, parent, declared.get(element));
    const breaksLine = BLOCK.test(name) && !appearance.isRemoved;
    if (breaksLine) found.lines.push([]);
    else if (BLOCK.test(name)) write(" ");
    for (const node of children) visit(node, appearance);
    if (breaksLine) found.lines.push([]);
    else if (name === "td" || name === "th") write("\t", appearance.isRemoved ? "hidden-format" : undefined);
  };
  const visit = (node: AnyNode, appearance: Appearance): void => {
    if (isText(node))
      write(node.data.replace(ZERO_WIDTH, "").replace(/[ \t\r\n]+/g, " "), concealmentOf(appearance));
    else if (isTag(node)) visitElement(node, appearance);
    else if (isComment(node)) {
      // Outlook's conditional comments hold markup for itself.
      const words = node.data.replace(/<[^<>]*>/g, " ").replace(/\s+/g, " ");
      if (/^\[(?:if|endif)|^(?:Start|End)Fragment/.test(node.data)) found.stored.add(words);
      else write(words, "comment");
    }
  };
  for (const node of document.children) visit(node, INITIAL);
  return found;
}

/** The words of a body, seen or not. */
export const allTextIn = (html: string): string =>
  readHtml(html)
    .lines.map((line) => line.map(({ text }) => text).join(""))
    .join("\n");
