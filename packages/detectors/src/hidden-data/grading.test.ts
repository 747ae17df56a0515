import { expect, test } from "vitest";
import { measure } from "./measure.ts";
import { grade, RULES } from "./rules.ts";
import { ShownText } from "./shown-text.ts";

const PEOPLE = "Ann Cole\nRavi Menon\nLopez, Maria\nOdalys Brightwater";

/** Each rule's example, then its nearest twin and the rule that grades that. */
const CASES = [
  ["hidden-unread", ["", "cached", { unread: true }], ["", "cached"], "hidden-filler"],
  [
    "hidden-filler",
    ["[REDACTED]", "blacked-out"],
    ["[REDACTED] and Cole", "blacked-out"],
    "blacked-out-text",
  ],
  ["hidden-identifier", ["SSN 523-41-7789", "comment"], ["Invoice 523417789", "comment"], "hidden-content"],
  ["blacked-out-text", ["the informant", "covered"], ["the informant", "behind"], "hidden-content"],
  [
    "replaced-by-redaction",
    ["the informant", "deleted", { replacement: "(b)(7)(C)" }],
    ["secret", "deleted", { replacement: "confidential" }],
    "hidden-content",
  ],
  ["possibly-covered", ["the informant", "maybe-covered"], ["XXXXXX", "maybe-covered"], "hidden-filler"],
  ["hidden-copy", ["North\t12.0", "cached"], ["North\t13", "cached"], "hidden-content"],
  [
    "hidden-records",
    ["03/11/1953", "hidden-part", { headings: ["Date of birth"] }],
    ["03/11/1953", "hidden-part", { headings: ["Date paid"] }],
    "hidden-content",
  ],
  [
    "hidden-records",
    ["Ann Cole\t61 Orchard Avenue\nRavi Menon\t9 Mill Road", "cached"],
    ["Alder Paving LLC\t61 Orchard Avenue\nMetro Office Supply\t9 Mill Road", "cached"],
    "hidden-content",
  ],
  [
    "hidden-records",
    ["51200\n48750", "hidden-format", { headings: ["Annual salary"], beside: PEOPLE }],
    ["51200\n48750", "hidden-format", { headings: ["Annual salary"], beside: "Grade One\nGrade Two" }],
    "hidden-content",
  ],
  [
    "hidden-records",
    ["Asthma", "hidden-part", { headings: ["Diagnosis"], beside: PEOPLE }],
    ["Weekly", "hidden-part", { headings: ["Pay period"], beside: PEOPLE }],
    "hidden-content",
  ],
  [
    "hidden-records",
    ["Informant: Gregory Paulsen, 9 Birch Road", "off-page"],
    ["Design: Gregory Paulsen, 9 Birch Road", "off-page"],
    "hidden-content",
  ],
  [
    "hidden-by-design",
    [PEOPLE, "hidden-part", { purpose: "lookup" }],
    [PEOPLE, "hidden-part"],
    "hidden-names",
  ],
  [
    "hidden-names",
    ["Ann\tCole\nRavi\tMenon\nMaria\tLopez", "hidden-part"],
    ["Madison County\nCedar Falls\nVirginia Beach\nGrand Prairie", "hidden-part"],
    "hidden-content",
  ],
  [
    "hidden-names",
    ["Sierra Okafor\nSri Menon\nMarshall Reyes", "hidden-part"],
    ["Sierra Leone\nSri Lanka\nMarshall Islands\nSolomon Islands\nCosta Rica", "hidden-part"],
    "hidden-content",
  ],
  ["hidden-names", [PEOPLE, "cached"], [PEOPLE, "notes"], "hidden-content"],
  [
    "hidden-personal-detail",
    ["$41,250", "invisible", { inline: true }],
    ["Table Header", "invisible", { inline: true }],
    "hidden-content",
  ],
  [
    "hidden-personal-detail",
    ["Witness: Odalys Brightwater", "invisible"],
    ["Name: Quarterly Summary", "invisible"],
    "hidden-content",
  ],
  ["hidden-fragment", ["7", "invisible"], ["707", "invisible"], "hidden-content"],
];

async function codeOf([text, cause, { headings, ...more } = {}]) {
  const shown = new ShownText([{ visible: true, text: "Region\tClaims\nNorth\t12" }]);
  return grade(await measure({ text, headings, hidden: { cause, ...more } }, shown)).code;
}

test.each(CASES)("%s grades %j, and not %j", async (code, example, twin, twinCode) => {
  expect([await codeOf(example), await codeOf(twin)]).toEqual([code, twinCode]);
});

test("every rule has an example", () => {
  expect(Object.keys(RULES).filter((code) => !CASES.flat().includes(code))).toEqual([]);
});
