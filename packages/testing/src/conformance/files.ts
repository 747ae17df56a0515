import { withPage } from "@redact-audit/core/model/with-page";
import { buildPdf } from "../pdf-builder/build-pdf.ts";
import { type ConformanceCase, type DocumentCheck, onDocument, textOf, withDocument } from "./case.ts";
import { same } from "./expect.ts";
import { lockedPdf } from "./locked-pdf.ts";

const readsInside: DocumentCheck = (document) =>
  withPage(document, 1, ({ content }) => same(textOf(content), "inside", "The text"));

const opens = (name: string, bytes: () => Uint8Array, password?: string): ConformanceCase =>
  onDocument(`opens: ${name}`, bytes, readsInside, { password });

const rejects = (
  name: string,
  bytes: () => Uint8Array,
  reason: RegExp,
  password?: string,
): ConformanceCase => ({
  name: `rejects: ${name}`,
  async run(backend) {
    const error = await withDocument(backend, bytes(), async () => {}, { password }).catch((cause) => cause);
    same(error?.name, "UnreadableError", "The error's name");
    same(reason.test(error.message), true, `Whether "${error.message}" matches ${reason}`);
  },
});

const plain = (): Uint8Array => buildPdf((page) => page.text("inside"));
const locked = (): Uint8Array => lockedPdf("inside", "sésame", "keeper");
const withInfo = (): Uint8Array =>
  buildPdf((_, pdf) => {
    pdf.trailer.push(`/Info ${pdf.objects.add("<< /Title <FEFF00C9 0074 00E9> /Matter (Quill) >>")}`);
  });

export const fileCases: ConformanceCase[] = [
  opens("with the user password", locked, "sésame"),
  opens("with the owner password", locked, "keeper"),
  opens("a file whose user password is empty", () => lockedPdf("inside", "", "keeper")),
  opens("an unencrypted file, given a password", plain, "needless"),
  opens(
    "a file whose user password is empty, given another",
    () => lockedPdf("inside", "", "keeper"),
    "needless",
  ),
  opens("part of a larger buffer", () => Uint8Array.from([1, 2, ...plain(), 3]).subarray(2, -1)),
  rejects("a locked file", locked, /locked/),
  rejects("a wrong password", locked, /password is wrong/, "guess"),
  rejects("a file beyond repair", () => Buffer.from("%PDF-1.7\nnothing else\n%%EOF"), /damaged/),
  onDocument(
    "returns the unencrypted XMP of an encrypted file",
    () => lockedPdf("inside", "", "keeper", "<dc:title>Quill</dc:title>"),
    async (document) => {
      same(await document.texts(), [{ kind: "metadata", text: "Quill" }], "The texts");
      same(document.problems, [], "The problems");
    },
  ),
  {
    name: "does not change the caller's bytes",
    async run(backend) {
      const bytes = plain();
      await withDocument(backend, bytes, (document) => withPage(document, 1, () => {}));
      same(Buffer.compare(bytes, plain()), 0, "The difference from the original");
    },
  },
  onDocument("returns the Info entries, as metadata and as texts", withInfo, async (document) => {
    same(await document.metadata(), { Title: "Été", Matter: "Quill" }, "The metadata");
    const texts = (await document.texts()).filter(({ kind }) => kind === "metadata");
    same(texts.map(({ text }) => text).sort(), ["Quill", "Été"], "The texts");
  }),
];
