const INSPECT = "File > Info > Check for Issues > Inspect Document";

const ADVICE: [kinds: string[], advice: string][] = [
  [
    ["docx", "doc", "rtf"],
    `In Word, delete what the audit found, accept all tracked changes, and run ${INSPECT}.`,
  ],
  [
    ["xlsx", "xlsb", "xls"],
    `In Excel, delete what the audit found and run ${INSPECT}, or paste the visible values into a new workbook.`,
  ],
  [["pptx", "ppt"], `In PowerPoint, delete what the audit found, and run ${INSPECT}.`],
  [
    ["odt"],
    "In LibreOffice Writer, delete what the audit found, accept all tracked changes, and delete the comments.",
  ],
  [
    ["ods"],
    "In LibreOffice Calc, delete what the audit found, or paste the visible values into a new spreadsheet.",
  ],
  [["odp"], "In LibreOffice Impress or Draw, delete what the audit found."],
  [
    ["eml", "mbox", "msg"],
    "Print the message to PDF and redact that, and release its attachments as separate files.",
  ],
  [["zip"], "Unpack the archive, fix each file, and pack a new one."],
  [["text"], "In a text editor, delete what the audit found."],
];

/** How to remove content from a built-in kind of file that `fix` cannot change. Other kinds have none. */
export const editingAdviceFor = (kind = ""): string | undefined =>
  ADVICE.find(([kinds]) => kinds.includes(kind))?.[1];
