import type { JSX } from "preact";
import { changeSetup, setup } from "../../state/setup.ts";
import { Activity } from "../controls/activity.tsx";
import { Button } from "../controls/button.tsx";
import { pick } from "../controls/file-pickers.tsx";
import { SetupFields } from "./setup-fields.tsx";

export const Welcome = (): JSX.Element => (
  <div class="welcome">
    <header>
      <h1>Is it really redacted?</h1>
      <p class="lead">
        A black box can hide words on the screen and leave them in the file. Check before you send it.
      </p>
    </header>
    <div class="drop">
      <p>
        <b>Drop files, a folder or a ZIP here</b>
      </p>
      <p class="facts">PDFs, scans, pictures, office files and email</p>
      <div class="actions">
        <Button class="primary" onClick={() => pick("files")}>
          Choose files
        </Button>
        <Button onClick={() => pick("folder")}>Choose a folder</Button>
      </div>
      <Activity />
    </div>
    <section class="card" aria-labelledby="setup-title">
      <h2 id="setup-title">What to check for</h2>
      <SetupFields value={setup.value} onChange={changeSetup} />
    </section>
    <footer class="facts">
      Files go only to the computer that serves this page. They are never saved there, and your own files are
      not changed.
    </footer>
  </div>
);
