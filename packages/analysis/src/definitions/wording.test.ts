import { expect, test } from "vitest";
import {
  findTypedMarkers,
  hasPhrase,
  isFiller,
  isGrounds,
  isMarking,
  isPageNumber,
  isRedactionLabel,
  mayIdentify,
  mentionsRedaction,
} from "./wording.ts";

test.each([
  "XXXX",
  "xxx-xx-xxxx",
  "[REDACTED]",
  "Name Redacted",
  "Privilege",
  "(b)(6), (b)(7)(C)",
  "5 U.S.C. § 552(b)(5)",
  "removed for privacy",
  "0000",
  "b6 b7C",
  "(b)(6) (b)(5)",
  "R E D A C T E D",
  "mm/dd/yyyy",
  "Lorem ipsum dolor",
])("%s is filler", (text) => expect(isFiller(text)).toBe(true));

test.each([
  "Redacted by Ines Marlowe",
  "Confidential informant 12",
  "111",
  "7777",
  "Name",
  "Max",
  "12/20/2014",
  "Mr Sealedge",
  "b12",
  "Trade secrets",
])("%s is not filler", (text) => expect(isFiller(text)).toBe(false));

test("a pseudonym on a cover says that it is a redaction, and a heading does not", () => {
  expect(["Jane Doe", "Minor A", "J.D.", "Witness 2"].filter(isRedactionLabel)).toHaveLength(4);
  expect(["Employees", "students,", "Witnesses", "company is", "Person to"].filter(isRedactionLabel)).toEqual(
    [],
  );
  expect(["Schedule of payments", "Q3", ""].filter(isRedactionLabel)).toEqual([]);
});

test.each([
  "PII",
  "Non-Responsive",
  "FOIA Ex. 6",
  "s.22",
  "[Name]",
  "REDACTED - Subject to Protective Order",
])("%s on a cover mentions redaction", (label) => expect(mentionsRedaction(label)).toBe(true));

test.each(["This site uses cookies and personal data.", "Section 2", "Barriers removed in 2021", "[1]"])(
  "%s on a cover does not",
  (label) => expect(mentionsRedaction(label)).toBe(false),
);

test.each([
  ["[REDACTED]", [true]],
  ["[name withheld at the request of the court, by the order of\nMay 5]", [true]],
  ["XXXXXX", [true]],
  ["XXXX and [deleted]", [false, false]],
  ["[sic], [12] and [citation omitted]", []],
])("the typed markers in %j are explicit: %j", (text, explicit) => {
  expect(findTypedMarkers(text).map((marker) => marker.explicit)).toEqual(explicit);
});

test.each([
  [
    isGrounds,
    [
      "Attorney Work Product",
      "Attorney/Client Communication",
      "Privileged & Confidential",
      "Not Responsive",
      "Redacted - PII",
    ],
    ["Attorney Voss", "Jane Doe", "J.D.", "work"],
  ],
  [
    isMarking,
    ["(S//REL)", "SECRET//REL TO USA, FVEY", "TOP SECRET", "FOUO / Privacy Act applies"],
    ["SECRET//NOFORN Voss", "secret", "S"],
  ],
  [isPageNumber, ["7", "- 12 -", "iv", "Page 3 of 10"], ["4412", "Liv", "7 Larch Row", "-"]],
  [
    mayIdentify,
    ["Ted", "VOSS", "paid to Voss", "Ines Marlowe", "pin 4412", "a@b", "欧阳"],
    ["icon", "OFF", "See how it works", "step 12"],
  ],
])("%o tells its wording from other text", (test, matching, others) => {
  expect([...matching, ...others].filter((text) => test(text))).toEqual(matching);
});

test("a phrase is matched as whole words", () => {
  expect(
    ["ted", "Mr. Ted", "red", "Mr Voss", ""].filter((phrase) => hasPhrase("Mr Ted redacted", phrase)),
  ).toEqual(["ted", "Mr. Ted"]);
});
