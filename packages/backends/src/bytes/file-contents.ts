import type { OpenOptions } from "@redact-audit/core/model/backend";
import { type Problem, prefixed } from "@redact-audit/core/model/finding";
import type { FormatDocument } from "@redact-audit/core/model/format";
import type { Attachment, DocumentText, UnreadPart } from "@redact-audit/core/model/stores";
import { plainText } from "./plain-text.ts";

/** Collects what a reader finds in a file with no pages. */
export class FileContents {
  readonly texts: DocumentText[] = [];
  readonly attachments: Attachment[] = [];
  readonly problems: Problem[] = [];
  readonly unread: UnreadPart[] = [];
  readonly metadata: Record<string, string> = {};
  readonly options: OpenOptions;

  constructor(options: OpenOptions) {
    this.options = options;
  }

  /** Keeps a text, unless it is blank. */
  add(text: DocumentText): void {
    if (/\S/.test(text.text)) this.texts.push(text);
  }

  /** An embedded file is audited if its format is known, searched if it is text, and otherwise named as unread. */
  attach(location: string, bytes: Uint8Array, { picture = false } = {}): void {
    if (bytes.length === 0) return;
    const isDocument = this.options.recognizes?.(bytes);
    const text = isDocument ? undefined : plainText(bytes);
    if (isDocument || text !== undefined)
      this.attachments.push({
        location,
        kind: isDocument ? "document" : "text",
        picture,
        read: async () => bytes,
      });
    else this.unread.push({ code: picture ? "unread-picture" : "unread-part", location });
    if (text) this.add({ location, kind: "attachment", text, visible: true });
  }

  /** Takes in the contents of a part that is not a file of its own, such as a message within an Outlook message. */
  include(location: string, inner: FileContents): void {
    const placed = <T extends { location: string }>(item: T): T => ({
      ...item,
      location: `${location}, ${item.location}`,
    });
    for (const text of inner.texts) this.texts.push(placed(text));
    for (const attachment of inner.attachments) this.attachments.push(placed(attachment));
    for (const part of inner.unread) this.unread.push(placed(part));
    for (const problem of inner.problems) this.problems.push(prefixed(`In ${location}: `, problem));
  }

  toDocument(kind: string): FormatDocument {
    return {
      kind,
      problems: this.problems,
      metadata: async () => this.metadata,
      texts: async () => this.texts,
      attachments: async () => this.attachments,
      unread: async () => this.unread,
    };
  }
}
