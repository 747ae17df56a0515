import {
  chmodSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { UsageError } from "@redact-audit/core/config/usage-error";
import type { Problem } from "@redact-audit/core/model/finding";
import sqlite, { type Database } from "node-sqlite3-wasm";
import { statOf } from "../files/stat.ts";
import { causeOf } from "../files/system-error.ts";
import { isRunning, PERMISSION_BITS } from "../files/temp-files.ts";
import type { StoredPassage } from "../query/stored-passage.ts";
import {
  type About,
  aboutOf,
  checkFormat,
  filesOf,
  type IndexedFile,
  isDatabaseError,
  SCHEMA,
  workFolderOf,
} from "./database.ts";

const OWNER_ONLY = { folder: 0o700, file: 0o600 };

/** What was read from one file. */
export interface Content {
  /** Absent if reading failed, so that the next update tries again. */
  key?: string;
  pageCount?: number;
  passages: StoredPassage[];
  incomplete: Problem[];
}

/** Makes the folder, or takes it over from an update that was killed. */
function claim(name: string, folder: string): void {
  const owner = path.join(folder, "owner.pid");
  const pid = existsSync(owner) ? Number(readFileSync(owner, "utf8")) : 0;
  if (pid !== process.pid && isRunning(pid)) {
    throw new UsageError(
      `--index: process ${pid} is already updating ${name}. Wait for it, or delete ${owner} if that is another program.`,
    );
  }
  try {
    if (!existsSync(folder)) mkdirSync(folder, { mode: OWNER_ONLY.folder });
    writeFileSync(owner, String(process.pid));
  } catch (error) {
    throw new UsageError(`--index: ${name} cannot be written: ${causeOf(error)}.`);
  }
}

/** The library never rolls back the journal of a killed process. It does recover a write-ahead log. */
function openToWrite(file: string): Database {
  rmSync(`${file}.lock`, { recursive: true, force: true });
  const database = new sqlite.Database(file);
  database.exec(
    "PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA secure_delete = ON",
  );
  return database;
}

function openIfSound(file: string): { database: Database; about: About } | undefined {
  if (!existsSync(file)) return undefined;
  let database: Database | undefined;
  try {
    database = openToWrite(file);
    if (database.get("PRAGMA quick_check")?.quick_check === "ok")
      return { database, about: aboutOf(database) };
  } catch (error) {
    if (!isDatabaseError(error)) throw error;
  }
  database?.close();
  return undefined;
}

function removeDatabase(file: string): void {
  for (const suffix of ["", "-wal", "-journal"]) rmSync(file + suffix, { force: true });
}

/**
 * The next version of an index. It is written beside the index, a file at a time, and replaces it when complete.
 * So a killed update leaves the index as it was, and the next one continues from the draft.
 */
export class Draft {
  /** What the index recorded of itself before, unless it is new or damaged. */
  readonly earlier: About | undefined;
  readonly #name: string;
  readonly #file: string;
  readonly #database: Database;

  constructor(name: string, reveal: boolean) {
    const stats = statOf(name);
    const exists = stats !== undefined && !(stats.isFile() && stats.size === 0);
    if (exists) checkFormat(name);
    claim(name, workFolderOf(name));
    this.#name = name;
    this.#file = path.join(workFolderOf(name), "draft.db");
    let opened = openIfSound(this.#file);
    if (!opened && exists) {
      removeDatabase(this.#file);
      copyFileSync(name, this.#file);
      chmodSync(this.#file, OWNER_ONLY.file);
      opened = openIfSound(this.#file);
    }
    this.earlier = opened?.about;
    if (opened?.about.reveal === reveal) {
      this.#database = opened.database;
      return;
    }
    // A new file, so that no page of it has ever held concealed text.
    opened?.database.close();
    removeDatabase(this.#file);
    this.#database = openToWrite(this.#file);
    const about: About = { reveal, inputs: this.earlier?.inputs ?? [], excluded: [], notices: [] };
    this.#transaction(() => {
      this.#database.exec(SCHEMA);
      this.#database.run("INSERT INTO about VALUES (?)", JSON.stringify(about));
    });
  }

  files(): IndexedFile[] {
    return filesOf(this.#database);
  }

  find(key: string): { id: number; incomplete: Problem[] } | undefined {
    const row = this.#database.get("SELECT id, incomplete FROM contents WHERE key = ?", key);
    return row ? { id: Number(row.id), incomplete: JSON.parse(String(row.incomplete)) } : undefined;
  }

  /** Returns the content's id. */
  add({ key, pageCount, passages, incomplete }: Content): number {
    const insert = (sql: string, values: (string | number | Uint8Array | null)[]): number =>
      Number(this.#database.run(`INSERT INTO ${sql}`, values).lastInsertRowid);
    return this.#transaction(() => {
      const id = insert("contents VALUES (NULL, ?, ?, ?)", [
        key ?? null,
        pageCount ?? null,
        JSON.stringify(incomplete),
      ]);
      for (const { json, boxes, key: letters } of passages) {
        const passage = insert("passages VALUES (NULL, ?, ?, ?)", [id, json, boxes]);
        insert("keys (rowid, key) VALUES (?, ?)", [passage, letters]);
      }
      return id;
    });
  }

  /** Drops all that these files do not use, and replaces the index. */
  publish(files: readonly IndexedFile[], about: About): void {
    const database = this.#database;
    this.#transaction(() => {
      database.run("UPDATE about SET json = ?", JSON.stringify(about));
      database.run("DELETE FROM files");
      for (const { file, path: shown, stamp, sha256, content } of files)
        database.run("INSERT INTO files VALUES (?, ?, ?, ?, ?)", [file, shown, stamp, sha256, content]);
      const unused = "NOT IN (SELECT content FROM files)";
      database.run(`DELETE FROM keys WHERE rowid IN (SELECT id FROM passages WHERE content ${unused})`);
      database.run(`DELETE FROM contents WHERE id ${unused}`);
      // Until the keys are merged, those of a deleted passage are only marked as deleted.
      if (database.run(`DELETE FROM passages WHERE content ${unused}`).changes > 0)
        database.run("INSERT INTO keys (keys) VALUES ('optimize')");
    });
    database.exec("PRAGMA journal_mode = DELETE");
    database.close();
    const mode = about.reveal ? OWNER_ONLY.file : statOf(this.#name)?.mode;
    if (mode !== undefined) chmodSync(this.#file, mode & PERMISSION_BITS);
    renameSync(this.#file, this.#name);
    rmSync(workFolderOf(this.#name), { recursive: true, force: true });
  }

  #transaction<T>(work: () => T): T {
    this.#database.exec("BEGIN");
    try {
      const result = work();
      this.#database.exec("COMMIT");
      return result;
    } finally {
      if (this.#database.inTransaction) this.#database.exec("ROLLBACK");
    }
  }
}
