import path from "node:path";
import { formatsWith } from "@redact-audit/backends";
import { CLEAN, scratch } from "@redact-audit/testing/command.fixture";
import { expect, test } from "vitest";
import { isDocument } from "./file-kind.ts";

test("Office's lock file is passed over, but not a document or a damaged file with such a name", () => {
  const lock = "\x05Clerk".padEnd(162);
  const files = { "~$memo.docx": lock, "memo.docx": lock, "~$big.docx": lock.repeat(9), "~$real.pdf": CLEAN };
  const folder = scratch(files);
  const documents = Object.keys(files).filter((name) => isDocument(path.join(folder, name), formatsWith()));
  expect(documents).toEqual(["memo.docx", "~$big.docx", "~$real.pdf"]);
});
