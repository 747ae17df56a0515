import { posix } from "node:path";
import type { OpenOptions } from "@redact-audit/core/model/backend";
import { type Problem, prefixed } from "@redact-audit/core/model/finding";
import type { HiddenInFile } from "@redact-audit/core/model/hidden";
import type { Attachment, DocumentText } from "@redact-audit/core/model/stores";
import { UnreadableError } from "@redact-audit/core/model/unreadable";
import type { Zip, ZipEntry } from "../../archive/zip.ts";
import { decodeAddress } from "../../bytes/plain-text.ts";
import { streamXml, type XmlHandlers } from "../../xml/stream.ts";
import { childrenOf, type Take, treeBuilder, type XmlElement } from "../../xml/tree.ts";
import { PictureUses } from "./picture-uses.ts";

/** A link from one part of an OOXML package to another, or to an address outside it. */
export interface Relationship {
  id: string;
  /** The last word of its type, which is the same in the strict and transitional formats: "worksheet". */
  type: string;
  /** The part's name, or the address if it is `external`. */
  target: string;
  external: boolean;
}

/** Reads the parts that it knows. What it leaves unclaimed is then searched, attached or named as unread. */
export type PackageReader = (pkg: OfficePackage) => Promise<void>;

const MISSING: Problem = {
  code: "missing-part",
  reason: "A part that the file needs is missing. Get the file again from its source.",
};

/** Part names ignore letter case and percent-encoding. */
export const partKey = (name: string): string => decodeAddress(name).replace(/^\//, "").toLowerCase();

/** An OOXML or OpenDocument file: its parts, which of them have been read, and what was found in them. */
export class OfficePackage {
  readonly options: OpenOptions;
  readonly texts: DocumentText[] = [];
  readonly attachments: Attachment[] = [];
  readonly problems: Problem[] = [];
  readonly unread: { code: string; location: string }[] = [];
  readonly metadata: Record<string, string> = {};
  readonly pictures = new PictureUses();
  /** What a reader does not see of the embedded files, by `partKey`. */
  readonly hiddenInParts = new Map<string, HiddenInFile[]>();
  readonly #entries: readonly ZipEntry[];
  readonly #parts: Map<string, ZipEntry>;
  readonly #claimed = new Set<ZipEntry>();
  readonly #relationships = new Map<string, Promise<Relationship[]>>();
  readonly #counts = new Map<string, number>();

  constructor(zip: Zip, options: OpenOptions) {
    this.options = options;
    this.#entries = zip.entries;
    this.#parts = new Map(zip.entries.map((entry) => [partKey(entry.name), entry]));
  }

  entry(part: string): ZipEntry | undefined {
    return this.#parts.get(partKey(part));
  }

  /** Says that a part has been read, or that it can hold no content. */
  claim(part: string | ZipEntry): void {
    const entry = typeof part === "string" ? this.entry(part) : part;
    if (entry) this.#claimed.add(entry);
  }

  isClaimed(part: string | ZipEntry): boolean {
    const entry = typeof part === "string" ? this.entry(part) : part;
    return entry !== undefined && this.#claimed.has(entry);
  }

  unclaimed(): ZipEntry[] {
    return this.#entries.filter((entry) => entry.size > 0 && !this.#claimed.has(entry));
  }

  /** Keeps a text, unless it is blank. */
  add(text: DocumentText): void {
    if (/\S/.test(text.text)) this.texts.push(text);
  }

  /** "chart 1", then "chart 2". A part's own name may be a secret, so locations go by number. */
  nextLocation(noun: string): string {
    const count = (this.#counts.get(noun) ?? 0) + 1;
    this.#counts.set(noun, count);
    return `${noun} ${count}`;
  }

  /** Runs one step of reading. If it meets something unreadable, the file is incomplete and the rest goes on. */
  async attempt<T>(location: string, step: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await step();
    } catch (error) {
      if (!(error instanceof UnreadableError)) throw error;
      this.problems.push(prefixed(`In ${location}: `, { code: error.code, reason: error.message }));
      return undefined;
    }
  }

  /** Claims a part and streams its XML. A part that is missing or damaged makes the file incomplete. */
  async stream(part: string | ZipEntry, location: string, handlers: XmlHandlers): Promise<void> {
    const entry = typeof part === "string" ? this.entry(part) : part;
    const comment = (text: string): void => this.add({ location: `${location}, XML comment`, text });
    this.claim(part);
    await this.attempt(location, () => {
      if (!entry) throw new UnreadableError(MISSING);
      return streamXml(entry.chunks(), { comment, ...handlers });
    });
  }

  /** The same, as a tree of as much as could be read. */
  async xml(part: string | ZipEntry, location: string, take?: Take): Promise<XmlElement | undefined> {
    const builder = treeBuilder(take);
    await this.stream(part, location, builder);
    return builder.root();
  }

  /** A part's relationships, or with "" the package's own. Addresses outside the file are kept as links. */
  relationships(part: string): Promise<Relationship[]> {
    const known = this.#relationships.get(partKey(part)) ?? this.#readRelationships(part);
    this.#relationships.set(partKey(part), known);
    return known;
  }

  /** The parts of one type that a part refers to and that exist. */
  async related(part: string, type: string): Promise<string[]> {
    const found = (await this.relationships(part)).filter((link) => link.type === type && !link.external);
    return found.map(({ target }) => target).filter((target) => this.entry(target));
  }

  /** The part that an `r:id` in `part` names. */
  async target(part: string, id: string | undefined): Promise<string | undefined> {
    return (await this.relationships(part)).find((link) => link.id === id && !link.external)?.target;
  }

  async #readRelationships(part: string): Promise<Relationship[]> {
    const folder = posix.dirname(`/${part}`);
    const name = posix.join(folder, "_rels", `${posix.basename(part)}.rels`);
    if (!this.entry(name)) return [];
    return childrenOf(await this.xml(name, "a list of links")).map(({ attributes }) => {
      const { Id: id = "", Type = "", Target = "", TargetMode } = attributes;
      const external = TargetMode === "External";
      if (external)
        this.add({ location: this.nextLocation("link"), kind: "link", text: decodeAddress(Target) });
      const target = external ? Target : posix.resolve(folder, Target.replaceAll("\\", "/")).slice(1);
      return { id, type: posix.basename(Type), target, external };
    });
  }
}
