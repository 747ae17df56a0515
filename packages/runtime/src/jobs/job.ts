import type { Plan } from "@redact-audit/core/audit/plan";
import type { OpenFile } from "@redact-audit/core/model/format";
import type { Catalog } from "../config/catalog.ts";
import type { Settings } from "../config/settings.ts";

/** What a job has to work with, inside a worker. Each message to the host counts as progress. */
export interface Job<Args = undefined, Message = never, Reply = never> {
  args: Args;
  settings: Settings;
  plan: Plan;
  /** Everything that is built in or comes from a plugin, whether or not the plan uses it. */
  catalog: Catalog;
  /** The file's bytes. An engine may keep a copy of its own, so release them once they are opened. */
  read(): Uint8Array;
  /** Opens bytes with the chosen backend, under the limits. They are closed when the job ends. */
  open(bytes: Uint8Array): Promise<OpenFile>;
  /** Resolves once the message would survive this process's death. */
  send(message: Message): Promise<void>;
  ask(message: Message): Promise<Reply>;
}
