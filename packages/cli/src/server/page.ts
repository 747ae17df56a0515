import type { Detector } from "@redact-audit/core/plugin";
import { htmlDocument } from "../html/document.ts";
import { html } from "../html/markup.ts";
import { WORDMARK } from "../html/parts.ts";

const KEYS = [
  ["J K", "Next and previous finding"],
  ["L", "Lift the chosen cover, or put it back"],
  ["M", "Measure the page's next sound redaction"],
  ["N P", "Next and previous page"],
  ["+ − 0", "Zoom in, out, and to fit"],
  ["O", "Choose files"],
  ["?", "This list"],
];

const WELCOME = html`<section class="welcome">
  <h1>Is it really redacted?</h1>
  <p class="lead">A black box can hide words from the eye and leave them in the file. Find out before you send it.</p>
  <div class="drop">
    <p><b>Drop PDFs or scans here</b></p>
    <button type="button" class="primary" data-do="choose">Choose files</button>
  </div>
  <p class="facts">Files go only to the computer that serves this page. They are never saved there, and yours
    are not changed.</p>
</section>`;

const VIEWER = html`<section class="viewer" aria-label="The page">
  <div class="tools">
    <span>
      <button type="button" data-do="previousPage" aria-label="Previous page">‹</button>
      <label>Page <input type="number" name="page" min="1" inputmode="numeric"> of <span class="page-count"></span></label>
      <button type="button" data-do="nextPage" aria-label="Next page">›</button>
    </span>
    <span>
      <button type="button" data-do="zoomOut" aria-label="Zoom out">−</button>
      <button type="button" data-do="zoomToFit" class="zoom" title="Fit the width">100%</button>
      <button type="button" data-do="zoomIn" aria-label="Zoom in">+</button>
    </span>
    <span>
      <button type="button" data-do="nextGap" aria-keyshortcuts="m">Measure a redaction</button>
      <button type="button" data-do="liftPage" aria-pressed="false">Lift all covers</button>
    </span>
  </div>
  <div class="stage" tabindex="0" role="group" aria-label="Picture of the page"></div>
</section>`;

const RULER = html`<section class="ruler" aria-labelledby="ruler-title" hidden>
  <header><h2 id="ruler-title">This redaction's width</h2>
    <button type="button" data-do="closeGap" aria-label="Close">×</button></header>
  <div class="measures"></div>
  <label>Try some names or words, one to a line
    <textarea name="candidates" rows="3" spellcheck="false" autocomplete="off"></textarea></label>
  <div class="fits" aria-live="polite"></div>
</section>`;

const DESK = html`<div class="desk" hidden>
  <nav class="files" aria-label="Files"><ul></ul></nav>
  <header class="verdict"></header>
  ${VIEWER}
  <div class="panel">${RULER}<section class="list" aria-label="Findings" tabindex="0"></section></div>
</div>`;

const DIALOGS = html`<dialog class="keys" aria-labelledby="keys-title">
    <h2 id="keys-title">Keys</h2>
    <dl>${KEYS.map(
      ([keys, words]) =>
        html`<dt>${keys.split(" ").map((key) => html`<kbd>${key}</kbd> `)}</dt><dd>${words}</dd>`,
    )}</dl>
    <form method="dialog"><button>Close</button></form>
  </dialog>
  <dialog class="token" aria-labelledby="token-title"><form method="dialog">
    <h2 id="token-title">This server needs its token</h2>
    <label>Ask whoever runs it, and type it here
      <input type="password" name="token" required pattern="\\s*[!-~]+\\s*" autocomplete="off"></label>
    <button class="primary" value="given">Go on</button>
  </form></dialog>`;

/** The server's page, which ../browser/app.ts brings to life. */
export function appPage(detectors: ReadonlyMap<string, Detector>, mostBytes: number): string {
  const advice = [...detectors].map(([id, { meta }]) => [id, { advice: meta.advice }]);
  const body = html`<header class="masthead">${WORDMARK}
      <button type="button" data-do="showKeys" class="for-keyboards">Keys <kbd>?</kbd></button>
      <button type="button" data-do="choose" class="add" hidden>Add files</button>
    </header>
    <main data-advice="${JSON.stringify(advice)}" data-most-bytes="${mostBytes}">
      <noscript><p class="missing">This page needs JavaScript.</p></noscript>
      <input type="file" multiple accept=".pdf,.png,.jpg,.jpeg,.tif,.tiff,.bmp,.webp" aria-label="Files to check" hidden>
      ${WELCOME}${DESK}
      <p class="unseen" role="status"></p>
    </main>${DIALOGS}`;
  return htmlDocument("app", "Check a redaction · redact-audit", body);
}
