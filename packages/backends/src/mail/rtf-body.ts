// Outlook keeps a formatted body as compressed RTF, which usually wraps the HTML or plain text that was sent.
import { decompressRTF } from "@kenjiuno/decompressrtf";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { deEncapsulateSync, Tokenize } from "rtf-stream-parser";
import { decodeCodePage } from "../bytes/code-page.ts";

const DAMAGED = {
  code: "damaged-message",
  reason: "The message's formatted body is damaged. Export it again from Outlook.",
};
const WRAPS_ORIGINAL = /^.{0,200}\\from(?:html|text)/s;
const TOKEN = { open: 0, close: 1, control: 2 };
/** Groups that hold no words of the body. */
const TABLES =
  /^(?:fonttbl|stylesheet|listtable|listoverridetable|themedata|colorschememapping|latentstyles|datastore|pict|objdata)$/;
const BREAKS: Record<string, string | undefined> = {
  par: "<br>",
  line: "<br>",
  row: "<br>",
  tab: " ",
  cell: " ",
};

interface Token {
  type: number;
  word?: string;
  param?: number;
  data?: Buffer;
}

interface Group {
  /** What the group is, if it is not part of the body. */
  destination?: string;
  color?: number;
  background?: number;
  hidden?: boolean;
  /** In half points. */
  size?: number;
}

const escapeHtml = (text: string): string => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

function applyControl(group: Group, { word = "", param }: Token): void {
  if (word === "*" || word === "colortbl" || word === "info" || TABLES.test(word)) group.destination = word;
  else if (word === "cf") group.color = param;
  else if (/^(?:highlight|cb|chcbpat)$/.test(word)) group.background = param;
  else if (word === "v" || word === "deleted") group.hidden = param !== 0;
  else if (word === "fs") group.size = param;
  else if (word === "plain")
    Object.assign(group, { color: 0, background: 0, hidden: false, size: undefined });
}

/** A body that was written as RTF, as HTML with the styles that can hide its words. */
async function htmlOf(rtf: Buffer): Promise<string> {
  const codePage = Number(/\\ansicpg(\d+)/.exec(rtf.toString("latin1"))?.[1]);
  const colors: number[][] = [[]];
  const groups: Group[] = [{}];
  let html = "";
  let pending: Buffer[] = [];
  let skipsFallback = false;
  const write = (text: string): void => {
    const { destination, color, background, hidden, size } = groups[groups.length - 1];
    const css = (property: string, index = 0): string =>
      colors[index]?.length ? `${property}:rgb(${colors[index]});` : "";
    const style = `${css("color", color)}${css("background", background)}font-size:${(size ?? 24) / 2}pt;${hidden ? "display:none" : ""}`;
    if (destination === "colortbl") colors.push(...Array.from(text.matchAll(/;/g), () => []));
    else if (!destination) html += `<span style="${style}">${escapeHtml(text)}</span>`;
    else if (!TABLES.test(destination)) html += `<title>${escapeHtml(text)}</title>`;
  };
  for await (const token of new Tokenize().end(rtf) as AsyncIterable<Token>) {
    const { type, word = "", param = 0, data } = token;
    if (data && word !== "bin") pending.push(data.subarray(skipsFallback ? 1 : 0));
    else if (pending.length > 0) {
      write(decodeCodePage(Buffer.concat(pending), codePage));
      pending = [];
    }
    skipsFallback = word === "u";
    const group = groups[groups.length - 1];
    if (type === TOKEN.open) groups.push({ ...group });
    else if (type === TOKEN.close && groups.length > 1) groups.pop();
    else if (word === "u") write(String.fromCharCode(param));
    else if (/^[{}\\~_]$/.test(word)) write(word.replace("~", " ").replace("_", "-"));
    else if (/^(?:red|green|blue)$/.test(word)) colors[colors.length - 1].push(param);
    else if (Object.hasOwn(BREAKS, word)) html += BREAKS[word];
    else if (type === TOKEN.control) applyControl(group, token);
  }
  return html;
}

export async function readRtfBody(compressed: Buffer): Promise<{ html?: string; plain?: string }> {
  try {
    // The library trusts the length in the header.
    if (compressed.readUInt32LE(0) > compressed.length) throw new RangeError("The body is cut short.");
    const rtf = Buffer.from(decompressRTF([...compressed]));
    if (!WRAPS_ORIGINAL.test(rtf.toString("latin1"))) return { html: await htmlOf(rtf) };
    const decode = (bytes: Buffer, encoding: string): string =>
      decodeCodePage(bytes, Number(encoding.replace("cp", "")));
    const { mode, text } = deEncapsulateSync(rtf, { decode, allowCp0: true, warn: () => undefined });
    return mode === "html" ? { html: String(text) } : { plain: String(text) };
  } catch {
    throw new UnreadableError(DAMAGED);
  }
}
