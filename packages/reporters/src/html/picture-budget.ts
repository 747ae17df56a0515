import type { Finding } from "@redact-audit/core/model/finding";
import type { FileResult } from "@redact-audit/core/model/report";
import {
  boxesOf,
  byPage,
  type Picture,
  type PictureRequest,
  type PictureSource,
  type RenderPage,
} from "./picture.ts";

/** A letter page at 120 dpi, where footnotes can still be read. */
const PIXELS = 1320;
/** Mail servers commonly reject more than 25 MB, and encoding for mail adds a third. */
const MOST_BYTES = 16e6;
const MOST_PAGES = 500;
/** Pages with no error may use only this share of the budget, to leave room for later leaks. */
const WARNING_SHARE = 0.25;

const NO_ROOM =
  "This report has reached its limit on pictures. Audit fewer files, or fewer pages with --pages.";
const NO_FILE = "The file was not available when this report was written.";

/** A page as it is shown, and with `--reveal` the same page without its covers. */
export interface PagePictures {
  shown: Picture;
  lifted?: Picture;
}

type Place = Pick<PictureRequest, "page" | "boxes">;

interface Usage {
  bytes: number;
  pages: number;
}

const isWithin = ({ bytes, pages }: Usage, share: number): boolean =>
  bytes < MOST_BYTES * share && pages < MOST_PAGES * share;

const hasError = (findings: readonly Finding[]): boolean => findings.some((f) => f.severity === "error");

/** The pictures of one report, within its budget. */
export class PictureBudget {
  readonly #reveal: boolean;
  readonly #used: Usage = { bytes: 0, pages: 0 };
  readonly #usedByWarnings: Usage = { bytes: 0, pages: 0 };

  constructor(reveal: boolean) {
    this.#reveal = reveal;
  }

  /** Pictures of each page that has a finding with a box. The file is opened only if there is room. */
  async picturesOf(file: FileResult, source: PictureSource): Promise<Map<number, PagePictures>> {
    const pages = [...byPage(file.findings)].flatMap(([page, findings]) =>
      page === undefined ? [] : { page, boxes: findings.flatMap(boxesOf), leaks: hasError(findings) },
    );
    const places = pages
      .filter(({ boxes }) => boxes.length > 0)
      .sort((a, b) => Number(b.leaks) - Number(a.leaks));
    const isWorthReading = places.some(({ leaks }) => this.#hasRoom(leaks));
    const render = isWorthReading ? await source.open(file, { masked: !this.#reveal }) : undefined;
    const notDrawn = { shown: { missing: isWorthReading ? NO_FILE : NO_ROOM } };
    const pictures = places.map(
      async ({ leaks, ...place }): Promise<[number, PagePictures]> => [
        place.page,
        render ? await this.#renderPage(render, place, leaks) : notDrawn,
      ],
    );
    return new Map(await Promise.all(pictures));
  }

  #hasRoom(leaks: boolean): boolean {
    return isWithin(this.#used, 1) && (leaks || isWithin(this.#usedByWarnings, WARNING_SHARE));
  }

  async #renderPage(render: RenderPage, place: Place, leaks: boolean): Promise<PagePictures> {
    const spend = (what: keyof Usage, amount: number): void => {
      this.#used[what] += amount;
      if (!leaks) this.#usedByWarnings[what] += amount;
    };
    let admitted = false;
    const admit = (): boolean => {
      admitted = this.#hasRoom(leaks);
      if (admitted) spend("pages", 1);
      return admitted;
    };
    const draw = async (mode: PictureRequest["mode"], isWanted: () => boolean) => {
      const picture = await render({ ...place, mode, pixels: PIXELS }, isWanted);
      if (picture && "image" in picture) spend("bytes", picture.image.length);
      return picture;
    };
    const [shown = { missing: NO_ROOM }, lifted] = await Promise.all([
      draw(this.#reveal ? "plain" : "blanked", admit),
      this.#reveal ? draw("uncovered", () => admitted) : undefined,
    ]);
    return { shown, lifted };
  }
}
