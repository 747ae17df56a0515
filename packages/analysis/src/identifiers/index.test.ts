import fc from "fast-check";
import { expect, test } from "vitest";
import { findIdentifiers } from "./index.ts";

const found = (text, options) => findIdentifiers(text, options).map(({ kind, text }) => `${kind} ${text}`);

// Each row marks its identifier with «».
test.each([
  ["ssn", "She gave «460-78-2211» at the desk."],
  ["ssn", "«460–78–2211»"],
  ["ssn", "«460\u00ad78\u00ad2211»"],
  ["ssn", "«４６０－７８－２２１１»"],
  ["ssn", "her number—«460-78-2211»—was used"],
  ["ssn", "____«460-78-2211»____"],
  ["ssn", "«460 - 78 - 2211»"],
  ["ssn", "as «460-78-\n2211» when"],
  ["ssn", "as «460-78-\n12\t2211» when"],
  ["ssn", "«4\t6\t0\t-\t7\t8\t-\t2\t2\t1\t1»"],
  ["ssn", "SSN«460782211»"],
  ["ssn", "Soc. Sec. No.: «460 78 2211»"],
  ["ssn", "Social Security number (required)\t«460\t78\t2211»"],
  ["ssn", "Social Security number\t«4 6 0 7 8 2 2 1 1»"],
  ["ssn", "The Social Security number of the debtor's wife is «460782211»."],
  ["ssn", "the number used in this case: «460-78-2211»"],
  ["ssn", "He broke the order. «460-78-2211» is his."],
  ["ssn", "https://example.org/?ssn=«460782211»"],
  ["card", "«4544 5062 5104 0607»"],
  ["card", "«4544 5062 5104 0607» 123"],
  ["card", "«4544 5062 5104 0607» 12/29"],
  ["card", "March 14, 2024 «4544 5062 5104 0607»"],
  ["card", "paid with «4544506251040607»."],
  ["card", "https://example.org/pay/\n«4544506251040607»"],
  ["card", "«4544 5062\n5104 0607»"],
  ["card", "«3763-643061-54226»"],
  ["card", "Card no.\t«4544\t5062\t5104\t0607»"],
  ["card", "Visa «4222222222222»"],
  ["iban", "to «DE12 5939 4162 4757 9594 14» on Monday"],
  ["iban", "«GB82WEST12345698765432» BIC WESTGB22"],
  ["iban", "«FR14 2004 1010 0505\n0001 3M02 606»"],
  ["iban", "IBAN: «no93 8601 1117 947»"],
])("finds the %s in %j", (kind, marked) => {
  expect(found(marked.replace(/[«»]/g, ""))).toEqual([`${kind} ${marked.match(/«(.*)»/s)[1]}`]);
});

test.each([
  "000-41-7263, 666-28-5190, 412-00-6638, 527-63-0000 and 912-70-1234",
  "SSN XXX-XX-2211, card **** **** **** 0607",
  "460782211 or 460 78 2211",
  "SSN withheld, account no. 460782211",
  "Social Security\t412\t56\t7834",
  "SSN mismatches\t412\t56\t7834",
  "412\t-\t56\t-\t7834 and 412 -56 -7834",
  "ISBN 978-460-78-2211-3, AB-460-78-2211, 10.1000/460-78-2211",
  "Part No. 460-78-2211",
  "Service Bulletin\n460–78–2211, dated June 12",
  "Service Bul-\nletins 460-78-2211, 460-78-2212 and 460-78-2213",
  "SSN\n1\n2\n3\n4\n5\n6\n7\n8\n9",
  "4524 7874 8053 9240",
  "4544\t5062\t5104\t0607",
  "4544\n5062\n5104\n0607",
  "9400 4544 5062 5104 0607",
  "0.4544506251040607",
  "Tracking number 4544506251040607",
  "<3838373736363535>",
  "<\r3838373736363535\r>",
  "https://example.org/status/4544506251040607",
  "https://example.org/sta\ntus/4544506251040607",
  "4222222222222",
  "1234 5678 9012 3452",
  [1, 2, 3, 4, 5, 6, 7].map((last) => `454450625104060${last}`).join("\n"),
  "DE17 5920 4188 0371 9264 57",
  "DE12 5939 4162 4757 9594 145",
])("finds nothing in %j", (text) => {
  expect(found(text)).toEqual([]);
});

test("takes a label from a field's name, or from nearby words", () => {
  expect(found("460782211", { label: "txtSpouseSSN1" })).toEqual(["ssn 460782211"]);
  expect(found("460782211", { label: "className" })).toEqual([]);
  expect(found("460782211", { labelApart: () => "SSN or ITIN" })).toEqual(["ssn 460782211"]);
  expect(found("460-78-2211", { labelApart: () => "Part number" })).toEqual([]);
});

test("any one wrong digit invalidates a card number or an IBAN", () => {
  const numbers = fc.constantFrom("4544506251040607", "DE12593941624757959414");
  const slip = fc.tuple(numbers, fc.integer({ min: 2, max: 15 }), fc.integer({ min: 1, max: 9 }));
  fc.assert(
    fc.property(slip, ([number, at, by]) => {
      const wrong = number.slice(0, at) + ((Number(number[at]) + by) % 10) + number.slice(at + 1);
      expect(found(wrong)).toEqual([]);
    }),
    { seed: 1 },
  );
});

test("gives the place of a match whatever comes before it", () => {
  fc.assert(
    fc.property(fc.string({ unit: "binary" }), (noise) => {
      const last = findIdentifiers(`${noise}; see 460-78-2211`).at(-1);
      expect(last).toMatchObject({ start: noise.length + 6, text: "460-78-2211" });
    }),
    { seed: 1 },
  );
});
