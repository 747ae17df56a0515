import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { expect, test } from "vitest";
import { findingsOf } from "./audit.fixture.ts";
import { pii } from "./pii/index.ts";
import { presets } from "./presets.ts";

const VALUES = {
  ssn: "460-78-2211",
  ein: "36-4188203",
  born: "04/17/1982",
  account: "88120455",
  phone: "(312) 555-0148",
  carrier: "742018836-00001",
  email: "clerk@example.org",
};
const filing = buildPdf((page) => {
  for (const [label, value] of Object.entries(VALUES)) page.text(`${label}: ${value}`);
});

test.each([
  ["recommended", ["ssn"]],
  ["us-court", ["ssn", "ein", "born", "account"]],
  ["phone-bill", ["ssn", "phone", "carrier"]],
  ["foia", ["ssn", "born", "account"]],
  ["strict", Object.keys(VALUES)],
])("%s finds %j", async (name, labels) => {
  const entry = presets[name].detectors.pii;
  const found = await findingsOf(filing, [[pii, Array.isArray(entry) ? entry[1] : {}]]);
  expect(found).toEqual(labels.map((label) => `error p1 ${VALUES[label]}`));
});
