import { counted } from "@redact-audit/core/text/printable";
import { listSome } from "@redact-audit/reporters/wording/results";
import type { JSX } from "preact";
import { leftOut } from "../../state/release.ts";
import { UserText } from "../controls/user-text.tsx";

const MOST_NAMED = 20;

/** What was added but is not in the list. */
export function LeftOut(): JSX.Element {
  const { systemFiles, archives } = leftOut.value;
  return (
    <div class="left-out facts">
      {archives.length > 0 && (
        <p>
          Unpacked <UserText text={listSome(archives, ", ", MOST_NAMED)} />. The files inside were checked,
          and the ZIP itself was not.
        </p>
      )}
      {systemFiles.length > 0 && (
        <p>
          Left out {counted(systemFiles.length, "system file")}, not checked:{" "}
          <UserText text={listSome(systemFiles, ", ", MOST_NAMED)} />.
        </p>
      )}
    </div>
  );
}
