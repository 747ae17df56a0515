import type { LearningContext } from "@redact-audit/core/api/learning";
import { failureOf } from "@redact-audit/core/audit/mask";
import { distinctProblems, type Problem, prefixed, problemOf } from "@redact-audit/core/model/finding";
import type { OpenFile } from "@redact-audit/core/model/format";
import { type FileKnowledge, unreadableOriginal } from "@redact-audit/core/model/knowledge";
import { checkSize, readDocument } from "../inputs/read.ts";
import type { Job } from "./job.ts";

/** A file's absolute path, or its bytes. */
type Source = string | Uint8Array;

interface LearnArgs {
  path: string;
  originals: { path: string; source: Source }[];
}

/** A damaged page of an original may have held the words that were redacted. */
function reportingProblems(file: OpenFile, report: (problem: Problem) => void): OpenFile {
  const read = file.page.bind(file);
  file.page = async (number) => {
    const page = await read(number);
    for (const problem of page.problems) report(problemOf(problem));
    return page;
  };
  return file;
}

async function openOriginal(job: Job<LearnArgs>, source: Source): Promise<OpenFile> {
  if (typeof source === "string") return job.open(readDocument(source, job.settings.limits));
  checkSize(source.length, job.settings.limits);
  return job.open(source);
}

/** Runs each detector's `learn` on one file. */
export async function run(job: Job<LearnArgs>): Promise<FileKnowledge> {
  const { plan, args } = job;
  const knowledge: FileKnowledge = { path: args.path, originals: [], values: {}, incomplete: [], notes: [] };
  const document = plan.engines.viewDocument(await job.open(job.read()), []);
  const opened: { path: string; file: OpenFile }[] = [];
  const fail = (path: string, problem: Problem): void =>
    void knowledge.incomplete.push(unreadableOriginal(path, problem));
  for (const { path, source } of args.originals) {
    knowledge.originals.push(path);
    try {
      opened.push({
        path,
        file: reportingProblems(await openOriginal(job, source), (problem) => fail(path, problem)),
      });
    } catch (error) {
      fail(path, failureOf(error, plan.reveal));
    }
  }
  const originals = opened.map(({ path, file }) => ({ path, document: plan.engines.viewDocument(file, []) }));
  for (const { id, detector, options } of plan.detectors) {
    if (!detector.learn || (detector.meta.needsOriginals && originals.length === 0)) continue;
    const file: LearningContext = {
      options,
      path: args.path,
      document,
      originals,
      incomplete: (problem) => void knowledge.incomplete.push(prefixed(`${id}: `, problemOf(problem))),
      note: (message, code = "left-out", { review } = {}) =>
        void knowledge.notes.push({ detector: id, code, message, review }),
    };
    plan.onDetector?.(id);
    try {
      // The API hands this to its clients as JSON, so it must be the same there as here.
      const json = JSON.stringify(await detector.learn(file));
      if (json !== undefined) knowledge.values[id] = JSON.parse(json);
    } catch (error) {
      const from = originals.map(({ path }) => ` and ${path}`).join("");
      knowledge.incomplete.push(
        failureOf(error, plan.reveal, `The detector ${id} could not learn from this file${from}. `),
      );
    }
  }
  for (const { path, file } of opened) for (const problem of file.problems) fail(path, problemOf(problem));
  return { ...knowledge, incomplete: distinctProblems(knowledge.incomplete) };
}
