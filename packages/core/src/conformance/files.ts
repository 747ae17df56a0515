import { withPage } from "../model/with-page.ts";
import { buildPdf } from "../testing/build-pdf.ts";
import { type ConformanceCase, textOf, withDocument } from "./case.ts";
import { same } from "./expect.ts";
import { lockedPdf } from "./locked-pdf.ts";

const opens = (name: string, bytes: () => Uint8Array, password?: string): ConformanceCase => ({
  name: `opens: ${name}`,
  run: (backend) =>
    withDocument(
      backend,
      bytes(),
      (document) => withPage(document, 1, ({ content }) => same(textOf(content), "inside", "The text")),
      { password },
    ),
});

const refuses = (
  name: string,
  bytes: () => Uint8Array,
  reason: RegExp,
  password?: string,
): ConformanceCase => ({
  name: `refuses: ${name}`,
  async run(backend) {
    const error = await withDocument(backend, bytes(), async () => {}, { password }).catch((cause) => cause);
    same(error?.name, "UnreadableError", "The error's name");
    same(reason.test(error.message), true, `Whether "${error.message}" matches ${reason}`);
  },
});

const plain = (): Uint8Array => buildPdf((page) => page.text("inside"));
const locked = (): Uint8Array => lockedPdf("inside", "sésame", "keeper");

export const fileCases: ConformanceCase[] = [
  opens("with the user's password", locked, "sésame"),
  opens("with the owner's password", locked, "keeper"),
  opens("a file whose user's password is empty", () => lockedPdf("inside", "", "keeper")),
  opens("a file that needs no password, given one", plain, "needless"),
  opens(
    "a file whose user's password is empty, given another",
    () => lockedPdf("inside", "", "keeper"),
    "needless",
  ),
  opens("part of a larger buffer", () => Uint8Array.from([1, 2, ...plain(), 3]).subarray(2, -1)),
  refuses("a locked file", locked, /locked/),
  refuses("a wrong password", locked, /password is wrong/, "guess"),
  refuses("a file beyond repair", () => Buffer.from("%PDF-1.7\nnothing else\n%%EOF"), /damaged/),
  {
    name: "gives the XMP that an encrypted file keeps in the clear",
    run: (backend) =>
      withDocument(
        backend,
        lockedPdf("inside", "", "keeper", "<dc:title>Quill</dc:title>"),
        async (document) => {
          same(await document.texts(), [{ kind: "metadata", text: "Quill" }], "The texts");
          same(document.problems, [], "The problems");
        },
      ),
  },
  {
    name: "leaves the caller's bytes as they were",
    async run(backend) {
      const bytes = plain();
      await withDocument(backend, bytes, (document) => withPage(document, 1, () => {}));
      same(Buffer.compare(bytes, plain()), 0, "The difference from the original");
    },
  },
  {
    name: "gives the Info entries, as metadata and as texts",
    run(backend) {
      const bytes = buildPdf((_, pdf) => {
        pdf.trailer.push(`/Info ${pdf.objects.add("<< /Title <FEFF00C9 0074 00E9> /Matter (Quill) >>")}`);
      });
      return withDocument(backend, bytes, async (document) => {
        same(await document.metadata(), { Title: "Été", Matter: "Quill" }, "The metadata");
        const texts = (await document.texts()).filter(({ kind }) => kind === "metadata");
        same(texts.map(({ text }) => text).sort(), ["Quill", "Été"], "The texts");
      });
    },
  },
];
