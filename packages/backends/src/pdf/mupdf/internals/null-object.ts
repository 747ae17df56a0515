import { mupdf } from "./engine.ts";

// mupdf's null object belongs to no document, so asking it for an entry would throw. With this it answers null.
Object.assign(mupdf.PDFObject.Null, { _doc: mupdf.PDFDocument.prototype });
