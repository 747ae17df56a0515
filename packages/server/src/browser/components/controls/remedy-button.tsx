import type { JSX } from "preact";
import { downloadCopy } from "../../state/fixing.ts";
import type { ReleaseFile } from "../../state/release-file.ts";
import { Button } from "./button.tsx";

const REMEDIES = {
  force: "Fix it without its signature",
  rasterize: "Replace those pages with images",
};

/** Offers what would let a failed fix succeed, if anything would. */
export function RemedyButton({ file }: { file: ReleaseFile }): JSX.Element | null {
  const fix = file.fix.value;
  const remedy = fix?.state === "failed" && fix.remedy !== "learned" && fix.remedy;
  return remedy ? <Button onClick={() => downloadCopy(file, remedy)}>{REMEDIES[remedy]}</Button> : null;
}
