import { HttpError } from "../../http/http-error.ts";
import { asJson, dropUpload, type Fields, holdUpload, post } from "./api.ts";

/** How many of the server's replies are cached: enough to go back a few pages. */
const MOST_REPLIES = 24;
const GONE = 410;

/** A file that the server keeps while the user looks at it, and the latest replies about it. */
export class HeldUpload {
  readonly #file: File;
  #replies = new Map<string, Promise<unknown>>();
  #id: Promise<string> | undefined;

  constructor(file: File) {
    this.#file = file;
  }

  ask<Reply>(route: string, fields: Fields): Promise<Reply> {
    const replies = this.#replies;
    const key = JSON.stringify([route, fields]);
    const reply = replies.get(key) ?? this.#post(route, fields);
    reply.catch(() => replies.delete(key));
    replies.delete(key);
    replies.set(key, reply);
    if (replies.size > MOST_REPLIES) replies.delete([...replies.keys()][0]);
    return reply as Promise<Reply>;
  }

  /** Deletes the file from the server, and forgets the replies. */
  release(): void {
    this.#id?.then(dropUpload, () => {});
    this.#id = undefined;
    this.#replies = new Map();
  }

  #post(route: string, fields: Fields): Promise<unknown> {
    const send = async (id: Promise<string>) => post(route, { ...fields, upload: await id }, asJson);
    const held = this.#hold();
    return send(held).catch((error) => {
      if (!(error instanceof HttpError) || error.status !== GONE || !this.#id) throw error;
      if (this.#id === held) this.#id = undefined;
      return send(this.#hold());
    });
  }

  #hold(): Promise<string> {
    this.#id ??= holdUpload(this.#file).catch((error) => {
      this.#id = undefined;
      throw error;
    });
    return this.#id;
  }
}
