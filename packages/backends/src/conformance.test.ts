import { conformanceCases } from "@redact-audit/testing/conformance/index";
import { describe, expect, test } from "vitest";
import { mupdf, pdfBackends } from "./pdf/backends.ts";

describe.each(pdfBackends)("$name", (backend) => {
  for (const { name, run } of conformanceCases) test(name, () => run(backend));
});

test("a backend that is wrong is told what it should have given", async () => {
  const miscounting = {
    ...mupdf,
    open: async (...args) => ({ ...(await mupdf.open(...args)), pageCount: 9 }),
  };
  const { run } = conformanceCases.find(({ name }) => name.startsWith("pages:"));
  await expect(run(miscounting)).rejects.toThrow("The page count should be 2, not 9.");
});
