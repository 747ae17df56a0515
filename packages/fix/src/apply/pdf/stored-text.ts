/** Strings that only programs read, and that would break if they changed. */
export const TECHNICAL = new Set(
  "DA DS Lang M CreationDate ModDate LastModified ID CheckSum Registry Ordering CharSet Panose FontFamily ColorSpace CS".split(
    " ",
  ),
);

/** Text stored in the file. "content" is what a stream draws, and "data" cannot be edited. */
export interface StoredText {
  kind: "text" | "content" | "data";
  text: string;
  /** The number of the stream that holds it, if one does. */
  stream?: number;
  /** Whether it names something, and so must stay unique. */
  isName?: boolean;
  /** `change` returns a text without its secrets. */
  rewrite?(change: (text: string) => string): void;
}
