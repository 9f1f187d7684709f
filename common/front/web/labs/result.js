// What a check found: the two pictures, the diagnosis, the stages, and what was printed.

/** @import { Lab } from "./course.js" */
/** @import { Verdict } from "./examiner.js" */

import { button, make } from "../dom.js";

/** Matches "01-enable-test.c:12", with the line as its one group. @param {Lab} lab */
function placeIn(lab) {
  return new RegExp(`${lab.file.replace(/\W/g, "\\$&")}:(\\d+)`, "g");
}

/** The lines of the student's file that a verdict names.
 * @param {Lab} lab @param {Verdict} verdict */
export function marksOf(lab, { detail, extras }) {
  const isWarning = (/** @type {string} */ text) => /\d: (warning|note): /.test(text);
  const said = [...detail.split("\n"), ...extras.split("\n").filter(isWarning)];
  return said.flatMap((text) =>
    [...text.matchAll(placeIn(lab))].map(([, line]) => ({
      line: Number(line),
      message: text.trim().replace(/^\S+:\d+: /, ""),
      severity: /** @type {"warning" | "error"} */ (isWarning(text) ? "warning" : "error"),
    })),
  );
}

class Picture {
  #canvas = make("canvas", { role: "img" });
  #spot = make("i", { class: "spot" });
  #absence = make("span");
  caption = make("figcaption");
  element;

  /** @param {string} id @param {string} name */
  constructor(id, name) {
    this.#canvas.ariaLabel = this.caption.textContent = name;
    const frame = make("div", {}, this.#canvas, this.#spot, this.#absence);
    this.element = make("figure", { id }, frame, this.caption);
  }

  /** @param {ImageData | null | undefined} image @param {Verdict["spot"] | undefined} spot
   * @param {string} absence what to say if there is no image */
  show(image, spot, absence) {
    this.#canvas.hidden = !image;
    this.#spot.hidden = !image || !spot;
    this.#absence.textContent = image ? "" : absence;
    if (!image) return;
    Object.assign(this.#canvas, { width: image.width, height: image.height });
    this.#canvas.getContext("2d")?.putImageData(image, 0, 0);
    this.element.parentElement?.style.setProperty("--shape", `${image.width} / ${image.height}`);
    if (!spot) return;
    this.#spot.style.left = `${(100 * (spot.x + 0.5)) / image.width}%`;
    this.#spot.style.top = `${(100 * (spot.y + 0.5)) / image.height}%`;
  }
}

export class Result {
  #yours = new Picture("yours", "Yours");
  #expected = new Picture("expected", "Expected");
  #differs = make("input", { type: "checkbox" });
  #differsLabel = make("label", {}, this.#differs, "show what differs");
  #verdict = make("div", { id: "diagnosis", role: "status" });
  #stages = make("ol", { id: "stages", "aria-label": "Stages" });
  #extras = make("pre", { id: "extras" });
  #showPictures = () => {};
  #goTo;
  element = make(
    "section",
    { id: "result", "aria-label": "Result" },
    make("div", { id: "pictures" }, this.#yours.element, this.#expected.element),
    this.#verdict,
    this.#stages,
    this.#extras,
  );

  /** @param {(line: number) => void} goTo */
  constructor(goTo) {
    this.#goTo = goTo;
    this.#yours.caption.append(this.#differsLabel);
    this.#differs.addEventListener("change", () => this.#showPictures());
  }

  /** Text in which each place leads to its line. @param {Lab} lab @param {string} text */
  #linked(lab, text) {
    const toLine = (/** @type {string} */ line) =>
      button(`${lab.file}:${line}`, () => this.#goTo(Number(line)), { class: "link" });
    return text.split(placeIn(lab)).map((part, i) => (i % 2 ? toLine(part) : part));
  }

  /** @param {Verdict | undefined} verdict @param {ImageData | null | undefined} expected */
  showPictures(verdict, expected) {
    const { pictures, spot, passed } = verdict ?? {};
    this.#differsLabel.hidden = !pictures || !!passed;
    this.#showPictures = () => {
      const yours = this.#differs.checked && !passed ? pictures?.difference : pictures?.yours;
      this.#yours.show(yours, spot, verdict ? "No picture" : "Check, to see your picture");
      this.#expected.show(
        pictures?.expected ?? expected,
        spot,
        expected === null ? "No picture" : "",
      );
    };
    this.#showPictures();
  }

  /** @param {Lab} lab @param {Verdict | undefined} verdict @param {Lab | undefined} next */
  showWords(lab, verdict, next) {
    const { passed, detail = "", extras = "", stages = [] } = verdict ?? {};
    const isListedBelow = (/** @type {string} */ line) => /^Stages [a-z ]+: /.test(line);
    const [kind, ...rest] = detail
      .trimEnd()
      .split("\n")
      .filter((line) => !isListedBelow(line));
    this.#verdict.className = verdict ? (passed ? "passed" : "failing") : "";
    this.#verdict.replaceChildren();
    if (verdict) {
      const word = make("b", {}, passed ? "Passed: " : "Not yet: ");
      this.#verdict.append(make("p", {}, word, ...this.#linked(lab, kind)));
    }
    if (rest.length > 0)
      this.#verdict.append(make("pre", {}, ...this.#linked(lab, rest.join("\n"))));
    if (passed && next) {
      this.#verdict.append(make("a", { href: `#${next.name}` }, `Next: ${next.title} →`));
    }
    const items = lab.stages.map((name, i) => {
      const state = verdict ? (stages[i] ? "passed" : "failing") : "unchecked";
      const spoken = make("span", { class: "words" }, `: ${state}`);
      return make("li", { class: state }, `${i + 1}. ${name}`, spoken);
    });
    this.#stages.replaceChildren(...items);
    this.#extras.replaceChildren(...this.#linked(lab, extras.trimEnd()));
    this.#extras.hidden = !extras.trim();
  }

  /** Pales what an edit, or a check that is under way, has outdated. @param {boolean} isStale */
  set isStale(isStale) {
    this.element.classList.toggle("stale", isStale);
  }

  reveal() {
    this.#verdict.scrollIntoView({ block: "nearest" });
  }
}
