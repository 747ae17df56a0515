// The container of .xls, .msg, .doc and .ppt files ([MS-CFB]). The cfb package follows a damaged file's
// circular chains until memory runs out, so this reader is our own, and the tests write their files with cfb.
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import { asBuffer } from "./buffer.ts";

/** A folder of a compound file. Names are compared without regard to case, so they are in lower case here. */
export interface Storage {
  streams: Map<string, Buffer>;
  storages: Map<string, Storage>;
}

export interface CompoundFile extends Storage {
  /** The sectors that belong to no stream. They can keep what the file held before it was last saved. */
  unallocated: Buffer;
}

const HEADER = { sectorShift: 30, directory: 48, miniTable: 60, moreTables: 68, tables: 76, end: 512 };
const ENTRY = { nameBytes: 64, type: 66, left: 68, right: 72, child: 76, start: 116, size: 120, end: 128 };
const ENTRY_TYPE = { storage: 1, stream: 2 };
const SECTOR_SHIFTS = [9, 12];
const MINI_SECTOR_BYTES = 64;
/** A shorter stream is kept in mini sectors. */
const SHORTEST_FULL_STREAM = 4096;

const damaged = (): UnreadableError =>
  new UnreadableError({
    code: "damaged-file",
    reason: "The file is damaged or cut short. Get it again from its source, or open it and save a new copy.",
  });

const numbersIn = (bytes: Buffer): number[] =>
  Array.from({ length: bytes.length >> 2 }, (_, index) => bytes.readInt32LE(index * 4));

/** Each sector may be taken once, so no chain can loop and no stream can be larger than the file. */
class Sectors {
  /** The sector that follows each one. A negative number ends a chain. */
  next: number[] = [];
  readonly #bytes: Buffer;
  readonly #size: number;
  readonly #taken: Uint8Array;

  constructor(bytes: Buffer, size: number) {
    this.#bytes = bytes;
    this.#size = size;
    this.#taken = new Uint8Array(Math.ceil(bytes.length / size));
  }

  take(sector: number): Buffer {
    if (this.#taken[sector] !== 0) throw damaged();
    this.#taken[sector] = 1;
    return this.#bytes.subarray(sector * this.#size, (sector + 1) * this.#size);
  }

  chain(start: number, length?: number): Buffer {
    const parts: Buffer[] = [];
    const wanted = Math.ceil((length ?? this.#bytes.length) / this.#size);
    for (let sector = start; sector >= 0 && parts.length < wanted; sector = this.next[sector] ?? -1)
      parts.push(this.take(sector));
    const bytes = Buffer.concat(parts);
    if (bytes.length < (length ?? 0)) throw damaged();
    return bytes.subarray(0, length);
  }

  takeRest(): Buffer[] {
    return [...this.#taken.keys()]
      .filter((sector) => !this.#taken[sector])
      .map((sector) => this.take(sector));
  }
}

function openSectors(file: Buffer): Sectors {
  if (file.length < HEADER.end || !SECTOR_SHIFTS.includes(file.readUInt16LE(HEADER.sectorShift)))
    throw damaged();
  const size = 2 ** file.readUInt16LE(HEADER.sectorShift);
  const sectors = new Sectors(file.subarray(size), size);
  const tables = numbersIn(file.subarray(HEADER.tables, HEADER.end));
  for (let more = file.readInt32LE(HEADER.moreTables); more >= 0; more = tables.pop() ?? -1)
    tables.push(...numbersIn(sectors.take(more)));
  sectors.next = tables.filter((sector) => sector >= 0).flatMap((sector) => numbersIn(sectors.take(sector)));
  return sectors;
}

export function readCompoundFile(bytes: Uint8Array): CompoundFile {
  const file = asBuffer(bytes);
  const sectors = openSectors(file);
  const directory = new Sectors(sectors.chain(file.readInt32LE(HEADER.directory)), ENTRY.end);
  const entryAt = (index: number): Buffer => {
    const entry = directory.take(index);
    if (entry.length < ENTRY.end) throw damaged();
    return entry;
  };
  const first = entryAt(0);
  const hasMiniSectors = first.readUInt32LE(ENTRY.size) > 0;
  const mini = new Sectors(
    sectors.chain(hasMiniSectors ? first.readInt32LE(ENTRY.start) : -1),
    MINI_SECTOR_BYTES,
  );
  if (hasMiniSectors) mini.next = numbersIn(sectors.chain(file.readInt32LE(HEADER.miniTable)));

  const root: Storage = { streams: new Map(), storages: new Map() };
  const pending: [index: number, parent: Storage][] = [[first.readInt32LE(ENTRY.child), root]];
  for (const [index, parent] of pending) {
    if (index < 0) continue;
    const entry = entryAt(index);
    const nameBytes = Math.min(entry.readUInt16LE(ENTRY.nameBytes), ENTRY.nameBytes);
    const name = entry.toString("utf16le", 0, nameBytes).replace(/\0.*/s, "").toLowerCase();
    if (parent.streams.has(name) || parent.storages.has(name)) throw damaged();
    pending.push([entry.readInt32LE(ENTRY.left), parent], [entry.readInt32LE(ENTRY.right), parent]);
    if (entry[ENTRY.type] === ENTRY_TYPE.storage) {
      const storage: Storage = { streams: new Map(), storages: new Map() };
      parent.storages.set(name, storage);
      pending.push([entry.readInt32LE(ENTRY.child), storage]);
    } else if (entry[ENTRY.type] === ENTRY_TYPE.stream) {
      const size = entry.readUInt32LE(ENTRY.size);
      const holder = size < SHORTEST_FULL_STREAM ? mini : sectors;
      parent.streams.set(name, holder.chain(entry.readInt32LE(ENTRY.start), size));
    }
  }
  return { ...root, unallocated: Buffer.concat([...sectors.takeRest(), ...mini.takeRest()]) };
}

/** Every stream in a storage, at any depth. */
export function allStreams(storage: Storage): Buffer[] {
  const storages = [storage];
  for (const next of storages) for (const inner of next.storages.values()) storages.push(inner);
  return storages.flatMap(({ streams }) => [...streams.values()]);
}
