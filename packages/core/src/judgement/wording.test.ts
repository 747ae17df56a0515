import { expect, test } from "vitest";
import { isFiller, isRedactionLabel } from "./wording.ts";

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
])("%s is not filler", (text) => expect(isFiller(text)).toBe(false));

test("a pseudonym on a cover says that it is a redaction, and a heading does not", () => {
  expect(["Jane Doe", "Minor A", "J.D.", "Witness 2"].filter(isRedactionLabel)).toHaveLength(4);
  expect(["Schedule of payments", "Q3", ""].filter(isRedactionLabel)).toEqual([]);
});
