import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { listPlace } from "../../state/navigation.ts";
import { Activity } from "../controls/activity.tsx";
import { CheckProgress } from "./check-progress.tsx";
import { Downloads } from "./downloads.tsx";
import { FileTable } from "./file-table.tsx";
import { Headline } from "./headline.tsx";
import { LeftOut } from "./left-out.tsx";
import { SetupSummary } from "./setup-summary.tsx";
import { VerdictCounts } from "./verdict-counts.tsx";

export function ReleaseScreen(): JSX.Element {
  useLayoutEffect(() => {
    scrollTo(0, listPlace.scroll);
    const row = document.querySelector<HTMLElement>(`[data-file="${listPlace.file?.id}"] button`);
    (row ?? document.querySelector("main"))?.focus({ preventScroll: !row });
  }, []);
  return (
    <div class="release">
      <header>
        <Headline />
        <SetupSummary />
      </header>
      <VerdictCounts />
      <CheckProgress />
      <Downloads />
      <Activity />
      <FileTable />
      <LeftOut />
    </div>
  );
}
