import { describeFailure } from "@redact-audit/core/audit/mask";
import { sha256Of } from "@redact-audit/core/model/sha256";
import { type Box, type Page, UnreadableError } from "@redact-audit/core/plugin";
import type { Picture } from "../html/picture.ts";
import type { Job } from "./job.ts";
import { withPage } from "./page.ts";
import { blanked } from "./picture/blank.ts";
import { encode, viewOf } from "./picture/canvas.ts";
import { lifted } from "./picture/lift.ts";
import { Secrets } from "./picture/secrets.ts";

export interface PictureArgs {
  /** The hash that the file had when it was audited, if it could have changed since. */
  sha256?: string;
  /** Pages to audit again, so that what they leak is blanked wherever else it stands. */
  secretsOn?: number[];
  /** Trades time for size. */
  compact?: boolean;
}

export interface PictureOrder {
  page: number;
  /** Where its findings are. */
  boxes: Box[];
  /** The page with its findings blanked, as a reader sees it, or without the covers on its findings. */
  look: "blanked" | "plain" | "lifted";
  /** The pixels along the picture's longer side. */
  pixels: number;
}

export type PictureMessage =
  /** Asks for the next order. With none, the job ends. */
  { type: "ready" } | { type: "picture"; picture: Picture } | { type: "progress" };

type PictureJob = Job<PictureArgs, PictureMessage, PictureOrder | undefined>;

async function draw(page: Page, order: PictureOrder, secrets?: Secrets) {
  const view = viewOf(page, order.pixels);
  if (order.look === "lifted") return lifted(page, view, order.boxes);
  if (order.look === "plain") return { pixels: await page.render(view), unshown: [] };
  const boxes = [...order.boxes, ...((await secrets?.boxesOn(page)) ?? [])];
  return { pixels: await blanked(page, view, boxes), unshown: [] };
}

async function openFile(job: PictureJob) {
  const bytes = job.read();
  const { sha256 } = job.args;
  if (sha256 && sha256 !== sha256Of(bytes))
    throw new UnreadableError("The file has changed since it was audited.");
  return job.open(bytes);
}

/** Draws pages for as long as the host has orders, so that the file is opened once for many. */
async function fillOrders(job: PictureJob): Promise<void> {
  const { secretsOn, compact = false } = job.args;
  const source = await openFile(job);
  const progress = (): Promise<void> => job.send({ type: "progress" });
  const secrets = secretsOn && (await Secrets.gather(source, job.plan, secretsOn, progress));
  const next = (): Promise<PictureOrder | undefined> => job.ask({ type: "ready" });
  const fill = async (page: Page, order: PictureOrder): Promise<Picture> => {
    const { pixels, unshown } = await draw(page, order, secrets);
    const image = await encode(pixels, { photographic: page.scans().length > 0, compact });
    return { width: page.width, height: page.height, image, unshown };
  };
  for (let order = await next(); order; order = await next()) {
    const current = order;
    const picture = await withPage(source, job.plan, order.page, (page) => fill(page, current)).catch(
      (error): Picture => ({ missing: describeFailure(error, false) }),
    );
    await job.send({ type: "picture", picture });
  }
}

/** A run may reveal for another format's sake, and the reason for a missing picture must still quote nothing. */
export const run = (job: PictureJob): Promise<void> =>
  fillOrders(job).catch((error) => Promise.reject(new UnreadableError(describeFailure(error, false))));
