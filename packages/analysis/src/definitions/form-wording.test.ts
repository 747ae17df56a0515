import { expect, test } from "vitest";
import { isFormWording } from "./form-wording.ts";

test.each([
  "Print Form",
  "Save As",
  "Submit by E-mail",
  "Click here to enter text.",
  "Enter the payee",
  "(Street address)",
  "[ Name of License-Holder",
  "<Insert client name>",
  "For your protection and privacy, please press the Clear This Form button after you have printed the form.",
])("%s is a form's own wording", (text) => expect(isFormWording(text)).toBe(true));

test.each([
  "Enter Ines Marlowe",
  "Check number 4412",
  "Clear cell carcinoma",
  "14 Larch Street",
  "(Name of Applicant) Ines Marlowe",
  "[Date of birth: May 4]",
  "of the",
  "",
])("%j is not", (text) => expect(isFormWording(text)).toBe(false));
