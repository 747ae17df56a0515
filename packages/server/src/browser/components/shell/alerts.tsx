import type { JSX } from "preact";
import { isOffline } from "../../io/outage.ts";
import { cannotStore } from "../../io/storage.ts";

/** Problems of the whole page, for as long as they last. */
export const Alerts = (): JSX.Element => (
  <div class="alerts" role="alert">
    {isOffline.value && (
      <p class="callout incomplete">
        <b>The server cannot be reached.</b> Keep this page open. It will carry on when the server is back.
      </p>
    )}
    {cannotStore.value && (
      <p class="callout incomplete">
        <b>This browser is not saving your decisions.</b> They will be lost when you close or reload the page.
      </p>
    )}
  </div>
);
