import { hasIdentifier } from "@redact-audit/analysis/identifiers/index";

const GROUPED_DIGITS = /\d{3}[- ]\d{2}/;
/** Their groups of digits can look like an identifier's. */
const SERIAL_OR_DATE = /[\da-f]{8}-(?:[\da-f]{4}-){3}[\da-f]{4}|^D:\d+[-+Z][\d']*$/i;

/** Whether a value that only programs read, such as a date or an id, holds a personal identifier instead. */
export const isOutOfPlace = (value: string): boolean =>
  GROUPED_DIGITS.test(value) && !SERIAL_OR_DATE.test(value) && hasIdentifier(value);
