import { counted } from "@redact-audit/core/text/printable";
import { VERDICT_WORDS } from "@redact-audit/reporters/wording/verdicts";
import type { JSX } from "preact";
import { listed, order, search, verdictFilter } from "../../state/file-list.ts";
import { files } from "../../state/release.ts";
import { Button } from "../controls/button.tsx";
import { FileRow } from "./file-row.tsx";

function SortHeader({ by, title }: { by: "name" | "verdict"; title: string }): JSX.Element {
  const isActive = order.value.by === by;
  const isReversed = isActive && order.value.isReversed;
  const sort = (): void => {
    order.value = { by, isReversed: isActive && !isReversed };
  };
  return (
    <th scope="col" class={by} aria-sort={isActive ? (isReversed ? "descending" : "ascending") : undefined}>
      <Button class="link" repeats onClick={sort}>
        {title} <span aria-hidden="true">{isActive ? (isReversed ? "↑" : "↓") : "↕"}</span>
      </Button>
    </th>
  );
}

function showAll(): void {
  verdictFilter.value = undefined;
  search.value = "";
}

export function FileTable(): JSX.Element {
  const total = counted(files.value.length, "file");
  const filters = [
    verdictFilter.value && VERDICT_WORDS[verdictFilter.value],
    search.value.trim() && "matching your search",
  ].filter(Boolean);
  return (
    <section class="file-table card" aria-label="Files">
      <header>
        <p>
          <b>
            {filters.length > 0
              ? `${listed.value.length.toLocaleString("en")} of ${total}: ${filters.join(", ")}`
              : total}
          </b>
          {filters.length > 0 && (
            <Button class="link" onClick={showAll}>
              Show all
            </Button>
          )}
        </p>
        <input
          type="search"
          aria-label="Find a file by name"
          placeholder="Find a file by name"
          value={search.value}
          onInput={({ currentTarget }) => {
            search.value = currentTarget.value;
          }}
        />
      </header>
      <table>
        <thead>
          <tr>
            <SortHeader by="name" title="File" />
            <SortHeader by="verdict" title="Verdict" />
            <th scope="col" class="why">
              Why
            </th>
            <th scope="col" class="state">
              Next step
            </th>
            <th scope="col" class="remove">
              <span class="visually-hidden">Remove</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {listed.value.map((file) => (
            <FileRow key={file.id} file={file} />
          ))}
        </tbody>
      </table>
    </section>
  );
}
