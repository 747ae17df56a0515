export { missingLanguages, ocr } from "./ocr/index.ts";
export { openWith } from "./open-with.ts";
export * from "./pdf-backends.ts";
export { shape } from "./shaping/index.ts";
export { DOCUMENT_EXTENSIONS, sniff } from "./sniff.ts";
