import { execFileSync } from "node:child_process";
import { DEFAULT_LIMITS } from "@redact-audit/core/model/limits";
import { CLEAN, scratch } from "@redact-audit/testing/command.fixture";
import { textOf } from "@redact-audit/testing/conformance/case";
import { outsideProgram } from "@redact-audit/testing/programs.fixture";
import { describe, expect, test } from "vitest";
import { mupdf, pdfjs } from "./backends.ts";

const QPDF = outsideProgram("qpdf");
const [USER, OWNER] = ["5€uro", "Šœur—é"];

describe.skipIf(!QPDF).each([mupdf, pdfjs])("$name", (backend) => {
  test.each([
    [2, ["40"]],
    [3, ["128", "--use-aes=n"]],
    [4, ["128", "--use-aes=y"]],
    [6, ["256"]],
  ])("takes passwords beyond Latin-1 in revision %i", async (_, strength) => {
    const args = ["--allow-weak-crypto", "--encrypt", USER, OWNER, ...strength, "--", "a.pdf", "-"];
    const bytes = execFileSync(QPDF, args, { cwd: scratch({ "a.pdf": CLEAN }) });
    const open = (password) => backend.open(bytes, { password, limits: DEFAULT_LIMITS });
    for (const password of [USER, OWNER]) {
      const document = await open(password);
      const page = await document.page(1);
      expect(textOf(page.content)).toContain("witness");
      page.close();
      await document.close();
    }
    await expect(open("5Euro")).rejects.toThrow("the password is wrong");
  });
});
