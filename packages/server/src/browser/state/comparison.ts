// Pairs the files with their originals, by name and then by content, and has the server learn from each pair.
import { ORIGINAL_MISMATCH } from "@redact-audit/core/model/knowledge";
import { pairByName } from "@redact-audit/runtime/learn/pair-by-name";
import type { ChosenFile } from "../../release/documents.ts";
import { asJson, type Progress, post } from "../io/api.ts";
import { mapFew } from "../io/map-few.ts";
import { messageOf } from "../wording/plain.ts";
import type { Lesson } from "./lessons.ts";
import type { ReleaseFile } from "./release-file.ts";
import { setup } from "./setup.ts";

interface Learned {
  learned: string;
  originals: string[];
  incomplete: { code: string }[];
}

interface Run {
  signal: AbortSignal;
  onProgress(progress: Progress): void;
}

async function learn(
  { file, path, password }: ReleaseFile,
  originals: readonly ChosenFile[],
  { signal }: Run,
): Promise<Lesson & { isWrongPair?: boolean }> {
  const fields = {
    file,
    path,
    password,
    preset: setup.value.preset,
    original: originals.map((each) => each.file),
    unpaired: originals.length === 0,
  };
  try {
    const reply = await post("learn", fields, asJson<Learned>, signal);
    const isWrongPair = reply.incomplete.some(({ code }) => code === ORIGINAL_MISMATCH);
    const used = originals.filter(
      (each) => originals.length === 1 || reply.originals.includes(each.file.name),
    );
    return {
      learned: reply.learned,
      originals: isWrongPair ? [] : used.map((each) => each.path),
      isWrongPair,
    };
  } catch (error) {
    return { originals: [], problem: `It could not be compared with its original. ${messageOf(error)}` };
  }
}

/** A file that cannot be read has no sketch. It then stays without a partner, which the page shows. */
async function sketchesOf(
  files: readonly (ChosenFile & { password?: string })[],
  isOriginal: boolean,
  run: Run,
) {
  const entries = await mapFew(files, run, ({ file, path, password }) =>
    post("sketch", { file, password, isOriginal }, asJson<{ sketch: string }>, run.signal).then(
      ({ sketch }) => [[path, sketch]],
      () => [],
    ),
  );
  return Object.fromEntries(entries.flat());
}

async function pairByContent(
  copies: readonly ReleaseFile[],
  originals: readonly ChosenFile[],
  run: Run,
): Promise<Map<string, ChosenFile[]>> {
  if (copies.length === 0 || originals.length === 0) return new Map();
  const sketches = {
    copies: await sketchesOf(copies, false, run),
    originals: await sketchesOf(originals, true, run),
  };
  const file = new File([JSON.stringify(sketches)], "sketches.json");
  const { pairs } = await post(
    "pair",
    { file },
    asJson<{ pairs: { copy: string; originals: string[] }[] }>,
    run.signal,
  );
  return new Map(
    pairs.map((pair) => [pair.copy, originals.filter(({ path }) => pair.originals.includes(path))]),
  );
}

/** Each file's lesson, by its path. */
export async function compare(files: readonly ReleaseFile[], run: Run): Promise<Map<string, Lesson>> {
  const copies = files.filter(({ problem }) => !problem);
  const originals = setup.value.originals.filter(({ problem }) => !problem);
  const lessons = new Map<string, Lesson & { isWrongPair?: boolean }>();
  await mapFew([...pairByName<ChosenFile>(copies, originals)], run, async ([copy, original]) =>
    lessons.set(copy.path, await learn(copy as ReleaseFile, [original], run)),
  );
  const taken = new Set([...lessons.values()].flatMap((lesson) => lesson.originals));
  const loose = copies.filter(({ path }) => lessons.get(path)?.isWrongPair ?? !lessons.has(path));
  const found = await pairByContent(
    loose,
    originals.filter(({ path }) => !taken.has(path)),
    run,
  );
  const rest = loose.filter(({ path }) => found.has(path) || !lessons.has(path));
  await mapFew(rest, run, async (copy) =>
    lessons.set(copy.path, await learn(copy, found.get(copy.path) ?? [], run)),
  );
  return lessons;
}
