// Still pictures: shows the one that the address names, gives steps a slider, and turns the pages
// of the handout as a lecture.
"use strict";

const asked = (/** @type {string} */ name) => new URLSearchParams(location.search).get(name);

function showChosenStill() {
  const sections = [...document.querySelectorAll("#stills section")];
  const experiment = asked("experiment");
  const chosen =
    sections.find(({ id }) => location.hash === `#${id}`) ??
    sections.find(({ id }) => id === `experiment-${experiment}`) ??
    sections[0];
  for (const section of sections) section.classList.toggle("chosen", section === chosen);
  // A link to an experiment asks its question. A query names its slide, as on a live page.
  const tells = !location.hash && asked("view") !== "question";
  chosen?.querySelector(".reveal")?.toggleAttribute("open", tells);
  for (const link of document.querySelectorAll("#experiments a[href^='#']")) {
    if (link.getAttribute("href") === `#${chosen.id}`) link.setAttribute("aria-current", "true");
    else link.removeAttribute("aria-current");
  }
}

/** Turns a run of step pictures into one picture with a slider. @param {Element} steps */
function addSlider(steps) {
  const figures = [...steps.querySelectorAll("figure")];
  const [slider] = steps.getElementsByTagName("input");
  const [button] = steps.getElementsByTagName("button");
  const [output] = steps.getElementsByTagName("output");
  let timer = 0;

  /** @param {number} number */
  const show = (number) => {
    slider.valueAsNumber = number;
    figures.forEach((figure, index) => (figure.hidden = index + 1 !== number));
    output.value = figures[number - 1].dataset.step ?? "";
    slider.setAttribute("aria-valuetext", output.value);
  };
  const pause = () => {
    clearInterval(timer);
    timer = 0;
    button.textContent = "Play";
  };
  const advance = () => {
    show((slider.valueAsNumber % figures.length) + 1);
    if (slider.valueAsNumber === figures.length) pause();
  };
  const play = () => {
    timer = setInterval(advance, 900);
    button.textContent = "Pause";
    advance();
  };

  // A hidden picture is not loaded, so load them all as the slider comes into sight.
  new IntersectionObserver((changes) => {
    if (changes.some((change) => change.isIntersecting)) {
      for (const image of steps.querySelectorAll("img")) image.loading = "eager";
    }
  }).observe(steps);

  slider.addEventListener("input", () => {
    pause();
    show(slider.valueAsNumber);
  });
  button.addEventListener("click", () => (timer ? pause() : play()));
  // The experiments say to press the arrow keys.
  document.addEventListener("keydown", (event) => {
    const change = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const isFree = !event.altKey && !event.metaKey && event.target !== slider;
    if (change && isFree && steps.clientHeight > 0) {
      pause();
      show(Math.min(Math.max(slider.valueAsNumber + change, 1), figures.length));
    }
  });
  slider.parentElement?.removeAttribute("hidden");
  slider.min = "1";
  slider.max = String(figures.length);
  show(figures.findIndex((figure) => !figure.hidden) + 1);
}

/** @param {Element} handout */
function lectureFrom(handout) {
  const pages = [...handout.querySelectorAll("figure")].sort(
    (a, b) => Number(a.dataset.page) - Number(b.dataset.page),
  );
  let at = 0;
  const show = (/** @type {number} */ index) => {
    at = Math.min(Math.max(index, 0), pages.length - 1);
    for (const page of pages) page.classList.toggle("chosen", page === pages[at]);
    pages[at + 1]?.querySelector("img")?.setAttribute("loading", "eager");
    history.replaceState(null, "", `#${pages[at].id}`);
  };
  const showNamed = () => show(pages.findIndex(({ id }) => location.hash === `#${id}`));
  const leave = () => location.assign(pages[at].id.replace(/-(\d+)-\w+$/, ".html#experiment-$1"));
  /** @type {[string, string, string[], () => void][]} */
  const ways = [
    ["‹", "Previous slide", ["PageUp", "ArrowLeft", "ArrowUp"], () => show(at - 1)],
    ["Next ›", "Next slide", ["PageDown", "ArrowRight", "ArrowDown", " "], () => show(at + 1)],
    ["×", "Leave the lecture", ["Escape", "l"], leave],
  ];
  const pager = Object.assign(document.createElement("div"), { id: "pager" });
  for (const [textContent, ariaLabel, keys, onclick] of ways) {
    pager.append(
      Object.assign(document.createElement("button"), { textContent, ariaLabel, onclick }),
    );
    addEventListener("keydown", (event) => {
      const isButtons = event.key === " " && event.target instanceof HTMLButtonElement;
      if (!keys.includes(event.key) || isButtons || event.altKey || event.ctrlKey || event.metaKey)
        return;
      event.preventDefault();
      onclick();
    });
  }
  handout.append(pager);
  handout.setAttribute("aria-live", "polite");
  document.body.classList.add("lecture");
  addEventListener("hashchange", showNamed);
  showNamed();
}

/** Chromium waits for lazy pictures before it prints, but another browser may not. */
function loadPrintedPictures() {
  const images = [...document.images].filter((image) => image.closest(".sheets"));
  for (const image of images) image.loading = "eager";
  return Promise.allSettled(images.map((image) => image.decode()));
}

/** Where a lesson cannot run, its lecture goes on from the handout's pictures. */
function lectureFromStills() {
  const link = document.getElementById("still-lecture");
  if (asked("lecture") === "on" && link instanceof HTMLAnchorElement) location.replace(link.href);
}

const handout = document.getElementById("handout");
const printButton = document.getElementById("print");
printButton?.removeAttribute("hidden");
printButton?.addEventListener("click", () => loadPrintedPictures().then(() => print()));
addEventListener("still", lectureFromStills);
if (handout && asked("lecture") === "on") lectureFrom(handout);
if (!document.querySelector("script[type=module]")) lectureFromStills();

document.body.classList.toggle("embed", asked("embed") === "on");
document.querySelectorAll(".steps").forEach(addSlider);
showChosenStill();
addEventListener("hashchange", showChosenStill);

// A browser runs no modules from a file: address, and page.js cannot say so itself.
document.querySelector("script[type=module]")?.addEventListener("error", () => {
  const cause = location.protocol === "file:" ? "needs a web server" : "could not be loaded";
  document
    .getElementById("why-still")
    ?.replaceChildren(`These are still pictures, because the live lesson ${cause}.`);
  document.getElementById("why-no-labs")?.replaceChildren(`This page ${cause}.`);
  lectureFromStills();
});
