// What the browser tests share. A test file starts with
//
//   const site = useSite();
//   test("...", async (t) => {
//     const page = await site.openLive(t, "depth-func.html?func=greater");

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { after } from "node:test";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { serve, typeOf } from "./serve.js";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));
export const SITE = process.env.HSR_SITE ?? join(ROOT, "build/site");
const PATIENCE_MS = 120_000;

export function launch() {
  const executablePath = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, "chromium"))
    .find(existsSync);
  assert(executablePath, "chromium is not on the PATH");
  const args = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-quic"];
  return chromium.launch({ executablePath, args });
}

/**
 * Opens an address in a fresh profile, which closes with the test `t`. The test then fails if there
 * was a console error, an uncaught exception, a missing file or a request to another host.
 *
 * `workerPatch` is script to run at the start of worker.js, and `pagePatch` before the page's own.
 * `standIns` has the text to serve in place of some files, by their paths within the site.
 * Other options go to Playwright's newContext().
 */
export async function openPage(t, browser, url, settings = {}) {
  const { workerPatch, pagePatch, standIns = {}, ...options } = settings;
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
  context.setDefaultTimeout(PATIENCE_MS);
  const { origin } = new URL(url);
  const faults = [];
  context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  context.on("weberror", (thrown) => faults.push(thrown.error().stack));
  context.on("response", (reply) => reply.status() >= 400 && faults.push(`no ${reply.url()}`));
  context.on("request", (request) => {
    if (new URL(request.url()).origin !== origin) faults.push(`asked for ${request.url()}`);
  });
  t.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  if (workerPatch) {
    await context.route("**/worker.js", async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, body: `${workerPatch};\n${await response.text()}` });
    });
  }
  for (const [path, body] of Object.entries(standIns)) {
    await context.route(`**/${path}`, (route) =>
      route.fulfill({ body, contentType: typeOf(path) }),
    );
  }
  if (pagePatch) await context.addInitScript(pagePatch);
  const page = await context.newPage();
  await page.goto(url);
  return page;
}

/** One server and one browser for a file of tests. Addresses are relative to the folder. */
export function useSite(folder = SITE) {
  const starting = Promise.all([serve(folder), launch()]);
  after(async () => {
    const [server, browser] = await starting;
    await browser.close();
    server.close();
  });
  const open = async (t, address, options) => {
    const [server, browser] = await starting;
    return openPage(t, browser, server.url + address, options);
  };
  const openLive = async (t, address, options) => {
    const page = await open(t, address, options);
    await page.waitForSelector("body[data-state=live]");
    return page;
  };
  return { open, openLive };
}
