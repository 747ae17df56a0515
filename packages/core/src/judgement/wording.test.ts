import { expect, test } from "vitest";
import { isFiller, isRedactionLabel, speaksOfRedaction } from "./wording.ts";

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
  "Name",
  "Max",
  "12/20/2014",
  "Mr Sealedge",
  "b12",
  "Trade secrets",
])("%s is not filler", (text) => expect(isFiller(text)).toBe(false));

test("a pseudonym on a cover says that it is a redaction, and a heading does not", () => {
  expect(["Jane Doe", "Minor A", "J.D.", "Witness 2"].filter(isRedactionLabel)).toHaveLength(4);
  expect(["Schedule of payments", "Q3", ""].filter(isRedactionLabel)).toEqual([]);
});

test.each([
  "PII",
  "Non-Responsive",
  "FOIA Ex. 6",
  "s.22",
  "[Name]",
  "REDACTED - Subject to Protective Order",
])("%s on a cover speaks of redaction", (label) => expect(speaksOfRedaction(label)).toBe(true));

test.each(["This site uses cookies and personal data.", "Section 2", "Barriers removed in 2021", "[1]"])(
  "%s on a cover does not",
  (label) => expect(speaksOfRedaction(label)).toBe(false),
);
