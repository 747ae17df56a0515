import type { BackendPage } from "./backend.ts";

/** Plugins may use either spelling of "color" and "gray", so a page takes and gives both. */
export function withBothSpellings(page: BackendPage): BackendPage {
  for (const paint of page.content.paints) {
    if (paint.color !== paint.colour) paint.colour = paint.color ??= paint.colour;
    if (paint.kind === "text") paint.oneColour = paint.oneColor ??= paint.oneColour;
  }
  return {
    content: page.content,
    get problems() {
      return page.problems;
    },
    render: (views) =>
      page.render(views.map(({ grey, gray = grey, ...view }) => ({ ...view, gray, grey: gray }))),
    fontData: page.fontData?.bind(page),
    close: () => page.close(),
  };
}
