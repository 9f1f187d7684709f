// The browser beside the native build, for ./run bench: node bench.js BUILD_FOLDER.
// It prints a line of JSON for each result, as tests/bench/run_benchmarks.py reads them.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { COURSE, solutionOf } from "./labs.js";
import { serve } from "./serve.js";
import { launch } from "./support.js";

const build = process.argv[2];
const KNOT = "--scene knot --triangles 20000";
const ALGORITHMS = {
  "z-buffer": KNOT,
  painter: KNOT,
  "depth-sort": KNOT,
  "bsp-tree": KNOT,
  "scan-line": KNOT,
  warnock: KNOT,
  "ray-cast": `${KNOT} --threads 1`,
  "a-buffer": KNOT,
  "floating-horizon": "--scene terrain --grid 100",
  "hidden-line": KNOT,
};
const GL_LESSONS = ["depth-test", "polygon-offset", "projected-shadows"];
const ROUNDS = 3;

const print = (row) => console.log(JSON.stringify(row));
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const side = (name, times) => ({ name, median_ms: median(times) });

const server = await serve(join(build, "site"));
const browser = await launch();
const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });

async function sizeBeforeFirstFrame() {
  const names = new Set();
  page.context().on("request", (request) => names.add(request.url().slice(server.url.length)));
  await page.goto(`${server.url}depth-test.html`);
  await page.waitForSelector("body[data-state=live]");
  const code = [...names].filter((name) => /\.(js|css|wasm)$/.test(name));
  assert(code.some((name) => name.endsWith(".wasm")));
  const sizes = code.map((name) => gzipSync(readFileSync(join(build, "site", name))).length);
  const value = sizes.reduce((a, b) => a + b) / 1e6;
  const work = "Gzipped code and fonts before the first live frame";
  print({ work, value, unit: "MB", must: 1.5, at_least: false });
}

const inBrowser = async (words) =>
  JSON.parse((await page.evaluate((line) => window.hsr.run(line), words)).stdout);
const natively = (words) => JSON.parse(execFileSync(join(build, "bin/hsr"), words));
const headless = (lesson, options) =>
  `${lesson} ${options} --view picture --headless --report -`.split(" ");

async function algorithms() {
  const ratios = [];
  for (const [lesson, options] of Object.entries(ALGORITHMS)) {
    const words = headless(lesson, `${options} --frames 7 --orbit 60`);
    const [own, peer] = [await inBrowser(words), natively(words)];
    const agreement = own.measurements.steps / peer.measurements.steps;
    assert(Math.abs(agreement - 1) < 0.01, `${lesson} did other work in the browser`);
    ratios.push(own.frame_ms.median / peer.frame_ms.median);
    print({
      work: `${lesson}, one thread`,
      own: side("WebAssembly", [own.frame_ms.median]),
      peer: side("native", [peer.frame_ms.median]),
    });
  }
  const [, , , , low, high] = ratios.toSorted((a, b) => a - b);
  const work = "The median of the ten";
  print({ work, value: (low + high) / 2, unit: "times native", must: 2, at_least: false });
}

// hsr.run() takes and gives no files, so the worker is handed the bunny, and adds its depths to the
// outcome.
async function fastZBuffer() {
  const [bunny, depths] = ["/usr/share/glmark2/models/bunny.obj", join(build, "bench_depths.pfm")];
  const patch = `
    loading.then(({ FS }) => FS.writeFile("bunny.obj", ${JSON.stringify(readFileSync(bunny, "utf8"))}));
    const runPlainly = run;
    run = (program, words) => ({
      ...runPlainly(program, words),
      depths: new FileReaderSync().readAsDataURL(new Blob([program.FS.readFile("depths.pfm")])),
    });`;
  await page.context().route("**/worker.js", async (route) => {
    const response = await route.fetch();
    await route.fulfill({
      response,
      body: `${await response.text()}\n${patch}`,
    });
  });
  const options = "--method fast --threads 1 --avx2 off --cull back --size 1920x1080 --frames 31";
  const words = (model, out) => [
    ...headless("z-buffer", options),
    "--model",
    model,
    "--depth-out",
    out,
  ];
  const [own, peer] = [[], []];
  for (let round = 0; round < 11; round++) {
    const outcome = await page.evaluate(
      (line) => window.hsr.run(line),
      words("bunny.obj", "depths.pfm"),
    );
    own.push(JSON.parse(outcome.stdout).frame_ms.median);
    peer.push(natively(words(bunny, depths)).frame_ms.median);
    const found = Buffer.from(outcome.depths.split(",")[1], "base64");
    assert(found.equals(readFileSync(depths)), "the browser drew another bunny");
  }
  await page.context().unroute("**/worker.js");
  print({
    work: "Fast z-buffer on the bunny with back faces culled, one thread",
    own: side("WebAssembly's SIMD", own),
    peer: side("native, with 128-bit vectors", peer),
    must: 1.5,
    aim: 1.15,
  });
}

// From asking the worker for a frame to handing it to a canvas, as a drag does, but with no wait
// for the screen between frames.
async function orbit(lesson) {
  const script = document.querySelector("script[type=module]").src;
  const { Engine } = await import(new URL("engine.js", script));
  const engine = new Engine();
  const canvas = document.createElement("canvas").getContext("bitmaprenderer");
  const update = async (action) => {
    const frame = await engine.update({
      actions: [action],
      width: 1280,
      height: 720,
      moving: true,
    });
    canvas.transferFromImageBitmap(frame.picture);
  };
  await engine.open(lesson);
  await update(["query", "--view=picture"]);
  const times = [];
  for (let i = 0; i < 60; i++) {
    const start = performance.now();
    await update(["orbit", 1, 0]);
    times.push(performance.now() - start);
  }
  engine.stop();
  return times;
}

async function orbiting() {
  for (const lesson of GL_LESSONS) {
    const [frames, draws] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      frames.push(median(await page.evaluate(orbit, lesson)));
      draws.push((await inBrowser(headless(lesson, "--frames 60 --orbit 60"))).frame_ms.median);
    }
    const [own, peer] = [side("a frame", frames), side("its draw() alone", draws)];
    print({ work: `${lesson}, orbiting at 1280x720`, own, peer, must: 1.5, aim: 1.1 });
  }
}

// From "check" to the verdict, over the first compile within that same check.
async function checkingLabs() {
  await page.goto(`${server.url}labs.html`);
  await page.waitForSelector("body[data-state=live]", { timeout: 0 });
  const timeCheck = async ([lab, source]) => {
    const start = performance.now();
    const { passed, compileTimes } = await hsr.checkLab(lab, source);
    return { passed, whole: performance.now() - start, compile: compileTimes[0] };
  };
  for (const { name } of COURSE.labs) {
    const checks = [];
    for (let round = 0; round < 5; round++) {
      checks.push(await page.evaluate(timeCheck, [name, solutionOf(name)]));
    }
    assert(checks.every(({ passed }) => passed));
    const own = side(
      "check to verdict",
      checks.map(({ whole }) => whole),
    );
    const peer = side(
      "the compile alone",
      checks.map(({ compile }) => compile),
    );
    print({ work: `Lab ${name}, in the page`, own, peer, must: 3 });
  }
}

await sizeBeforeFirstFrame();
await algorithms();
await fastZBuffer();
await orbiting();
await checkingLabs();
await browser.close();
server.close();
