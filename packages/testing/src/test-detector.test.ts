import { defineDetector, z } from "@redact-audit/analysis/plugin";
import { mupdf } from "@redact-audit/backends";
import { describe, expect, it } from "vitest";
import { testDetector } from "./test-detector.ts";

const detectorOf = (create, meta) =>
  defineDetector({ meta: { id: "probe", description: "Probes.", severity: "error", ...meta }, create });

const finder = (messageOf = () => "A word.") =>
  detectorOf(
    (context) => ({
      page(page) {
        for (const { text, bbox } of page.search(context.options.word))
          context.report({ message: messageOf(text), text, bbox });
      },
    }),
    { options: z.object({ word: z.string().default("heron") }) },
  );

describe("testDetector", () => {
  it("runs each case on each backend, and rejects one that lacks what the detector needs", async () => {
    const runs = async (meta, backends) => {
      let count = 0;
      await testDetector(
        detectorOf(() => ({ page: () => void count++ }), meta),
        { clean: ["a", "b"], backends },
      );
      return count;
    };
    expect([await runs(), await runs({}, [mupdf])]).toEqual([4, 2]);
    const plain = { ...mupdf, capabilities: ["content"] };
    await expect(runs({ needs: ["objects"] }, [plain])).rejects.toThrow("needs a backend with: objects");
  });

  it.each([
    [{ clean: ["A heron."] }, 'clean[0] "A heron.", on mupdf and pdfjs: expected 0 findings, and got 1.'],
    [{ leaks: ["A heron.", "A crane."] }, 'leaks[1] "A crane.", on mupdf and pdfjs: expected a finding'],
    [{ leaks: [{ pdf: "heron\nheron", findings: 1 }] }, "expected 1 finding, and got 2."],
    [{ leaks: [{ pdf: "heron", findings: ["crane"] }] }, 'expected "crane"'],
    [{ leaks: [{ pdf: "heron", findings: [{ page: 2 }] }] }, "finding 1 differs"],
    [{ leaks: [{ pdf: "heron", findings: [{ message: /bird/ }] }] }, 'expected {"message":"/bird/"}'],
    [{ leaks: [{ pdf: "heron", findings: [{ bbox: [80, 79, 103, 93] }] }] }, "finding 1 differs"],
    [{ leaks: [{ pdf: "heron", options: { wrod: "a" } }] }, 'Did you mean "word"?'],
    [{ leaks: [{ pdf: "heron", finding: ["crane"] }] }, 'leaks[0] has the key "finding"'],
    [{ leaks: [{ pdf: "crane", findings: [] }] }, "Move it to `clean`"],
    [{ valid: ["crane"] }, 'Unknown table "valid"'],
    [{}, "Add at least one case"],
    [{ clean: ["crane"], backends: [] }, "needs a backend"],
  ])("rejects %j", (tests, message) => expect(testDetector(finder(), tests)).rejects.toThrow(message));

  it("rejects a message that quotes the secret", async () => {
    const leaks = [{ pdf: "heron", findings: [{ page: 1, bbox: [72, 79, 103, 93], message: /^A / }] }];
    await testDetector(finder(), { leaks });
    const quoting = finder((text) => `A ${text}.`);
    await expect(testDetector(quoting, { leaks })).rejects.toThrow("quotes its secret");
  });

  it.each([
    ["throws", () => ({ page: () => Promise.reject(new Error("No luck.")) }), "Error: No luck."],
    ["is made by an async create", async () => ({ page() {} }), "must not be async"],
    ["misspells its handler", () => ({ onPage() {} }), "a `page` or a `document` handler"],
    ["returns no handlers", () => {}, "a `page` or a `document` handler"],
    [
      "reports after its handler has returned",
      (context) => ({
        page: (page) => void page.concealed().then(() => context.report({ message: "Late." })),
      }),
      "Await everything that the handler starts",
    ],
    ["reports no message", (context) => ({ page: () => context.report({}) }), "`message` must be text"],
    [
      "reports a box of another shape",
      (context) => ({ page: () => context.report({ message: "A box.", bbox: { x: 1 } }) }),
      "`bbox` must be four finite numbers",
    ],
  ])("does not treat a file as clean when the detector %s", (_, create, message) =>
    expect(testDetector(detectorOf(create), { clean: [(_, pdf) => pdf.addPage()] })).rejects.toThrow(message),
  );
});
