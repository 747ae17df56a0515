import type { Page } from "@redact-audit/analysis/plugin";
import { describeFailure } from "@redact-audit/core/audit/mask";
import type { Picture, PictureRequest } from "@redact-audit/reporters/html/picture";
import type { Job } from "./job.ts";
import { withPage } from "./page.ts";
import { blanked } from "./picture/blank.ts";
import { encode, viewOf } from "./picture/canvas.ts";
import { findSecrets, type Secrets } from "./picture/find-secrets.ts";
import { openAudited, rejectMasked } from "./picture/open-audited.ts";
import { uncovered } from "./picture/uncover.ts";

export interface PictureArgs {
  /** The hash that the file had when it was audited, if it could have changed since. */
  sha256?: string;
  /** What to blank, besides the findings. */
  secrets?: Secrets;
  /** Trades time for size. */
  compact?: boolean;
}

export type PictureMessage =
  /** Asks for the next request. With none, the job ends. */
  { type: "ready" } | { type: "picture"; picture: Picture };

type PictureJob = Job<PictureArgs, PictureMessage, PictureRequest | undefined>;

async function draw(page: Page, request: PictureRequest, secrets?: Secrets) {
  const view = viewOf(page, request.pixels);
  if (request.mode === "uncovered") return uncovered(page, view, request.boxes);
  if (request.mode === "plain") return { pixels: await page.render(view), unshown: [] };
  const boxes = [...request.boxes, ...(secrets ? await findSecrets(page, secrets) : [])];
  return { pixels: await blanked(page, view, boxes), unshown: [] };
}

/** Draws pages for as long as the host has requests, so that the file is opened once for many. */
async function serveRequests(job: PictureJob): Promise<void> {
  const { sha256, secrets, compact = false } = job.args;
  const source = await openAudited(job, sha256);
  const next = (): Promise<PictureRequest | undefined> => job.ask({ type: "ready" });
  const pictureFor = (request: PictureRequest): Promise<Picture> =>
    withPage(source, job.plan, request.page, async (page) => {
      const { pixels, unshown } = await draw(page, request, secrets);
      const image = await encode(pixels, { photographic: page.scans().length > 0, compact });
      return { width: page.width, height: page.height, image, unshown };
    });
  for (let request = await next(); request; request = await next()) {
    const picture = await pictureFor(request).catch((error) => ({ missing: describeFailure(error, false) }));
    await job.send({ type: "picture", picture });
  }
}

export const run = (job: PictureJob): Promise<void> => serveRequests(job).catch(rejectMasked);
