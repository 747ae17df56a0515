// The stage before a run's audits, in which detectors learn from all of its files and their originals.
import { UsageError } from "@redact-audit/core/config/usage-error";
import { ORIGINAL_UNREADABLE } from "@redact-audit/core/model/knowledge";
import { MOST_PASSED_OVER } from "@redact-audit/core/text/passed-over";
import { counted } from "@redact-audit/core/text/printable";
import type { Setup } from "../config/setup.ts";
import { findInputs, type Inputs } from "../inputs/find.ts";
import type { Input } from "../inputs/input.ts";
import { localFileOf } from "../inputs/local-file.ts";
import type { Pool } from "../pool/pool.ts";
import { learnFiles, MOST_NAMED } from "./learn-files.ts";
import { isNamedRedacted } from "./pair-by-name.ts";

interface LearningRun {
  setup: Setup;
  pool: Pool;
  /** Lists the whole release, even if only part of it will be audited. */
  release(): Iterable<Input>;
  onNotice?(message: string): void;
}

/** Adapts a list of the same run's inputs: it leaves out the originals among them. */
export type InputAdapter = (inputs: Inputs) => Inputs;

/** The config's `exclude` keeps originals out of the audit, so it must not hide them here. */
function originalsIn(name: string, setup: Setup): Input[] {
  if (name === "-") throw new UsageError("--original: name a file or a folder. Stdin cannot be an original.");
  try {
    const found = [...findInputs([name], { ...setup, isExcluded: () => false })];
    if (found.length > 0) return found;
  } catch (error) {
    throw error instanceof UsageError ? new UsageError(`--original: ${error.message}`) : error;
  }
  throw new UsageError(`--original: ${name} has no document in it.`);
}

const idOf = ({ file, stagedAs, path }: Input): string => file ?? stagedAs ?? path;

/** One folder may lie within the other, or both kinds of file may share a folder. */
function separate(
  inputs: readonly Input[],
  given: readonly Input[],
): { copies: Input[]; originals: Input[] } {
  const candidates = new Map(given.map((original) => [idOf(original), original]));
  const areWithin = candidates.size > inputs.length && inputs.every((input) => candidates.has(idOf(input)));
  const copies = inputs.filter(
    (input) => areWithin || !candidates.has(idOf(input)) || isNamedRedacted(input.path),
  );
  for (const copy of copies) candidates.delete(idOf(copy));
  if (inputs.length > 0 && (copies.length === 0 || candidates.size === 0))
    throw new UsageError(
      "--original: it names the same files as the inputs. Give the unredacted files there, and the redacted copies as inputs.",
    );
  return { copies, originals: [...candidates.values()] };
}

const isPipe = (input: Input): boolean =>
  (input.file ?? input.stagedAs) === undefined && localFileOf(input.path) !== undefined;

/** A pipe can be read only once, and both stages need its bytes. */
function readOnce(input: Input): Input {
  if (input.file !== undefined || !isPipe(input)) return input;
  let bytes: Promise<Uint8Array> | undefined;
  return { ...input, read: (limits) => (bytes ??= input.read(limits)) };
}

function adapterFor(copies: readonly Input[], originals: readonly Input[]): InputAdapter {
  const skipped = new Set(originals.map(idOf));
  const streams = new Map(copies.filter(isPipe).map((copy) => [copy.path, copy]));
  return (inputs) => ({
    ...inputs,
    *[Symbol.iterator]() {
      for (const input of inputs) {
        if (!skipped.has(idOf(input))) yield streams.get(input.path) ?? input;
        else {
          const { leftOut } = inputs;
          leftOut.originals = (leftOut.originals ?? 0) + 1;
          if (++leftOut.otherFiles <= MOST_PASSED_OVER) leftOut.files.push(input.path);
        }
      }
    },
  });
}

function describeUnused(unused: readonly Input[]): string {
  const names = unused
    .slice(0, MOST_NAMED)
    .map(({ path }) => path)
    .join(", ");
  const more = unused.length > MOST_NAMED ? `, and ${unused.length - MOST_NAMED} more` : "";
  return `No input pairs with ${counted(unused.length, "original")}, so nothing was learned there: ${names}${more}.`;
}

/** Gives `setup` its `knowledge`. Throws a `UsageError` if an original is missing, or if nothing pairs with it. */
export async function learnRun({ setup, pool, release, onNotice }: LearningRun): Promise<InputAdapter> {
  const groups = setup.originals.map((name) => ({ name, files: originalsIn(name, setup) }));
  const all = [...release()].map(readOnce);
  const { copies, originals } =
    groups.length > 0
      ? separate(
          all,
          groups.flatMap(({ files }) => files),
        )
      : { copies: all, originals: [] };
  for (const { file } of originals) if (file) setup.sources.push(file);
  if (!setup.learns) onNotice?.("No detector that uses originals is on, so they were not read.");
  if (!setup.learns || copies.length === 0) return adapterFor(copies, originals);

  const settingsOf = async ({ file, stagedAs, path }: Input) =>
    (await setup.corpusOf(file ?? stagedAs, path)).settings;
  const { knowledge, unused } = await learnFiles({
    pool,
    catalog: setup.catalog,
    copies,
    originals,
    settingsOf,
  });
  const unpaired = new Set([...unused, ...copies].map(idOf));
  const wasted = groups.find(({ files }) => files.every((file) => unpaired.has(idOf(file))));
  // A file may have been named by the shell's glob, among others that do pair.
  if (wasted && (unused.length === originals.length || wasted.files[0].path !== wasted.name)) {
    const [unreadable] = knowledge.flatMap(({ incomplete }) =>
      incomplete.filter(({ code }) => code === ORIGINAL_UNREADABLE),
    );
    const advice = unreadable?.reason ?? "Check that these are the originals of the files being audited.";
    throw new UsageError(
      `No input pairs with the originals in ${wasted.name}, by name or by content. ${advice}`,
    );
  }
  if (unused.length > 0) {
    const message = describeUnused(unused);
    const [detector] = [...setup.catalog.detectors].find(([, { learn }]) => learn) ?? [""];
    knowledge[0].notes.push({ detector, code: "unused-original", message });
    onNotice?.(message);
  }
  setup.knowledge = knowledge;
  return adapterFor(copies, originals);
}
