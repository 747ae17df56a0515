import { mupdf, openWith, sniff } from "@redact-audit/backends";
import type { Plan } from "@redact-audit/core/audit/plan";
import type { BackendDocument } from "@redact-audit/core/plugin";
import type { Settings } from "../config/settings.ts";
import type { MendOptions } from "./result.ts";

/** What the mending of a file has to work with. */
export interface Workshop extends MendOptions {
  plan: Plan;
  settings: Pick<Settings, "backend" | "password" | "pages">;
  /** Tells the host that a step is done. */
  onStep(): void;
}

/** A file that is open: the input, or a copy. */
export interface Opened {
  bytes: Uint8Array;
  isImage: boolean;
  /** As the chosen backend reads it. */
  audited: BackendDocument;
  /** As mupdf reads it, which is the engine that edits it. */
  model: BackendDocument;
}

/** Opens a file, and has `closers` close it. */
export async function open(
  bytes: Uint8Array,
  { plan, settings }: Workshop,
  closers: BackendDocument[],
): Promise<Opened> {
  const isImage = sniff(bytes) === "image";
  const audited = await plan.engines.open(bytes);
  closers.push(audited);
  if (isImage || settings.backend === mupdf.name) return { bytes, isImage, audited, model: audited };
  const model = await openWith(mupdf, bytes, { password: settings.password, limits: plan.limits });
  closers.push(model);
  return { bytes, isImage, audited, model };
}
