import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { VENDOR } from "../installation/package-files.ts";

/** Such as `deu` and `chi_sim`. Anything else could name a path. */
const CODE = /^[a-z]{3}(?:_[a-z]+)*$/;
/** Each package holds two models. This is the small one, for the neural engine alone. */
const MODEL_FOLDER = "4.0.0_best_int";

export const packageOf = (language: string): string => `@tesseract.js-data/${language}`;

/** The path of a language's model, in the user's project or else in our own installation. */
export function modelOf(language: string): string | undefined {
  if (!CODE.test(language)) return undefined;
  return [path.join(process.cwd(), "package.json"), import.meta.url]
    .flatMap((from) => createRequire(from).resolve.paths(packageOf(language)) ?? [])
    .concat(VENDOR)
    .map((folder) => path.join(folder, packageOf(language), MODEL_FOLDER, `${language}.traineddata.gz`))
    .find((file) => existsSync(file));
}

/** If any of `languages` cannot be read, a sentence that says what to do. */
export function missingLanguages(languages: readonly string[]): string | undefined {
  const odd = languages.find((language) => !CODE.test(language));
  if (odd !== undefined)
    return `${JSON.stringify(odd)} is not an OCR language. Give Tesseract's codes, such as eng, deu or chi_sim.`;
  const missing = languages.filter((language) => !modelOf(language));
  if (missing.length === 0) return undefined;
  return `No OCR model is installed for ${missing.join(", ")}. Run: npm install ${missing.map(packageOf).join(" ")}`;
}
