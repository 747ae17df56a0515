import { decodeText } from "./plain-text.ts";

const ENCODINGS: Record<number, string> = {
  866: "ibm866",
  932: "shift_jis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
  1200: "utf-16le",
  10000: "macintosh",
  20866: "koi8-r",
  28592: "iso-8859-2",
  28595: "iso-8859-5",
  28597: "iso-8859-7",
  28605: "iso-8859-15",
  50220: "iso-2022-jp",
  51932: "euc-jp",
  54936: "gb18030",
  65001: "utf-8",
};

/** Decodes text in a Windows code page. One that is missing or unknown is guessed from the bytes. */
export function decodeCodePage(bytes: Uint8Array, codePage = 0): string {
  try {
    return new TextDecoder(ENCODINGS[codePage] ?? `windows-${codePage}`).decode(bytes);
  } catch {
    return decodeText(bytes);
  }
}
