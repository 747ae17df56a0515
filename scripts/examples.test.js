import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { runJson } from "../packages/testing/src/command.fixture.ts";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** The errors of each file of an example, as `detector: text`. */
async function errorsOf(example) {
  const { code, files } = await runJson(ROOT, ["--config", `examples/${example}/.redactrc`, "--reveal"]);
  expect(code).toBe(1);
  expect(files.flatMap((file) => file.incomplete)).toEqual([]);
  const errors = ({ findings }) =>
    findings
      .filter(({ severity }) => severity === "error")
      .map(({ detector, text }) => `${detector}: ${text}`);
  return Object.fromEntries(files.map((file) => [file.path.split("/").at(-1), errors(file)]));
}

test("examples/court", async () => {
  expect(await errorsOf("court")).toEqual({
    "declaration.pdf": ["annotation-overlay: $1,240,500", "pii: 523-41-7789"],
    "motion.pdf": ["solid-box: Odalys Brightwater", "solid-box: 14 Larch Row, Fenby"],
    "order.pdf": [],
  });
});

test("examples/foia", async () => {
  expect(await errorsOf("foia")).toEqual({
    "cover-letter.pdf": ["missed-redaction: Odalys Brightwater"],
    "FCR-0002.pdf": [],
    "report_Redacted.pdf": [],
  });
});

test("examples/scans", async () => {
  expect(await errorsOf("scans")).toEqual({
    "box-on-scan.pdf": ["ocr-under-box: Tobias Quellmann"],
    "properly-redacted.pdf": [],
    "stale-text-layer.pdf": ["ocr-under-box: Tobias Quellmann"],
  });
});

test("examples/phone-bill", async () => {
  const calls = [
    ["9:14 AM", "312.555.0147", "Fenby, IL", "Chicago, IL"],
    ["6:40 PM", "415.555.0183", "Fenby, IL", "Oakland, CA"],
    ["11:02 AM", "212.555.0166", "Larch, IL", "New York, NY"],
  ];
  const expected = ["482019375-00001", ...calls.flat()].map((text) => `pii: ${text}`);
  expect(await errorsOf("phone-bill")).toEqual({ "march.pdf": expected });
});

test("examples/release", async () => {
  expect(await errorsOf("release")).toEqual({
    "briefing.pptx": ["hidden-data: Odalys Brightwater"],
    "claims.csv": ["pii: 523-41-7789"],
    "cover-letter.pdf": [],
    "drafts.zip": ["hidden-data: Tobias Quellmann"],
    "memo.docx": ["hidden-data: Odalys Brightwater"],
    "message.eml": ["hidden-data: Irene Falkner"],
    "payments.xlsx": [expect.stringMatching(/^hidden-data: Name.*Tobias Quellmann.*Irene Falkner/s)],
  });
});
