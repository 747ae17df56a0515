import type { Finding } from "@redact-audit/core/model/finding";
import type { FileResult } from "@redact-audit/core/model/report";
import type { PictureOrder } from "../jobs/picture.ts";
import { type Original, Painter } from "./painter.ts";
import { boxesOf, byPage, type Picture } from "./picture.ts";

/** A letter page at 120 dpi, where footnotes can still be read. */
const PIXELS = 1320;
/** Mail servers commonly refuse more than 25 MB, and encoding for mail adds a third. */
const MOST_BYTES = 16e6;
const MOST_PAGES = 500;
/** Pages with no error are pictured only within this share of the budget, to leave room for later leaks. */
const LESSER_SHARE = 0.25;

const NO_ROOM = "This report has no room for more. Audit fewer files, or fewer pages with --pages.";
const NO_ORIGINAL = "The file was not at hand when this report was written.";

/** A page as it is shown, and with `--reveal` the same page without its covers. */
export interface Plate {
  shown: Picture;
  lifted?: Picture;
}

const hasError = (findings: readonly Finding[]): boolean => findings.some((f) => f.severity === "error");

/** The pictures of one report, within its budget. */
export class Gallery {
  readonly #reveal: boolean;
  #bytes = 0;
  #pages = 0;

  constructor(reveal: boolean) {
    this.#reveal = reveal;
  }

  /** A plate for each page that has a finding with a box. The original is asked for only if there is room. */
  async platesOf(
    file: FileResult,
    originalOf: (file: FileResult) => Promise<Original | undefined>,
  ): Promise<Map<number, Plate>> {
    const pages = [...byPage(file.findings)].flatMap(([page, findings]) =>
      page === undefined ? [] : { page, boxes: findings.flatMap(boxesOf), leaks: hasError(findings) },
    );
    const places = pages
      .filter(({ boxes }) => boxes.length > 0)
      .sort((a, b) => Number(b.leaks) - Number(a.leaks));
    const isWorthReading = places.some(({ leaks }) => this.#hasRoom(leaks));
    const original = isWorthReading ? await originalOf(file) : undefined;
    const secretsOn = this.#reveal ? undefined : pages.map(({ page }) => page);
    const painter = original && new Painter(original, { sha256: file.sha256, secretsOn, compact: true });
    const unpainted = { shown: { missing: isWorthReading ? NO_ORIGINAL : NO_ROOM } };
    const plates = places.map(
      async ({ leaks, ...place }): Promise<[number, Plate]> => [
        place.page,
        painter ? await this.#plate(painter, place, leaks) : unpainted,
      ],
    );
    return new Map(await Promise.all(plates));
  }

  #hasRoom(leaks: boolean): boolean {
    const share = leaks ? 1 : LESSER_SHARE;
    return this.#bytes < MOST_BYTES * share && this.#pages < MOST_PAGES * share;
  }

  async #plate(
    painter: Painter,
    place: Pick<PictureOrder, "page" | "boxes">,
    leaks: boolean,
  ): Promise<Plate> {
    let admitted = false;
    const admit = (): boolean => {
      admitted = this.#hasRoom(leaks);
      if (admitted) this.#pages++;
      return admitted;
    };
    const paint = async (look: PictureOrder["look"], isWanted: () => boolean) => {
      const picture = await painter.paint({ ...place, look, pixels: PIXELS }, isWanted);
      if (picture && "image" in picture) this.#bytes += picture.image.length;
      return picture;
    };
    const [shown = { missing: NO_ROOM }, lifted] = await Promise.all([
      paint(this.#reveal ? "plain" : "blanked", admit),
      this.#reveal ? paint("lifted", () => admitted) : undefined,
    ]);
    return { shown, lifted };
  }
}
