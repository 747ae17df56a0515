import type { JSX } from "preact";
import type { FileView } from "../../state/file-view.ts";
import { Button } from "../controls/button.tsx";

/** `onDone` takes the focus from the page number, where the shortcut keys would be typed. */
export function PageTools({ view, onDone }: { view: FileView; onDone(): void }): JSX.Element {
  const page = view.page.value;
  function goTo({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    view.goToPage(input.valueAsNumber || page);
    input.value = String(view.page.value);
  }
  return (
    <div class="tools">
      <span>
        <Button
          label="Previous page"
          unavailable={page === 1}
          repeats
          onClick={() => view.goToPage(page - 1)}
        >
          ‹
        </Button>
        <label>
          Page{" "}
          <input
            type="number"
            name="page"
            min={1}
            max={view.pageCount}
            value={page}
            onChange={goTo}
            onKeyDown={({ key }) => key === "Enter" && onDone()}
          />{" "}
          of {view.pageCount.toLocaleString("en")}
        </label>
        <Button
          label="Next page"
          unavailable={page === view.pageCount}
          repeats
          onClick={() => view.goToPage(page + 1)}
        >
          ›
        </Button>
      </span>
      <span>
        <Button label="Zoom out" repeats onClick={() => view.zoomBy(-1)}>
          −
        </Button>
        <Button label={`${view.zoom.zoom * 100}%: zoom to fit`} onClick={() => view.zoomBy()}>
          {view.zoom.zoom * 100}%
        </Button>
        <Button label="Zoom in" repeats onClick={() => view.zoomBy(1)}>
          +
        </Button>
      </span>
    </div>
  );
}
