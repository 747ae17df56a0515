/** Keeps a text's letters and digits, in lower case, so that two spellings of it compare equal. */
export function foldText(text: string): string {
  return text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}
