import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { FileView } from "../../state/file-view.ts";
import { open } from "../../state/navigation.ts";
import { useKeys } from "../controls/use-keys.ts";
import { FileHeader } from "./file-header.tsx";
import { SidePanel } from "./side-panel.tsx";
import { Unchecked } from "./unchecked.tsx";
import { Viewer } from "./viewer.tsx";

function useFileKeys(view: FileView): void {
  const undo = (): void => view.file.log.value?.undo();
  const onPages = (act: () => void) => (): void => (view.pageCount > 0 ? act() : undefined);
  useKeys({
    j: () => view.step(1),
    k: () => view.step(-1),
    l: () => view.lift(view.selected.value),
    a() {
      view.select(view.selected.value);
      view.accepting.value = view.selected.value;
    },
    r: onPages(() => view.showPanel("redact")),
    m: onPages(() => view.measureNext()),
    u: undo,
    "Control+z": undo,
    n: () => view.goToPage(view.page.value + 1),
    p: () => view.goToPage(view.page.value - 1),
    "+": () => view.zoomBy(1),
    "=": () => view.zoomBy(1),
    "-": () => view.zoomBy(-1),
    "0": () => view.zoomBy(),
    Escape: () => (view.panel.value === "findings" ? open() : view.showPanel("findings")),
  });
}

/** One file: its verdict, its pages and its findings. */
export function FileScreen({ view }: { view: FileView }): JSX.Element {
  const { file, content } = view;
  useFileKeys(view);
  useLayoutEffect(() => {
    const release = (): void => content.release();
    addEventListener("pagehide", release);
    return () => {
      removeEventListener("pagehide", release);
      release();
    };
  }, [content]);
  const isOpen = file.check.value.state === "checked" && !file.isLocked;
  return (
    <div class="file-screen">
      <FileHeader file={file} />
      {isOpen ? (
        <div class={`workspace${view.pageCount > 0 ? "" : " pageless"}`}>
          {view.pageCount > 0 && <Viewer view={view} />}
          <SidePanel view={view} />
        </div>
      ) : (
        <Unchecked file={file} />
      )}
    </div>
  );
}
