import { html } from "../../html/markup.ts";
import { all, fill, one } from "../dom.ts";
import type { Desk } from "./desk.ts";
import { announce } from "./notice.ts";
import { Paper } from "./paper.ts";
import { fileItem } from "./views.ts";

const MOST_BYTES = Number(one("main").dataset.mostBytes);
/** A browser opens six connections to a server, and the page that is on show needs some. */
const AUDITS_AT_ONCE = 2;

/** All the files that the user has dropped in. */
export class Tray {
  readonly #desk: Desk;
  readonly #papers: Paper[] = [];
  readonly #waiting: Paper[] = [];
  #running = 0;

  constructor(desk: Desk) {
    this.#desk = desk;
  }

  add(files: Iterable<File>): void {
    const added = [...files].map((file) => new Paper(file));
    if (added.length === 0) return;
    this.#papers.push(...added);
    for (const paper of added) this.#queue(paper);
    this.open(this.#papers.indexOf(added[0]));
  }

  open(index: number): void {
    const { length } = this.#papers;
    one(".welcome").hidden = length > 0;
    one(".desk").hidden = one(".add").hidden = length === 0;
    one(".files").hidden = length < 2;
    if (all(".files li").length !== length)
      fill(
        one(".files ul"),
        this.#papers.map((_, at) => html`<li><button type="button" data-file="${at}"></button></li>`),
      );
    this.#desk.open(this.#papers[Math.min(index, length - 1)]);
    this.#label();
  }

  /** Checks the open file afresh. */
  recheck(password = this.#desk.paper?.password): void {
    const { paper } = this.#desk;
    if (!paper) return;
    Object.assign(paper, { password, report: undefined, failure: undefined });
    this.#queue(paper);
    this.open(this.#papers.indexOf(paper));
  }

  removeOpen(): void {
    if (!this.#desk.paper) return;
    const index = this.#papers.indexOf(this.#desk.paper);
    this.#papers.splice(index, 1)[0].remove();
    this.open(index);
  }

  #queue(paper: Paper): void {
    if (paper.file.size > MOST_BYTES)
      paper.failure = `The file is larger than the ${+(MOST_BYTES / 2 ** 20).toFixed(3)} MB that this server takes.`;
    else this.#waiting.push(paper);
    if (this.#running < AUDITS_AT_ONCE) void this.#work();
  }

  async #work(): Promise<void> {
    this.#running++;
    for (let paper = this.#waiting.shift(); paper; paper = this.#waiting.shift()) {
      await paper.audit();
      this.#label();
      if (paper !== this.#desk.paper) continue;
      this.#desk.open(paper);
      announce(one(".verdict div").textContent);
    }
    this.#running--;
  }

  #label(): void {
    for (const [at, button] of all("[data-file]").entries()) {
      fill(button, fileItem(this.#papers[at]));
      button.ariaCurrent = String(this.#papers[at] === this.#desk.paper);
    }
  }
}
