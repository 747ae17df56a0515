import { groupBy } from "@redact-audit/core/collections/group-by";
import type { Box } from "@redact-audit/core/geometry/box";
import type { Finding } from "@redact-audit/core/model/finding";
import type { FileResult } from "@redact-audit/core/model/report";

export interface PageImage {
  /** The page's size, in the units of its findings' boxes. */
  width: number;
  height: number;
  /** A `data:` URL. */
  image: string;
  /** With covers removed: the boxes whose text has no shapes to draw. */
  unshown: Box[];
}

/** A picture of a page, or the reason why there is none. */
export type Picture = PageImage | { missing: string };

export interface PictureRequest {
  page: number;
  /** Where its findings are. */
  boxes: Box[];
  /** The page with its findings blanked, as a reader sees it, or without the covers on its findings. */
  mode: "blanked" | "plain" | "uncovered";
  /** The number of pixels along the picture's longer side. */
  pixels: number;
}

/** `isWanted` is called when the request's turn comes. If it returns false, there is no picture. */
export type RenderPage = (request: PictureRequest, isWanted: () => boolean) => Promise<Picture | undefined>;

export interface PictureSource {
  /** Reads what a file leaks, to blank it in every picture that is opened later. False if that failed. */
  learnSecrets(file: FileResult): Promise<boolean>;
  /** Undefined if the file is not available, or if it is `masked` and its secrets were not learned. */
  open(file: FileResult, options: { masked: boolean }): Promise<RenderPage | undefined>;
  close?(): Promise<void>;
}

export const boxesOf = ({ boxes, bbox }: Finding): Box[] => boxes ?? (bbox ? [bbox] : []);

/** The findings of each page in order, and under `undefined` those that have no page. */
export function byPage(findings: readonly Finding[]): Map<number | undefined, Finding[]> {
  const last = Number.MAX_SAFE_INTEGER;
  const sorted = findings.toSorted((a, b) => (a.page ?? last) - (b.page ?? last));
  return groupBy(sorted, ({ page }) => page);
}
