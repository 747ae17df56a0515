import { UsageError } from "@redact-audit/core/config/usage-error";
import type { Problem } from "@redact-audit/core/model/finding";
import type { Settings } from "../config/settings.ts";
import type { Setup } from "../config/setup.ts";
import { settingsFor } from "../extract/source.ts";
import { statOf } from "../files/stat.ts";
import { findInputs } from "../inputs/find.ts";
import { JobFailure } from "../pool/job-failure.ts";
import type { Pool } from "../pool/pool.ts";
import { digestOfSettings } from "../run/settings-digest.ts";
import { FILES_PER_WORKER, noticeOf } from "../search/search-corpus.ts";
import { type IndexedFile, isDatabaseError, type NamedInputs, workFolderOf } from "./database.ts";
import { type Content, Draft } from "./draft.ts";
import { hashOf, listDocuments, stampOf, withoutExclude } from "./listing.ts";

export interface IndexRequest {
  /** The index's path. */
  name: string;
  /** Inputs to add to those that it has. */
  names: readonly string[] | undefined;
  ocr: boolean;
  reveal: boolean;
  onStart(documents: readonly unknown[]): void;
  onFile(path: string, incomplete: readonly Problem[]): void;
}

export interface IndexSummary {
  files: number;
  /** How many were read now. The index already had the others' text. */
  read: number;
  dropped: number;
  /** How many could not be opened, or not read to the end. */
  failed: number;
  notices: string[];
}

interface Stored {
  id: number;
  incomplete: Problem[];
  outcome: "unchanged" | "read" | "failed";
}

const NOT_LISTED = {
  code: "read-failed",
  reason: "This is not a regular file, or it is a folder that cannot be listed.",
};

/** The inputs that this run names. What is missing or cannot be indexed is a `UsageError`, before any work. */
function namedNow({ name, names }: IndexRequest, setup: Setup, notices: string[]): NamedInputs | undefined {
  const named = names
    ? { folder: process.cwd(), names: [...names] }
    : { ...setup.include, names: [...setup.include.names] };
  const isNew = !statOf(name)?.size && !statOf(workFolderOf(name));
  if (named.names.length === 0 && !isNew) return undefined;
  if (named.names.length === 0)
    throw new UsageError(
      "Nothing to index. Name files or folders, or list them under `include` in .redactrc.",
    );
  const inputs = findInputs(names, setup);
  const documents = [...inputs];
  if (documents.some((input) => input.path === "-" || "url" in input))
    throw new UsageError(
      "An index holds only local files. Save a download or standard input to a file first.",
    );
  notices.push(...inputs.unmatched.map((each) => `No file matched ${each}.`));
  if (documents.length === 0 && isNew) throw new UsageError(notices.join(" ") || "No file matched.");
  return named;
}

function withInputs(earlier: readonly NamedInputs[], added: NamedInputs | undefined): NamedInputs[] {
  if (!added) return [...earlier];
  const repeated = new Set(added.names.filter((name) => !name.startsWith("!")));
  const rest = earlier.map(({ folder, names }) => ({
    folder,
    names: names.filter((name) => folder !== added.folder || !repeated.has(name)),
  }));
  return [...rest, added];
}

/** Puts files' text into a draft, unless it already has the text of the same bytes under the same settings. */
class ContentWriter {
  readonly #digests = new Map<Settings, Promise<string>>();
  readonly #started = new Map<string, Promise<Stored>>();
  readonly #draft: Draft;
  readonly #pool: Pool;
  readonly #ocr: boolean;

  constructor(draft: Draft, pool: Pool, ocr: boolean) {
    this.#draft = draft;
    this.#pool = pool;
    this.#ocr = ocr;
  }

  async store(file: string, sha256: string, settings: Settings): Promise<Stored> {
    const key = `${sha256} ${await this.#digestOf(settings)}`;
    const stored = this.#started.get(key) ?? this.#findOrRead(key, file, sha256, settings);
    this.#started.set(key, stored);
    return stored;
  }

  /** The password is left out, so that an update does not need it again for a file that has not changed. */
  #digestOf(settings: Settings): Promise<string> {
    const { backend, plugins, detectors, limits } = settings;
    const digest =
      this.#digests.get(settings) ??
      digestOfSettings({ backend, plugins, detectors, limits, ocr: this.#ocr });
    this.#digests.set(settings, digest);
    return digest;
  }

  async #findOrRead(key: string, file: string, sha256: string, settings: Settings): Promise<Stored> {
    const known = this.#draft.find(key);
    if (known) return { ...known, outcome: "unchanged" };
    const content: Content = { passages: [], incomplete: [] };
    const onMessage = ({ pageCount, passages, incomplete }: Content): undefined => {
      content.pageCount = pageCount;
      content.passages.push(...passages);
      content.incomplete.push(...incomplete);
    };
    try {
      await this.#pool.run("index", { source: file, settings, args: { ocr: this.#ocr, sha256 }, onMessage });
      content.key = key;
    } catch (error) {
      if (!(error instanceof JobFailure)) throw error;
      const stopped = content.passages.length > 0 ? " The rest of the file is not in the index." : "";
      content.incomplete.push({ code: error.code, reason: error.message + stopped });
    }
    const { incomplete } = content;
    return { id: this.#draft.add(content), incomplete, outcome: content.key ? "read" : "failed" };
  }
}

async function update(request: IndexRequest, setup: Setup, pool: Pool): Promise<IndexSummary> {
  const { name, reveal, onFile } = request;
  const summary: IndexSummary = { files: 0, read: 0, dropped: 0, failed: 0, notices: [] };
  const added = namedNow(request, setup, summary.notices);
  const draft = new Draft(name, reveal);
  if (!draft.earlier?.inputs.length && !added)
    throw new UsageError(`--index: ${name} does not say what it covers. Name the files or folders to index.`);
  if (draft.earlier?.reveal && !reveal)
    summary.notices.push(
      "The index was built with --reveal before. It no longer holds concealed text or residue.",
    );
  const { documents, remaining } = listDocuments(withInputs(draft.earlier?.inputs ?? [], added), setup);
  request.onStart(documents);

  const before = new Map(draft.files().map((entry) => [entry.file, entry]));
  const writer = new ContentWriter(draft, pool, request.ocr);
  const notices = new Set<string>();
  const files: IndexedFile[] = [];
  const queue = documents.entries();
  async function takeDocuments(): Promise<void> {
    for (const [position, input] of queue) {
      const { file, path } = input;
      if (file === undefined) {
        summary.failed++;
        onFile(path, [NOT_LISTED]);
        continue;
      }
      const settings = await settingsFor(input, setup);
      const [stamp, known] = [stampOf(file), before.get(file)];
      const sha256 = (known?.stamp === stamp && known.sha256) || (await hashOf(file));
      const { id, incomplete, outcome } = await writer.store(file, sha256, settings);
      files[position] = { file, path, stamp, sha256, content: id };
      if (outcome !== "unchanged") summary[outcome]++;
      notices.add(noticeOf(settings, setup) ?? "");
      onFile(path, incomplete);
    }
  }
  await Promise.all(Array.from({ length: pool.size * FILES_PER_WORKER }, takeDocuments));

  const indexed = files.filter(Boolean);
  const present = new Set(indexed.map(({ file }) => file));
  const excluded = listDocuments(remaining, withoutExclude(setup)).documents.flatMap(({ file }) =>
    file && !present.has(file) ? file : [],
  );
  draft.publish(indexed, { reveal, inputs: remaining, excluded, notices: [...notices].filter(Boolean) });
  const dropped = [...before.keys()].filter((file) => !present.has(file)).length;
  return { ...summary, files: indexed.length, dropped };
}

/** Brings an index up to date with all the inputs that it was ever given. */
export async function updateIndex(request: IndexRequest, setup: Setup, pool: Pool): Promise<IndexSummary> {
  try {
    return await update(request, setup, pool);
  } catch (error) {
    if (!isDatabaseError(error)) throw error;
    throw new UsageError(`--index: ${request.name} could not be written: ${error.message}.`);
  }
}
