import type { Box, Page } from "@redact-audit/analysis/plugin";
import { type Fit, findGaps, fitCandidates, type Gap } from "@redact-audit/detectors";
import type { Job } from "./job.ts";
import { withPage } from "./page.ts";

/** A gap as the server gives it. Its box is in page units, like a finding's, and its lengths are in points. */
export interface MeasuredGap {
  bbox: Box;
  kind: Gap["kind"];
  width: number;
  tolerance: number;
  font?: string;
  size?: number;
  candidates: Fit[];
}

const SUBSET_TAG = /^[A-Z]{6}\+/;

async function measure(page: Page, gap: Gap, candidates: readonly string[]): Promise<MeasuredGap> {
  const points = (length: number): number => Math.round((length / page.unit) * 100) / 100;
  const { bbox, kind, width, tolerance, setting } = gap;
  const fits = candidates.length > 0 ? await fitCandidates(page, gap, candidates) : [];
  return {
    bbox,
    kind,
    width: points(width),
    tolerance: points(tolerance),
    ...(setting && { font: setting.font.name.replace(SUBSET_TAG, ""), size: points(setting.size) }),
    candidates: fits.map((fit) => ({
      ...fit,
      width: fit.width && points(fit.width),
      typedWidth: fit.typedWidth && points(fit.typedWidth),
    })),
  };
}

/** The gaps on one page, from the top, and how each candidate compares with each. */
export async function run(job: Job<{ page: number; candidates: string[] }>): Promise<MeasuredGap[]> {
  return withPage(await job.open(job.read()), job.plan, job.args.page, async (page) => {
    const measured: MeasuredGap[] = [];
    for (const gap of await findGaps(page)) measured.push(await measure(page, gap, job.args.candidates));
    return measured.sort((a, b) => a.bbox[1] - b.bbox[1] || a.bbox[0] - b.bbox[0]);
  });
}
