import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { FileView } from "../../state/file-view.ts";
import { useReply } from "../controls/use-reply.ts";
import { PagePicture } from "./page-picture.tsx";
import { PageTools } from "./page-tools.tsx";

/** Scrolls the picture, and nothing else, if that brings the element into view. */
function bringIntoView(stage: HTMLElement, selector: string): void {
  const box = stage.querySelector(selector)?.getBoundingClientRect();
  const frame = stage.getBoundingClientRect();
  if (!box) return;
  const offset = (start: "left" | "top", end: "right" | "bottom"): number =>
    box[start] >= frame[start] && box[end] <= frame[end]
      ? 0
      : (box[start] + box[end] - frame[start] - frame[end]) / 2;
  stage.scrollBy(offset("left", "right"), offset("top", "bottom"));
}

/** Shows one page at a time, so that a file of any length costs the same. */
export function Viewer({ view }: { view: FileView }): JSX.Element {
  const { content } = view;
  const page = view.page.value;
  const { zoom, pixels } = view.zoom;
  const stage = useRef<HTMLElement>(null);
  const drawn = useRef<number>(undefined);
  const { value, error, isStale } = useReply(
    JSON.stringify([page, pixels, content.liftedOn(page)]),
    async () => ({
      page,
      picture: await content.picture(page, pixels),
    }),
  );
  const focus = view.panel.value === "measure" ? view.measured.value : view.selected.value;
  useLayoutEffect(() => {
    if (!stage.current || !value) return;
    const isReturn = drawn.current === undefined && view.scroll;
    if (isReturn) stage.current.scrollTo(view.scroll);
    else if (drawn.current !== value.page) stage.current.scrollTo({ top: 0 });
    drawn.current = value.page;
    if (!isReturn) bringIntoView(stage.current, ".measured, .outline.selected > rect");
  }, [value, zoom, focus, view]);
  useLayoutEffect(() => {
    if (!isStale && page < view.pageCount) content.picture(page + 1, pixels).catch(() => {});
  }, [isStale, page, pixels, content, view]);
  function remember({ currentTarget }: { currentTarget: HTMLElement }): void {
    view.scroll = { left: currentTarget.scrollLeft, top: currentTarget.scrollTop };
  }
  return (
    <div class="viewer">
      <PageTools view={view} onDone={() => stage.current?.focus({ preventScroll: true })} />

      <section
        ref={stage}
        class="stage"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it.
        tabIndex={0}
        aria-label="Picture of the page"
        aria-busy={isStale}
        style={{ "--zoom": zoom }}
        onScroll={remember}
      >
        {error && (
          <p class="missing">
            <b>No picture of page {page}.</b> {error}
          </p>
        )}
        {value && <PagePicture view={view} page={value.page} picture={value.picture} />}
      </section>
    </div>
  );
}
