import { CLEAN, runJson, scratch } from "@redact-audit/testing/command.fixture";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { expect, test } from "vitest";

const terms = "Jasper Farnbourne\nDana Park\n";

test("a term in a file's name is a warning for that file alone, from the cache too", async () => {
  const names = [
    "farnbourne-interview.pdf",
    "jasper_farnbourne.pdf",
    "park-permit.pdf",
    "z/Farnbourne/a.pdf",
  ];
  const folder = scratch({
    "terms.txt": terms,
    ...Object.fromEntries(names.map((name) => [`in/${name}`, CLEAN])),
  });
  for (const _run of ["first", "cached"]) {
    const { code, files } = await runJson(folder, ["in", "--terms", "terms.txt", "--cache", "cache"]);
    expect(code).toBe(0);
    expect(files.map(({ findings }) => findings.map(({ message, text }) => text ?? message))).toEqual([
      ["The surname on line 1 of terms.txt is in the file's name."],
      ["The term on line 1 of terms.txt is in the file's name."],
      [],
      [],
    ]);
  }
});

test("variants leave the fingerprints of terms as they are, in an attachment's page too", async () => {
  const inner = buildPdf((page) => {
    page.text("Mr. Farnbourne came.");
    page.text("Jasper Farnbourne left.");
  });
  const mail = `From: a@example.org\r\nSubject: Notes\r\nMIME-Version: 1.0\r\nContent-Type: application/pdf\r\nContent-Disposition: attachment; filename=a.pdf\r\nContent-Transfer-Encoding: base64\r\n\r\n${Buffer.from(inner).toString("base64")}\r\n`;
  const off = 'detectors: { known-terms: [error, { variants: "off" }] }';
  const folder = scratch({ "terms.txt": terms, "a.eml": mail, "off.yaml": off });
  const findingsWith = async (...args) =>
    (await runJson(folder, ["a.eml", "--terms", "terms.txt", ...args])).files[0].findings;
  const [variant, ...rest] = await findingsWith();
  expect(variant.code).toBe("variant-of-listed-term");
  expect(rest).toHaveLength(1);
  expect(rest).toEqual(await findingsWith("--config", "off.yaml"));
});
