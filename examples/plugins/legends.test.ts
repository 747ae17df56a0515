import { fileURLToPath } from "node:url";
import { audit } from "redact-audit";
import { buildPdf, testDetector } from "redact-audit/testing";
import { expect, test } from "vitest";
import { stamp } from "./legends.ts";

const titled = (title) => (_, pdf) => pdf.trailer.push(`/Info ${pdf.objects.add(`<< /Title (${title}) >>`)}`);

test("legends/stamp", () =>
  testDetector(stamp, {
    clean: [
      "The parties dispute whether the notes are attorney work product at all.",
      "The exhibits that follow were\nfiled under seal.",
      { pdf: "HIGHLY CONFIDENTIAL", options: { legends: ["Board only"] } },
      titled("Order on the motion to unseal"),
    ],
    leaks: [
      { pdf: "PRIVILEGED & CONFIDENTIAL", findings: ["PRIVILEGED & CONFIDENTIAL"] },
      { pdf: "HIGHLY CONFIDENTIAL – ATTORNEYS’ EYES ONLY", findings: 1 },
      { pdf: "BOARD ONLY", options: { legends: ["Board only"] }, findings: ["BOARD ONLY"] },
      {
        name: "in a footer, beside a Bates number",
        pdf(_, pdf) {
          const page = pdf.addPage();
          page.text("Filed Under Seal", { y: 760 });
          page.text("ACME-PRODUCTION-0004821", { x: 400, y: 760 });
        },
        findings: [{ page: 2, text: "Filed Under Seal" }],
      },
      { pdf: titled("Attorney work product"), findings: [{ location: "Title" }] },
    ],
  }));

test("its preset makes a stamp fail the gate", async () => {
  const plugins = [fileURLToPath(new URL("./legends.ts", import.meta.url))];
  const pdf = buildPdf((page) => page.text("FILED UNDER SEAL"));
  const { files } = await audit(pdf, { config: { plugins, extends: "legends/public-release" } });
  expect(files[0].findings).toMatchObject([{ detector: "legends/stamp", severity: "error" }]);
});
