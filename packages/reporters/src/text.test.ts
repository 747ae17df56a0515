import { expect, it } from "vitest";
import { found, render, resultOf } from "./report.fixture.ts";

const detectors = new Map([
  ["solid-box", { advice: "Remove the text with a redaction tool, then audit the new file." }],
]);

it("prints revealed cells on one line", async () => {
  const file = resultOf("a.xlsx", [found({ text: "Ann Cole\t\t\t1971\nRavi Menon\t1980\n" })]);
  expect(await render("text", [file], { detectors, columns: 200 })).toContain(
    '"Ann Cole | 1971 / Ravi Menon | 1980"',
  );
});

it("groups findings of one cause, gives advice once, and says what was left out", async () => {
  const gap = (page) => found({ detector: "width-leak", severity: "warning", page, message: "A gap." });
  const old = (revision) =>
    found({
      detector: "residue",
      page: undefined,
      location: `revision ${revision}`,
      former: true,
      message: "Kept.",
    });
  const findings = [
    ...[1, 2, 2].map((page) => found({ page })),
    ...[2, 3, 3, 7].map(gap),
    ...[1, 2, 3, 4].map(old),
  ];
  const file = {
    ...resultOf(
      "a.pdf",
      findings,
      [8, 9].map((page) => ({ page, reason: "Damaged." })),
    ),
    redactions: 7,
    failedRedactions: 3,
    notes: [{ detector: "width-leak", message: "Too many bars.", pages: 2 }],
    allowed: 2,
  };
  expect(
    await render("text", [file], { detectors, columns: 66 }),
  ).toBe(`a.pdf  Do not release (7 redactions, 3 failed)
  page 1        error      Under a box.  solid-box
  page 2        error      Under a box. (2 places)  solid-box
  pages 2-3, 7  warning    A gap. (4 places)  width-leak
  revision 1 and 3 more  error      Kept. (4 places)  residue
  pages 8-9     unchecked  Damaged.
  What to do: Remove the text with a redaction tool, then audit
              the new file.

width-leak: Too many bars. (2 pages)
The config's allow list held back 2 findings.
The recovered text is masked. Add --reveal to see it.
1 file: 7 errors, 4 warnings, 2 held back. Do not release.
`);
});

it("gives a code's own advice in place of its detector's", async () => {
  const meta = {
    advice: "Remove it.",
    codes: { repeated: { severity: "error", advice: "Redact each copy." } },
  };
  const adviceOn = async (code) =>
    (
      await render("text", [resultOf("a.pdf", [found({ code })])], {
        detectors: new Map([["solid-box", meta]]),
      })
    ).match(/What to do.*/g);
  expect(await adviceOn("repeated")).toEqual(["What to do: Redact each copy."]);
  expect(await adviceOn("other")).toEqual(["What to do: Remove it."]);
});

it("keeps apart findings that differ in their code or their revealed text, and names codes on request", async () => {
  const files = [
    resultOf("a.pdf", [
      found({ code: "a", text: "Ada" }),
      found({ code: "a", text: "Bo" }),
      found({ code: "b", text: "Bo" }),
    ]),
  ];
  expect((await render("text", files, { verbose: true, reveal: true })).match(/".*/g)).toEqual([
    '"Ada"  solid-box (a)',
    '"Bo"  solid-box (a)',
    '"Bo"  solid-box (b)',
  ]);
  expect(await render("text", files)).not.toContain("(a)");
});
