// The script of the server's page.
import { render } from "preact";
import { App } from "./components/shell/app.tsx";
import { ROOT } from "./io/server-facts.ts";

// The second click of a double click would save a second copy, or hit whatever took the button's place.
addEventListener(
  "click",
  (event) => {
    const button = event.target instanceof Element && event.target.closest("button:not([data-repeats])");
    if (!button || event.detail < 2) return;
    event.preventDefault();
    event.stopPropagation();
  },
  { capture: true },
);

render(<App />, ROOT);
