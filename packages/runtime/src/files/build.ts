import { readFileSync } from "node:fs";
import { DIST, version } from "./installation.ts";

const read = (file: string): string => readFileSync(`${DIST}browser/${file}`, "utf8");

/** What the HTML report and the server's page need from this installation. */
export const build = {
  version,
  browserAssets: (name: string) => ({ script: read(`${name}.js`), style: read(`${name}.css`) }),
};
