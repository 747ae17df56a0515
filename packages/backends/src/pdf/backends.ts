import type { Backend } from "@redact-audit/core/model/backend";

// An engine takes a while to load, so each is imported when it first opens a file.

export const mupdf: Backend = {
  name: "mupdf",
  capabilities: ["content", "render", "objects"],
  open: async (bytes, options) => (await import("./mupdf/document.ts")).openDocument(bytes, options),
};

export const pdfjs: Backend = {
  name: "pdfjs",
  capabilities: ["content", "render", "objects"],
  open: async (bytes, options) => (await import("./pdfjs/document.ts")).openDocument(bytes, options),
};

export const pdfBackends: Backend[] = [mupdf, pdfjs];
