// What a records office asks of `fix`: exemptions, the log, a screen reader's text, and signed files.
import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { scannedPdf } from "@redact-audit/detectors/scan.fixture";
import { expanded, fixOne, SSN } from "@redact-audit/fix/fix.fixture";
import { LEAK, probe, runCommand, SECRET, scratch } from "@redact-audit/testing/command.fixture";
import { buildPdf } from "@redact-audit/testing/pdf-builder/build-pdf";
import { outsideProgram } from "@redact-audit/testing/programs.fixture";
import { describe, expect, it } from "vitest";

const [pdftotext, pdfsig, openssl] = ["pdftotext", "pdfsig", "openssl"].map((name) => outsideProgram(name));

const MEMO = buildPdf((page) => {
  page.text(`The witness, ${SECRET}, has the SSN ${SSN} on file.`);
  page.text("She spoke to Tobiah Fenn about the van.");
});

it("labels each term list and kind of identifier as the config says, and logs them", async () => {
  const cwd = scratch({
    "a.pdf": MEMO,
    "lists/informants.txt": SECRET,
    "staff.txt": "Tobiah Fenn",
    ".redactrc": JSON.stringify({
      terms: ["lists/informants.txt", "staff.txt"],
      labels: [
        { terms: "lists/informants.txt", label: "(b)(7)(D)" },
        { code: "ssn", label: "(b)(6)" },
        { terms: "misspelled.txt", label: "(b)(4)" },
      ],
    }),
  });
  const args = ["fix", "a.pdf", "--output", "b.pdf", "--label", "(b)(5)", "--format", "log"];
  const { code, stdout, stderr } = await runCommand(cwd, args);
  const rows = stdout.trim().split("\n").slice(1);
  expect(code).toBe(0);
  expect(rows.map((row) => /^b\.pdf,1,".*?",(.*?),(\w+),/.exec(row).slice(1)).sort()).toEqual([
    ["(b)(5)", "yes"],
    ["(b)(6)", "yes"],
    ["(b)(7)(D)", "yes"],
  ]);
  expect(rows.find((row) => row.includes("informants.txt"))).toContain("(b)(7)(D)");
  expect(stdout).not.toMatch(/Marisol|Tobiah|4399/);
  expect(stderr).toContain("labels[2]: misspelled.txt is not among the term lists in use");
});

describe.skipIf(!pdftotext)("a screen reader", () => {
  it.each([
    [{}, "Redacted"],
    [{ label: "§ 552(b)(6)" }, "§ 552(b)(6)"],
    [{ label: "(b)(6)", roundGaps: true }, "(b)(6)"],
    [{ patterns: ["R[a-z]+"] }, "Redacted"],
  ])("meets the redaction in its sentence, once (%j)", async (options, words) => {
    const { bytes } = await fixOne(LEAK, options);
    const text = execFileSync(pdftotext, ["-raw", "-", "-"], { input: bytes, encoding: "utf8" });
    expect(text.replace(/\s+/g, " ").replace(" ,", ",").trim()).toBe(
      `The witness, ${words}, saw the van. Nothing more is said.`,
    );
  });
});

it("does not replace an output that appears during the run", async () => {
  const cwd = scratch({
    "a.pdf": LEAK,
    ".redactrc": "plugins: ./acme.mjs\ndetectors: { acme/probe: warning }",
  });
  const output = path.join(cwd, "b.pdf");
  writeFileSync(
    path.join(cwd, "acme.mjs"),
    probe(`fs.writeFileSync(${JSON.stringify(output)}, "another's work");`),
  );
  const { code, stdout } = await runCommand(cwd, ["fix", "a.pdf", "--output", "b.pdf"]);
  expect([code, readFileSync(output, "utf8")]).toEqual([2, "another's work"]);
  expect(stdout).toContain("b.pdf appeared while its input was being fixed");
  expect(readdirSync(cwd).filter((name) => name.endsWith(".tmp"))).toEqual([]);
});

it("says what a scanned page was searched for", async () => {
  const { findings, notices } = await fixOne(await scannedPdf(), { patterns: ["ledgers"] });
  expect(findings).toHaveLength(1);
  expect(notices).toEqual([
    expect.stringContaining("were searched for your patterns, but not for identifiers"),
  ]);
});

describe.skipIf(!pdfsig || !openssl)("a signed file", () => {
  const RANGE = "/ByteRange [0 0000000000 0000000000 0000000000]";
  const BLANK = `<${"0".repeat(6000)}>`;

  /** Signs a filing with a new self-signed certificate. */
  function signedFiling(cwd) {
    const run = (line, input) => execFileSync(openssl, line.split(" "), { cwd, input, stdio: "pipe" });
    run("req -x509 -newkey rsa:2048 -nodes -subj /CN=Clerk -keyout key.pem -out cert.pem");
    const pdf = Buffer.from(
      buildPdf((page, { catalog, objects }) => {
        page.box(page.text(`The witness, ${SECRET}, saw the van.`).find(SECRET));
        const value = objects.add(
          `<< /Type /Sig /Filter /Adobe.PPKLite /SubFilter /adbe.pkcs7.detached ${RANGE} /Contents ${BLANK} >>`,
        );
        const look = objects.addStream("/Subtype /Form /BBox [0 0 90 30]", "0 0 m 40 30 l 90 5 l S");
        const field = page.annotation(
          "Widget",
          [72, 300, 162, 330],
          `/F 4 /FT /Sig /T (Clerk) /AP << /N ${look} >> /V ${value}`,
        );
        catalog.push(`/AcroForm << /Fields [${field}] /SigFlags 3 >>`);
      }),
    );
    const [start, end] = [pdf.indexOf(BLANK), pdf.indexOf(BLANK) + BLANK.length];
    const numbers = [start, end, pdf.length - end].map((number) => String(number).padStart(10, "0"));
    pdf.write(`/ByteRange [0 ${numbers.join(" ")}]`, pdf.indexOf(RANGE));
    const signedBytes = Buffer.concat([pdf.subarray(0, start), pdf.subarray(end)]);
    pdf.write(
      run("cms -sign -binary -md sha256 -outform DER -signer cert.pem -inkey key.pem", signedBytes).toString(
        "hex",
      ),
      start + 1,
    );
    return pdf;
  }

  it("is refused, and with force gives a copy that is unsigned and not broken", async () => {
    const cwd = scratch();
    const pdf = signedFiling(cwd);
    const verdictOn = (bytes) => {
      writeFileSync(path.join(cwd, "a.pdf"), bytes);
      return spawnSync(pdfsig, ["-nocert", "a.pdf"], { cwd, encoding: "utf8" }).stdout;
    };
    expect(verdictOn(pdf)).toMatch(/Total document signed.*Signature is Valid/s);
    expect(await fixOne(pdf)).toMatchObject({ status: "refused", problems: [{ code: "signed-file" }] });
    for (const sanitize of [false, true]) {
      const { bytes, notices } = await fixOne(pdf, { force: true, sanitize });
      expect(verdictOn(bytes)).toContain("does not contain any signatures");
      expect(notices).toContain("The file is signed, and its copy is not.");
      expect(expanded(bytes)).not.toMatch(/Marisol|ByteRange/);
      expect(expanded(bytes)).toContain("40 30 l");
    }
  });
});
