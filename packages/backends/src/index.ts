export { formatOf, formatsWith, openFile, openWith } from "./formats.ts";
export { missingLanguages } from "./ocr/index.ts";
export * from "./pdf/backends.ts";
