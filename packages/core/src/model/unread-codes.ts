/** What the built-in formats mean by the code of a part that they did not read. Each is a note that asks for review. */
export const UNREAD_CODES: Readonly<Record<string, string>> = {
  "unread-data": "Binary data of an unknown kind could hold content. Only the text in it was searched.",
  "unread-picture": "A stored picture, such as a thumbnail, was not read.",
  "unread-part": "A part of an office file or a message was not read.",
  "unlisted-data": "An archive or an office file has data that is not in its list of entries.",
  "data-model": "A workbook has a data model, which can hold whole tables. It was not read.",
  "conditional-format": "A conditional format could hide cells, and its condition was not evaluated.",
};
