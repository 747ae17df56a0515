import type { ConcealedRun } from "../api/concealment.ts";
import { judge } from "../judgement/judge.ts";
import { settingsOf } from "../judgement/setting.ts";
import type { BackendPage } from "../model/backend.ts";
import type { Layout } from "../text/layout.ts";
import { confirm } from "./confirm.ts";
import { runsOf } from "./evident.ts";
import { propose } from "./propose.ts";
import { findRuns } from "./runs.ts";
import type { Scan } from "./scans.ts";
import { groupWithTwins } from "./twins.ts";

export interface Concealment {
  runs: ConcealedRun[];
  /** The glyphs of a scan's text layer that are in no run. */
  layer: number[];
}

/** Finds the text that the page would look the same without. Most pages end at the first step. */
export async function conceal(
  page: BackendPage,
  layout: Layout,
  scans: readonly Scan[],
): Promise<Concealment> {
  const proposal = propose(layout, scans);
  if (proposal.suspects.length === 0 && proposal.evident.size === 0)
    return { runs: [], layer: proposal.layer };

  const layer = new Set(proposal.layer);
  const groups = groupWithTwins(proposal.suspects, layout, layer);
  const measured = await confirm(groups, page);
  const found = findRuns(measured, layout)
    .filter((run) => run.cause !== "invisible" || !layer.has(run.glyphs[0]))
    .concat(runsOf(proposal.evident, layout))
    .sort((a, b) => a.start - b.start);
  const concealed = new Uint8Array(layout.content.glyphs.count);
  for (const run of found) for (const id of run.glyphs) concealed[id] = 1;
  for (const { suspects, twins } of groups) {
    if (concealed[suspects[0].id]) for (const twin of twins) concealed[twin] = 1;
  }
  const settings = settingsOf(found, layout, concealed, layer);
  const verdicts = judge(settings);

  const runs = settings.map(({ text, bbox, boxes, glyphs, cause, cover, inkBrightness, onBox }, index) => ({
    text,
    bbox,
    boxes,
    glyphs,
    cause,
    cover,
    inkBrightness,
    onBox,
    verdict: verdicts[index],
  }));
  return { runs, layer: proposal.layer.filter((id) => !concealed[id]) };
}
