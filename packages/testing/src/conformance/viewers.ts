// Where viewers differ, what any common one shows or prints counts.
import type { Box } from "@redact-audit/core/geometry/box";
import { WHITE } from "@redact-audit/core/model/color";
import { type ConformanceCase, onPage, textOf } from "./case.ts";
import { same, shows } from "./expect.ts";
import { form, layers, RED } from "./pdf-fragments.ts";

const PLACE: Box = [20, 20, 120, 60];

/** In `rule`, ON and OFF stand for a layer that is on and one that is off. */
const membership = (rule: string, isShown: boolean): ConformanceCase =>
  onPage(
    `viewers: content with the membership ${rule} is ${isShown ? "shown" : "in a layer that is off"}`,
    (page, pdf) => {
      const { on, off } = layers(pdf);
      const entries = rule.replaceAll("OFF", off).replaceAll("ON", on);
      page.raw(`/OC ${page.resource("Properties", pdf.objects.add(`<< /Type /OCMD ${entries} >>`))} BDC`);
      page.box(PLACE, { color: RED });
      page.text("a", { x: 200, y: 100 });
      page.raw("EMC");
    },
    async (page) => {
      same(
        textOf(page.content, ({ layerOff }) => layerOff !== isShown),
        "a",
        "The text",
      );
      await shows(page, [[70, 40, isShown ? RED : WHITE]]);
    },
  );

const painted = (subtype: string, entries = ""): ConformanceCase =>
  onPage(
    `viewers: the appearance of a ${subtype} ${entries} is painted`,
    (page, pdf) =>
      page.annotation(
        subtype,
        PLACE,
        `${entries} /AP << /N ${form(pdf, "1 0 0 rg 0 0 10 10 re f", "", "0 0 10 10")} >>`,
      ),
    async (page) => {
      same(page.content.annotations, [{ subtype, hidden: false }], "The annotations");
      await shows(page, [[70, 40, RED]]);
    },
  );

const ignoredCrop = (box: string): ConformanceCase =>
  onPage(
    `viewers: the CropBox ${box} is ignored`,
    (page) => page.box(PLACE),
    ({ content }) => same(content, { width: 300, height: 200, paints: [{ bbox: PLACE }] }, "The page"),
    { entries: `/CropBox ${box}` },
  );

export const viewerCases: ConformanceCase[] = [
  membership("/OCGs [ON OFF]", true),
  membership("/OCGs [ON OFF] /P /AllOn", false),
  membership("/OCGs [ON] /P /AllOn", true),
  membership("/OCGs [ON OFF] /P /AnyOff", true),
  membership("/OCGs [ON] /P /AnyOff", false),
  membership("/OCGs OFF /P /AllOff", true),
  membership("/OCGs [ON OFF] /P /AllOff", false),
  membership("/VE [/Not ON]", false),
  membership("/OCGs [OFF] /VE [/And ON [/Or OFF [/Not OFF]]]", true),
  painted("Square", "/F 5"),
  painted("Square", "/F 36"),
  painted("Link"),
  painted("Novelty"),
  painted("Widget"),
  ignoredCrop("[0 0 0 0]"),
  ignoredCrop("[900 900 990 990]"),
  ignoredCrop("[10 10 50]"),
];
