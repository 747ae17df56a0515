import { readFileSync } from "node:fs";
import { packageFile } from "../installation/package-files.ts";
import { Typeface } from "./typeface.ts";

/** In the order regular, bold, italic, bold italic. */
const LIBERATION_STYLES = ["Regular", "Bold", "Italic", "BoldItalic"];
const GOOGLE_STYLES = ["400Regular", "700Bold", "400Regular_Italic", "700Bold_Italic"];

const googleFiles = (family: string): string[] =>
  GOOGLE_STYLES.map((style) => `@expo-google-fonts/${family.toLowerCase()}/${style}/${family}_${style}.ttf`);

/** Free fonts with the same widths as common fonts, and the names that they match. */
const FAMILIES = [
  { names: /times|tinos|liberation ?serif|nimbus ?rom/i, files: googleFiles("Tinos") },
  {
    names: /arial|helvetica|arimo|liberation ?sans|nimbus ?san/i,
    files: LIBERATION_STYLES.map((style) => `pdfjs-dist/standard_fonts/LiberationSans-${style}.ttf`),
  },
  { names: /calibri|carlito/i, files: googleFiles("Carlito") },
];

const loaded = new Map<string, Typeface>();

function load(file: string): Typeface {
  const face = loaded.get(file) ?? new Typeface(readFileSync(packageFile(file)));
  loaded.set(file, face);
  return face;
}

/** The fallback font that a font's name suggests. */
export function fallbackNamed(name: string): Typeface | undefined {
  const style = (/bold/i.test(name) ? 1 : 0) + (/italic|oblique/i.test(name) ? 2 : 0);
  const family = FAMILIES.find(({ names }) => names.test(name));
  return family && load(family.files[style]);
}

export const allFallbacks = (): Typeface[] => FAMILIES.flatMap(({ files }) => files.map(load));
