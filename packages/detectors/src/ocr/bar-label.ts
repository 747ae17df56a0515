import { type Bar, ink, type Page } from "@redact-audit/analysis/plugin";
import { readingViewOf } from "./reading-view.ts";

/** The light print on a bar in a scan: an exemption code, or a heading if the bar is the band behind one. */
export async function readBarLabel(page: Page, bar: Bar, languages?: readonly string[]): Promise<string> {
  const marks = ink.findMarks(await page.render(readingViewOf(page, [bar])), bar.bbox, page.unit);
  return (await ink.readMarks(page, marks, languages)).map((line) => line.text).join(" ");
}
