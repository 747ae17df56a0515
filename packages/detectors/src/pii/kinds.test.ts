import { findIdentifiers } from "@redact-audit/core/plugin";
import { expect, test } from "vitest";
import { KINDS, rulesOf } from "./kinds.ts";

const kinds = await rulesOf(KINDS);
const found = (text) => findIdentifiers(text, { kinds }).map(({ kind, text }) => `${kind} ${text}`);

// Each row marks its identifier with «».
test.each([
  ["itin", "filed as «912-70-1234»"],
  ["ein", "Aldermere LLC («36-4188203»)"],
  ["ein", "EIN: «364188203»"],
  ["routing", "ABA routing number «123456780»"],
  ["account", "Account No. «0048-2291-77» was closed"],
  ["account", "from her checking account «4471 902 118» on 3 May"],
  ["account", "Acct #«88120455»."],
  ["account", "The account number is «88120455»"],
  ["passport", "U.S. passport no. «C03005988»"],
  ["passport", "Passport Number: «483920117»"],
  ["licence", "Driver's license «D123-4567-8901» expired"],
  ["licence", "driving licence number «FARNB753116SM9IJ»"],
  ["licence", "DL# «48211907»"],
  ["dob", "DOB: «04/17/1982»"],
  ["dob", "D.O.B. «4-17-82»"],
  ["dob", "Date of birth (MM/DD/YYYY)\t«0 4 1 7 1 9 8 2»"],
  ["dob", "Her date of birth is «1982-04-17»."],
  ["dob", "was born on «April 17, 1982», and"],
  ["dob", "born in Aldermere, Ohio, on «17th of April 1982»"],
  ["email", "write to «j.farnbourne+x@mail.example.org»."],
  ["phone", "«(312) 555-0148»"],
  ["phone", "«(312)555-0148»"],
  ["phone", "at «312.555.0148» or"],
  ["phone", "«1-312-555-0148»x12"],
  ["phone", "«+1 312 555 0148»"],
  ["phone", "«+13125550148»"],
  ["phone", "«312–555–\n0148»"],
  ["phone", "Tel: «3125550148»"],
  ["phone", "Fax «555-0148»"],
  ["phone", "«+44 (0)20 7946 0958» 24 hours"],
  ["phone", "«011 49 30 901820»"],
  ["phone-account", "«742018836-00001»"],
])("finds the %s in %j", (kind, marked) => {
  expect(found(marked.replace(/[«»]/g, ""))).toEqual([`${kind} ${marked.match(/«(.*)»/s)[1]}`]);
});

test.each([
  "912-69-1234",
  "07-4188203, and Case No. 36-4188203",
  "+1 36-4188203",
  "Routing number 123456789",
  "123456780",
  "Account No. XXXX-1234, account ****51234, account number XXXXXX51234, account ending in 1234",
  "Account balance 1250000, account 12500.00, on account of 125000 claims",
  "Account: 2019-04-17",
  "passport issued in 2019",
  "DOB: XX/XX/1982, born in 1982, born April 1982",
  "DOB: 02/30/1982",
  "born in Ohio and married on April 17, 1982",
  "filed on 04/17/1982",
  "logo@2x.png, 3 @ 4.50",
  "(112) 555-0148, 312-155-0148, 911-555-0148",
  "3125550148, pages 555-0148",
  "312\t555\t0148",
  "+44 1234",
  "60604-1702",
])("finds nothing in %j", (text) => {
  expect(found(text)).toEqual([]);
});
