// The kinds of file that are ZIP packages. Each reader is loaded when its first file is opened.
import type { PackageReader } from "./package/package.ts";

export interface PackageKind {
  /** As reports give it. Macro-enabled files and templates are of the same kind. */
  kind: string;
  extensions: readonly string[];
  /** Matches the content type of an OOXML package's main part, or an OpenDocument package's media type. */
  type: RegExp;
  /** Without one, the file is incomplete. */
  reader?(): Promise<PackageReader>;
}

export const PACKAGE_KINDS: readonly PackageKind[] = [
  {
    kind: "docx",
    extensions: [".docx", ".docm", ".dotx", ".dotm"],
    type: /wordprocessingml|ms-word/,
    reader: async () => (await import("./word/docx.ts")).readDocx,
  },
  {
    kind: "pptx",
    extensions: [".pptx", ".pptm", ".potx", ".potm", ".ppsx", ".ppsm"],
    type: /presentationml|ms-powerpoint/,
    reader: async () => (await import("./slides/pptx.ts")).readPptx,
  },
  {
    kind: "odt",
    extensions: [".odt", ".ott"],
    type: /opendocument\.text/,
    reader: async () => (await import("./word/odt.ts")).readOdt,
  },
  {
    kind: "odp",
    extensions: [".odp", ".otp", ".odg", ".otg"],
    type: /opendocument\.(?:presentation|graphics)/,
    reader: async () => (await import("./slides/odp.ts")).readOdp,
  },
  { kind: "xlsb", extensions: [".xlsb"], type: /ms-excel\.sheet\.binary/ },
  {
    kind: "xlsx",
    extensions: [".xlsx", ".xlsm", ".xltx", ".xltm"],
    type: /spreadsheetml|ms-excel/,
    reader: async () => (await import("./sheets/xlsx/read-xlsx.ts")).readXlsx,
  },
  {
    kind: "ods",
    extensions: [".ods", ".ots"],
    type: /opendocument\.spreadsheet/,
    reader: async () => (await import("./sheets/ods/read-ods.ts")).readOds,
  },
];
