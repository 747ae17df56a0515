// The index's file format, and how it is opened.
import { closeSync, copyFileSync, mkdtempSync, openSync, readSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { UsageError } from "@redact-audit/core/config/usage-error";
import sqlite, { type Database } from "node-sqlite3-wasm";
import { causeOf } from "../files/system-error.ts";

const FORMAT_VERSION = 1;
/** "RAIX", in the place that SQLite's header keeps for an application's mark. */
const APPLICATION_ID = 0x52414958;
const HEADER = { magic: "SQLite format 3\0", version: 60, application: 68, bytes: 100 };

/** Files with the same bytes and settings share one row of `contents`. A row with no `key` is read again. */
export const SCHEMA = `
  PRAGMA application_id = ${APPLICATION_ID};
  PRAGMA user_version = ${FORMAT_VERSION};
  CREATE TABLE about (json TEXT NOT NULL);
  CREATE TABLE files (file TEXT NOT NULL, path TEXT NOT NULL, stamp TEXT NOT NULL, sha256 TEXT NOT NULL, content INTEGER NOT NULL);
  CREATE TABLE contents (id INTEGER PRIMARY KEY, key TEXT UNIQUE, pageCount INTEGER, incomplete TEXT NOT NULL);
  CREATE TABLE passages (id INTEGER PRIMARY KEY, content INTEGER NOT NULL, json TEXT NOT NULL, boxes BLOB);
  CREATE INDEX passages_by_content ON passages (content);
  CREATE VIRTUAL TABLE keys USING fts5 (key, content = '', contentless_delete = 1, tokenize = 'trigram case_sensitive 1');`;

/** Names as they were given, and the folder that they are relative to. */
export interface NamedInputs {
  folder: string;
  names: string[];
}

/** What an index records of itself. */
export interface About {
  /** Whether it holds concealed text and residue. */
  reveal: boolean;
  inputs: NamedInputs[];
  /** The documents among the inputs that the config excluded, so that a search does not take them for new ones. */
  excluded: string[];
  /** What its setup left out. */
  notices: string[];
}

export interface IndexedFile {
  /** Absolute. */
  file: string;
  /** As it was named. */
  path: string;
  stamp: string;
  sha256: string;
  content: number;
}

/** Where an update keeps its work until it is complete. */
export const workFolderOf = (name: string): string => `${name}.partial`;

export const isDatabaseError = (error: unknown): error is Error => error instanceof sqlite.SQLite3Error;

export const aboutOf = (database: Database): About =>
  JSON.parse(String(database.get("SELECT json FROM about")?.json));

export const filesOf = (database: Database): IndexedFile[] =>
  database.all("SELECT * FROM files ORDER BY rowid") as unknown as IndexedFile[];

/** Throws a `UsageError` unless the file is an index in the format that this release knows. */
export function checkFormat(name: string): void {
  const header = Buffer.alloc(HEADER.bytes);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(name, "r");
    readSync(descriptor, header);
  } catch (error) {
    throw new UsageError(`--index: ${name} cannot be read: ${causeOf(error)}.`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  const isSqlite = header.toString("latin1").startsWith(HEADER.magic);
  if (!isSqlite || header.readUInt32BE(HEADER.application) !== APPLICATION_ID)
    throw new UsageError(`--index: ${name} is not an index that \`audit index\` wrote. Choose another path.`);
  const version = header.readUInt32BE(HEADER.version);
  if (version !== FORMAT_VERSION) {
    throw new UsageError(
      `--index: ${name} has format version ${version}, and this release reads version ${FORMAT_VERSION}. Upgrade redact-audit, or delete the index and build it again.`,
    );
  }
}

/**
 * The library locks a database, even to read it, by making a folder beside it. A finished index is replaced and
 * never changed, so it needs no lock. Opened through a link of its own, it can be read by many searches at once,
 * and on a read-only disk.
 */
export function openToRead(name: string): Database {
  checkFormat(name);
  const folder = mkdtempSync(path.join(tmpdir(), "redact-audit-"));
  const link = path.join(folder, "index.db");
  try {
    try {
      symlinkSync(path.resolve(name), link);
    } catch {
      // Windows lets few users make links.
      copyFileSync(name, link);
    }
    const database = new sqlite.Database(link, { readOnly: true });
    database.exec("PRAGMA locking_mode = EXCLUSIVE; SELECT count(*) FROM sqlite_schema");
    return database;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
