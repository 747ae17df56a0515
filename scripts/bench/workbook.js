import { buildXlsx } from "../samples/workbooks/xlsx.js";

const HEADINGS = [
  "Claim",
  "Claimant",
  "Filed",
  "District",
  "Reference",
  "Paid",
  "Share",
  "Days",
  "Outcome",
  "Note",
];

/** A register of claims with so many cells. Three of its ten columns have a different text in every row. */
export function workbook(cells) {
  const rowOf = (index) => [
    `C-24-${index}`,
    `Odalys ${(index * 7919).toString(36)}water`,
    { value: 40_000 + (index % 5000), format: "m/d/yyyy" },
    `District ${index % 40}`,
    100_000_000 + index * 7,
    { value: (index * 37.31) % 9000, format: "$#,##0.00" },
    { value: (index % 997) / 997, format: "0.0%" },
    index % 365,
    index % 3 ? "Approved" : "Denied",
    `Reviewed under item ${index} of the schedule`,
  ];
  const rows = Array.from({ length: cells / HEADINGS.length }, (_, index) =>
    index ? rowOf(index) : HEADINGS,
  );
  return buildXlsx([{ rows }]);
}
