import { editingAdviceFor } from "@redact-audit/core/model/editing-advice";
import type { Corpus } from "@redact-audit/runtime/config/corpus";
import type { ZipMember } from "@redact-audit/runtime/files/unzip";
import { unreadResult } from "@redact-audit/runtime/run/file-result";
import { HttpError, inFieldTerms } from "../http/http-error.ts";
import {
  type ChosenFile,
  type Documents,
  documentsIn,
  fileAt,
  safePath,
  withUnusedPaths,
} from "../release/documents.ts";
import { type Outcome, ZIP_NAME, zipFixedCopies } from "../release/fixed-zip.ts";
import { needsFix } from "../release/needs-fix.ts";
import { auditUpload } from "./audit-upload.ts";
import { corpusFor } from "./choices.ts";
import { type FixRequest, fixFields, fixUpload, type ListedMark, marksIn } from "./fix-upload.ts";
import { withOriginals } from "./knowledge.ts";
import { defineRoute, settingsFor } from "./route.ts";

const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());

/** What the ZIPs unpack to has the same limit as an upload, and counts against the queue as one does. */
function documentsOf({ audits, corpus, upload, moreFiles, mostBytes, hold, signal }: FixRequest) {
  let room = mostBytes;
  function held(bytes: Uint8Array): Blob {
    hold(bytes.length);
    room -= bytes.length;
    return new Blob([bytes]);
  }
  async function unzip(zip: File): Promise<ZipMember[]> {
    const job = { source: await bytesOf(zip), settings: corpus.settings, signal };
    const members = await audits.run("unzip", { ...job, args: { each: room, total: room } });
    return members.map(({ name, content }) => ({
      name,
      content: typeof content === "string" ? content : held(content),
    }));
  }
  const chosen = [upload, ...moreFiles].map(({ name, bytes }) => fileAt(safePath(name), new Blob([bytes])));
  return documentsIn(chosen, unzip, mostBytes);
}

/** A mark that is for no file is an error, since its secret would stay. */
function checkMarks(marks: readonly ListedMark[], documents: Documents["documents"]): void {
  const paths = new Set(documents.map(({ path }) => path));
  const stray = marks.find(({ path }) => (path === undefined ? paths.size > 1 : !paths.has(path)));
  if (stray)
    throw new HttpError(
      400,
      `marks: mark ${stray.number} needs the "path" of one of the files. A file in a ZIP has a path such as batch.zip/memo.pdf.`,
    );
}

async function outcomeOf(
  request: FixRequest,
  shared: Corpus,
  { path, file, problem }: ChosenFile,
  marks: ListedMark[],
): Promise<Outcome> {
  if (problem)
    return { path, result: unreadResult(path, { code: "not-checked", reason: problem }), needsFix: false };
  const { fields } = request;
  const call = { ...request, upload: { name: path, bytes: await bytesOf(file) } };
  const corpus = { ...shared, settings: await withOriginals(call, settingsFor(shared, fields, call.upload)) };
  const [result] = (await auditUpload(call, corpus, fields.accepted).report).files;
  const outcome = { path, result, needsFix: needsFix(result, marks.length, fields) };
  if (!outcome.needsFix || editingAdviceFor(result.kind)) return outcome;
  const fixed = await fixUpload(call, corpus, marks);
  if (fixed instanceof HttpError) {
    const remedy = fixed.remedy ? ` To fix it anyway, set the field "${fixed.remedy}".` : "";
    return { ...outcome, fix: { state: "failed", reason: inFieldTerms(fixed.message) + remedy } };
  }
  request.hold(fixed.bytes.length);
  return { ...outcome, fix: { state: "fixed", copy: new Blob([fixed.bytes]), notices: fixed.notices } };
}

export const fixAll = defineRoute({
  name: "fix-all",
  summary: "Fix several files, or those in a ZIP",
  description:
    "Returns a ZIP of the fixed and verified copies, with a note that lists every file and says why any has no copy. The Audit-Notices header is an empty JSON list only if no file that needs a copy or a full check is missing.",
  fields: fixFields,
  takesMoreFiles: true,
  replies: { "application/zip": undefined },
  async handle(call) {
    const marks = await marksIn(call.fields.marks);
    const corpus = await corpusFor(call, call.fields);
    const found = await documentsOf(call);
    const documents = withUnusedPaths(found.documents, []);
    if (documents.length === 0) throw new HttpError(422, "There were no documents in what was sent.");
    checkMarks(marks, documents);
    const outcomes: Outcome[] = [];
    for (const document of documents) {
      if (call.signal.aborted) throw new HttpError(400, "The request was canceled.");
      const own = marks.filter(({ path = document.path }) => path === document.path);
      outcomes.push(await outcomeOf(call, corpus, document, own));
    }
    const { zip, warning } = await zipFixedCopies(outcomes, found.systemFiles);
    const notices = warning ? [warning] : [];
    return { type: "application/zip", body: await bytesOf(zip), filename: ZIP_NAME, notices };
  },
});
