// A finding in a picture file is placed by OCR, to the pixel, and any change to how pictures are scaled moves it a
// little. So a fingerprint that another release recorded still matches when it is that of nearly the same box.
import { type Box, height, width } from "../geometry/box.ts";
import type { Finding } from "../model/finding.ts";
import { fingerprintOf, placeOf } from "./policy.ts";

export interface AuditedFile {
  sha256?: string;
  kind?: string;
}

const PICTURES = new Set(["png", "jpeg", "tiff", "bmp", "webp"]);
/** An edge may move by this share of the box's thickness, which is too little to reach another word. */
const DRIFT = 1 / 6;
/** In pixels. The number of boxes to try grows with its fourth power. */
const MAX_DRIFT = 4;
/** One detector has fewer findings than this in one place. */
const MAX_ORDINAL = 8;

function* boxesNear(bbox: Box): Generator<Box> {
  const reach = Math.min(MAX_DRIFT, Math.ceil(DRIFT * Math.min(width(bbox), height(bbox))));
  const steps = Array.from({ length: 2 * reach + 1 }, (_, index) => index - reach);
  const [x0s, y0s, x1s, y1s] = bbox.map((edge) => steps.map((step) => edge + step));
  for (const x0 of x0s)
    for (const y0 of y0s) for (const x1 of x1s) for (const y1 of y1s) yield [x0, y0, x1, y1];
}

/** The one of the `recorded` fingerprints that stands for a finding. */
export function recordedFingerprint(
  finding: Finding,
  { sha256 = "", kind = "" }: AuditedFile,
  recorded: Pick<ReadonlySet<string>, "has" | "size">,
): string | undefined {
  if (recorded.has(finding.fingerprint)) return finding.fingerprint;
  if (recorded.size === 0 || !finding.bbox || !PICTURES.has(kind)) return undefined;
  const fingerprintAt = (bbox: Box | undefined, ordinal: number): string =>
    fingerprintOf(sha256, finding.detector, placeOf({ ...finding, bbox }), ordinal);
  const ordinal = Array.from({ length: MAX_ORDINAL }).findIndex(
    (_, index) => fingerprintAt(finding.bbox, index) === finding.fingerprint,
  );
  if (ordinal < 0) return undefined;
  for (const bbox of boxesNear(finding.bbox)) {
    const fingerprint = fingerprintAt(bbox, ordinal);
    if (recorded.has(fingerprint)) return fingerprint;
  }
  return undefined;
}

/** The finding with the fingerprint by which one of the rules names it, if any does. */
export function asNamedIn(
  rules: readonly { fingerprint?: string }[],
  finding: Finding,
  file: AuditedFile,
): Finding {
  const named = new Set(rules.flatMap(({ fingerprint }) => fingerprint ?? []));
  return { ...finding, fingerprint: recordedFingerprint(finding, file, named) ?? finding.fingerprint };
}
