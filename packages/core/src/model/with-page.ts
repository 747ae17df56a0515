import type { BackendDocument, BackendPage } from "./backend.ts";

/** Calls `use` with one page, and closes it afterwards. */
export async function withPage<T>(
  document: BackendDocument,
  number: number,
  use: (page: BackendPage) => T | Promise<T>,
): Promise<T> {
  const page = await document.page(number);
  try {
    return await use(page);
  } finally {
    page.close();
  }
}
