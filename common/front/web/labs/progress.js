// The labs in a row, each coloured by how far it has got, and the points so far.

/** @import { Lab } from "./course.js" */
/** @import { Workbook } from "./workbook.js" */

import { make, setText } from "../dom.js";

const round = (/** @type {number} */ points) => Number(points.toFixed(2));

/** @param {number} points */
export function countPoints(points) {
  return `${round(points)} ${points === 1 ? "point" : "points"}`;
}

export class Progress {
  #links;
  #score = make("p", { id: "score" });
  #row;
  element;

  /** @param {Lab[]} labs */
  constructor(labs) {
    const link = (/** @type {Lab} */ lab) => make("a", { href: `#${lab.name}` }, `${lab.number}`);
    this.#links = new Map(labs.map((lab) => [lab, link(lab)]));
    this.#row = make("nav", { "aria-label": "Labs" }, ...this.#links.values());
    this.element = make("div", { id: "progress" }, this.#row, this.#score);
  }

  /** @param {Workbook} workbook @param {Lab} current */
  show(workbook, current) {
    let [passed, earned, possible] = [0, 0, 0];
    for (const [lab, link] of this.#links) {
      const state = workbook.state(lab);
      link.dataset.state = state;
      link.title = link.ariaLabel = `${lab.number}. ${lab.title}: ${state}`;
      if (lab === current && !link.ariaCurrent) {
        this.#row.scrollLeft = link.offsetLeft - this.#row.clientWidth / 2; // on a phone
      }
      link.ariaCurrent = lab === current ? "page" : null;
      passed += Number(state === "passed");
      earned += workbook.points(lab);
      possible += lab.points;
    }
    const points = `${round(earned)} of ${countPoints(possible)}`;
    setText(this.#score, `${passed} of ${this.#links.size} passed · ${points}`);
  }
}
