import type { OpenOptions } from "@redact-audit/core/model/backend";
import type { DocumentText, UnreadPart } from "@redact-audit/core/model/stores";

/** What the texts of one bookmark, comment or the like have in common. */
export type Place = Omit<DocumentText, "text">;

export interface LocatedBytes {
  location: string;
  bytes: Buffer;
}

/** A further picture that a file stores and no viewer shows: a thumbnail, a frame, or an earlier version. */
export interface Preview extends LocatedBytes {
  /** The image file that it is stored in, if that is not the whole file. */
  shown?: Buffer;
  /** Which frame of `bytes` it is, counting from 0, if they have several. */
  frame?: number;
  /** Where it is laid on the main picture, in pixels, if it is only the part of a frame that changes. */
  offset?: { left: number; top: number };
}

/** What has been found in the parts of a file that a viewer does not show. */
export class Parts {
  readonly texts: DocumentText[] = [];
  /** Whole files, which become attachments. */
  readonly files: LocatedBytes[] = [];
  readonly previews: Preview[] = [];
  readonly unread: UnreadPart[] = [];
  readonly options: OpenOptions;

  constructor(options: OpenOptions) {
    this.options = options;
  }

  addText(place: Place, text: string, label = place.label): void {
    if (/[\p{L}\p{N}]/u.test(text)) this.texts.push({ ...place, text, ...(label && { label }) });
  }

  addUnread(location: string, code: "unread-data" | "unread-picture" = "unread-data"): void {
    this.unread.push({ code, location });
  }
}
