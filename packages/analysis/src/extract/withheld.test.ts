import { expect, test } from "vitest";
import { pageOf, text } from "../fixtures/page.fixture.ts";
import { Layout } from "../text/layout.ts";
import { PageView } from "../views/page-view.ts";
import { findWithheld } from "./withheld.ts";

const NAME = [125, 90, 160, 103];
const LINE = text("Paid Marlowe today");

/** Runs a plugin's detector, and gives the withheld text by cause. */
async function withheldBy(check, ...paints) {
  const source = pageOf(...paints);
  const layout = new Layout(source.content);
  const detector = { meta: { id: "sealed" }, create: (context) => ({ page: () => check(context) }) };
  const plan = { detectors: [{ id: "acme/sealed", severity: "error", detector }], allow: [], terms: [] };
  const { glyphs, pictures, problems } = await findWithheld(new PageView(1, source, {}), layout, plan);
  const idsOf = (cause) => [...glyphs.keys()].filter((id) => glyphs.get(id) === cause);
  const byCause = [...new Set(glyphs.values())].map((cause) => [cause, layout.textOf(idsOf(cause))]);
  return { text: Object.fromEntries(byCause), pictures: pictures.map((each) => each.text), problems };
}
const reporting = (finding) => (context) => context.report({ message: "Sealed.", bbox: NAME, ...finding });

test.each([
  ["with its text", { text: "Marlowe" }, { finding: "Marlowe" }, []],
  ["with no text", {}, { finding: "Marlowe" }, []],
  ["that is only a remark", { severity: "info" }, {}, []],
  ["on another page", { text: "Marlowe", page: 2 }, {}, []],
  ["that OCR read", { text: "Reyes", confidence: 0.9 }, {}, ["Reyes"]],
])("ordinary text in the box of a finding %s", async (_, finding, expected, pictures) => {
  expect(await withheldBy(reporting(finding), LINE)).toEqual({ text: expected, pictures, problems: [] });
});

test("visible text stays when the finding is about concealed text in the same place", async () => {
  const off = text("Reyes", 125, 100, { layerOff: true });
  expect((await withheldBy(reporting({ text: "Reyes" }), LINE, off)).text).toEqual({ layer: "Reyes" });
});

test("a redaction label stays", async () => {
  expect((await withheldBy(reporting({}), text("(b)(6)", 127))).text).toEqual({});
});

test("a plugin's reason does not quote what it found", async () => {
  const check = (context) => {
    reporting({ text: "Marlowe" })(context);
    context.incomplete("Stopped after Marlowe.");
  };
  expect((await withheldBy(check, LINE)).problems).toEqual([
    { page: 1, code: "unreadable", reason: "Stopped after [masked]." },
  ]);
});
