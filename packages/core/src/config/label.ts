import { z } from "zod";
import { isPrintableLabel, tidyLabel } from "../model/label.ts";

const LONGEST_LABEL = 200;

export const labelSchema = z
  .string()
  .overwrite(tidyLabel)
  .max(LONGEST_LABEL, `it is longer than ${LONGEST_LABEL} characters.`)
  .refine(isPrintableLabel, "a label can use only the letters and signs of Western European languages.");
