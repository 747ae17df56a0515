// Pairs the files of a run with their originals, and has the detectors learn from each, in the pool.
import type { Problem } from "@redact-audit/core/model/finding";
import {
  type FileKnowledge,
  ORIGINAL_MISMATCH,
  unreadableOriginal,
} from "@redact-audit/core/model/knowledge";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import type { Sketch } from "@redact-audit/detectors";
import type { Catalog } from "../config/catalog.ts";
import type { Settings } from "../config/settings.ts";
import { hasTextName } from "../files/file-kind.ts";
import type { Input } from "../inputs/input.ts";
import { JobFailure } from "../pool/job-failure.ts";
import type { Pool } from "../pool/pool.ts";
import { pairByContent } from "./pair-by-content.ts";
import { pairByName } from "./pair-by-name.ts";

/** Enough queued files per worker for the pool to tell whether another worker would help. */
const FILES_PER_WORKER = 32;
/** A message names no more originals than this. */
export const MOST_NAMED = 5;

export interface Learning {
  pool: Pool;
  catalog: Catalog;
  copies: readonly Input[];
  originals: readonly Input[];
  /** The release has originals that are not among these. */
  hasOtherOriginals?: boolean;
  settingsOf(input: Input): Promise<Settings>;
  signal?: AbortSignal;
}

export interface Lessons {
  /** In the order of the copies. */
  knowledge: FileKnowledge[];
  /** The originals that pair with no copy. */
  unused: Input[];
}

const sourceOf = async (input: Input, { limits }: Settings) =>
  input.file === undefined ? input.read(limits) : input.file;

function problemOfFailure(error: unknown): Problem {
  if (error instanceof JobFailure || error instanceof UnreadableError)
    return { code: error.code, reason: error.message };
  throw error;
}

async function eachInPool<Item>(
  { pool }: Learning,
  items: readonly Item[],
  work: (item: Item) => Promise<void>,
): Promise<void> {
  const queue = items.values();
  const drain = async (): Promise<void> => {
    for (const item of queue) await work(item);
  };
  await Promise.all(Array.from({ length: Math.min(items.length, pool.size * FILES_PER_WORKER) }, drain));
}

/** A worker prepares each settings object once. */
const forText = new WeakMap<Settings, Settings>();

function readingText(settings: Settings): Settings {
  const known = forText.get(settings) ?? { ...settings, mayBeText: true };
  forText.set(settings, known);
  return known;
}

async function learnFrom(
  learning: Learning,
  copy: Input,
  originals: readonly Input[],
): Promise<FileKnowledge> {
  const { pool, catalog, signal } = learning;
  const own = await learning.settingsOf(copy);
  const settings = originals.some(({ path }) => hasTextName(path)) ? readingText(own) : own;
  const { path } = copy;
  const nothing: FileKnowledge = {
    path,
    originals: originals.map((each) => each.path),
    values: {},
    incomplete: [],
    notes: [],
  };
  const learners = settings.detectors.flatMap(({ id }) => {
    const detector = catalog.detectors.get(id);
    return detector?.learn ? { id, needsOriginals: detector.meta.needsOriginals } : [];
  });
  const idle = originals.length > 0 ? [] : learners.filter(({ needsOriginals }) => needsOriginals);
  const message = "No original was found for this file, so what was redacted from it is not known.";
  const notes = (learning.originals.length > 0 || learning.hasOtherOriginals ? idle : []).map(({ id }) => ({
    detector: id,
    code: "no-original",
    message,
    review: "if-redacted" as const,
  }));
  if (idle.length === learners.length) return { ...nothing, notes };
  try {
    const sources = await Promise.all(
      originals.map(async (each) => ({ path: each.path, source: await sourceOf(each, settings) })),
    );
    const args = { path, originals: sources };
    const learned = await pool.run("learn", {
      source: await sourceOf(copy, settings),
      settings,
      args,
      signal,
    });
    return { ...learned, notes: [...notes, ...learned.notes] };
  } catch (error) {
    const { code, reason } = problemOfFailure(error);
    const from = originals.map((each) => ` and ${each.path}`).join("");
    return {
      ...nothing,
      incomplete: [{ code, reason: `Nothing was learned from this file${from}. ${reason}` }],
    };
  }
}

async function sketchesOf(learning: Learning, files: readonly Input[], isCopy: boolean) {
  const { pool, signal } = learning;
  const results = new Map<Input, Sketch | Problem | undefined>(files.map((file) => [file, undefined]));
  await eachInPool(learning, files, async (file) => {
    const settings = await learning.settingsOf(file);
    const sketch = async () =>
      pool.run("sketch", { source: await sourceOf(file, settings), settings, args: { isCopy }, signal });
    results.set(file, await sketch().catch(problemOfFailure));
  });
  const sketches = new Map<Input, Sketch>();
  const problems: Problem[] = [];
  for (const [file, result] of results) {
    if (result && "hashes" in result) sketches.set(file, result);
    else if (result) problems.push(unreadableOriginal(file.path, result));
  }
  return { sketches, problems };
}

const isMismatch = (file?: FileKnowledge): boolean =>
  !!file?.incomplete.some(({ code }) => code === ORIGINAL_MISMATCH);

/** Pairs by name first. Only the files that this leaves over, or pairs wrongly, are read again to pair by content. */
export async function learnFiles(learning: Learning): Promise<Lessons> {
  const { copies, originals } = learning;
  const isOnePair = copies.length === 1 && originals.length === 1;
  const byName = isOnePair ? new Map([[copies[0], originals[0]]]) : pairByName(copies, originals);
  const pairs = new Map([...byName].map(([copy, original]) => [copy, [original]]));
  const known = new Map<Input, FileKnowledge>();
  const learn = (files: readonly Input[]): Promise<void> =>
    eachInPool(
      learning,
      files,
      async (copy) => void known.set(copy, await learnFrom(learning, copy, pairs.get(copy) ?? [])),
    );
  await learn([...pairs.keys()]);

  const isLoose = (copy: Input): boolean => !pairs.has(copy) || isMismatch(known.get(copy));
  const taken = new Set(copies.flatMap((copy) => (isLoose(copy) ? [] : (pairs.get(copy) ?? []))));
  const spare = isOnePair ? [] : originals.filter((original) => !taken.has(original));
  const loose = spare.length > 0 ? copies.filter(isLoose) : [];
  const { sketches, problems } = await sketchesOf(learning, spare, false);
  const byContent = pairByContent((await sketchesOf(learning, loose, true)).sketches, sketches);
  for (const [copy, found] of byContent) pairs.set(copy, found);
  await learn(copies.filter((copy) => byContent.has(copy) || !known.has(copy)));

  const knowledge = copies.flatMap((copy) => known.get(copy) ?? []);
  // An original that cannot be read may belong to any file that has none. It is reported even if there is no such file.
  const orphans = knowledge.filter((file) => file.originals.length === 0);
  for (const file of orphans.length > 0 ? orphans : knowledge.slice(0, 1))
    file.incomplete.push(...problems.slice(0, MOST_NAMED));
  const used = new Set([...pairs.values()].flat());
  return { knowledge, unused: originals.filter((original) => !used.has(original)) };
}
