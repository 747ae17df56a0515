// Writes the documents of examples/. Run `npm run build` first.
import { mkdirSync, writeFileSync } from "node:fs";
import * as court from "./samples/court.js";
import { bill } from "./samples/phone-bill.js";
import * as scans from "./samples/scans.js";

const DOCUMENTS = {
  "court/filings/declaration.pdf": court.declaration,
  "court/filings/motion.pdf": court.motion,
  "court/filings/order.pdf": court.order,
  "phone-bill/march.pdf": bill,
  "scans/box-on-scan.pdf": scans.boxOnScan,
  "scans/sound.pdf": scans.sound,
  "scans/stale-text-layer.pdf": scans.staleTextLayer,
};

for (const [name, build] of Object.entries(DOCUMENTS)) {
  const file = new URL(`../examples/${name}`, import.meta.url);
  mkdirSync(new URL(".", file), { recursive: true });
  writeFileSync(file, build());
}
