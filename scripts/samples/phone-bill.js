// A bill for examples/phone-bill. Its numbers are from the range that is reserved for fiction.
import { buildPdf } from "../../dist/testing.js";

const COLUMNS = [72, 120, 185, 280, 380, 490];
const CALLS = [
  ["Date", "Time", "Number", "Origination", "Destination", "Min."],
  ["Mar 2", "9:14 AM", "312.555.0147", "Fenby, IL", "Chicago, IL", "4"],
  ["Mar 2", "6:40 PM", "415.555.0183", "Fenby, IL", "Oakland, CA", "21"],
  ["Mar 5", "11:02 AM", "212.555.0166", "Larch, IL", "New York, NY", "2"],
];

export const bill = () =>
  buildPdf((page) => {
    page.text("Fenby Wireless", { y: 80, size: 18 });
    page.text("Account number 482019375-00001", { y: 110, size: 10 });
    page.text("Talk activity", { y: 150 });
    CALLS.forEach((cells, row) => {
      for (const [column, cell] of cells.entries())
        page.text(cell, { x: COLUMNS[column], y: 176 + row * 16, size: 9 });
    });
    page.text("Total due: $64.20", { y: 270, size: 10 });
  });
