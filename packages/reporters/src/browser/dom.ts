import { type Content, html } from "../html/markup.ts";

/** Finds an element that our own markup always has. */
export function one<Kind extends Element = HTMLElement>(selector: string, root: ParentNode = document): Kind {
  const element = root.querySelector<Kind>(selector);
  if (!element) throw new Error(`The page has no ${selector}.`);
  return element;
}

export const all = <Kind extends Element = HTMLElement>(
  selector: string,
  root: ParentNode = document,
): Kind[] => [...root.querySelectorAll<Kind>(selector)];

/** Listens for clicks on whatever matches `selector`, now or later. */
export function onClick(selector: string, act: (element: HTMLElement) => void): void {
  document.addEventListener("click", ({ target }) => {
    const element = target instanceof Element && target.closest<HTMLElement>(selector);
    if (element) act(element);
  });
}

/** Binds single keys, except while the user types or holds a modifier key. */
export function onKeys(actions: Record<string, () => void>): void {
  document.addEventListener("keydown", (event) => {
    const { target, key, ctrlKey, metaKey, altKey } = event;
    const isTyping =
      target instanceof Element && target.matches("input:not([type=checkbox]), textarea, select, dialog *");
    const act = actions[key.length === 1 ? key.toLowerCase() : key];
    if (!act || isTyping || ctrlKey || metaKey || altKey) return;
    event.preventDefault();
    act();
  });
}

/** Marks a finding and its outlines within `root` as the selected one, and no other. */
export function markSelected(root: ParentNode, number: number | string | undefined): void {
  for (const element of all(".selected")) element.classList.remove("selected");
  for (const element of all(`[data-finding="${number}"]`, root)) element.classList.add("selected");
}

/** Only `Markup` can be put in a page, so a file's own text stays text. */
export function fill(element: Element, content: Content): void {
  element.innerHTML = html`${content}`.source;
}
