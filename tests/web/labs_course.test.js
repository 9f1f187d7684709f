// A site for an instructor's own course, with a lab of their own.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { checkLab } from "./labs.js";
import { ROOT, useSite } from "./support.js";

const folder = mkdtempSync(join(tmpdir(), "hsr-"));
after(() => rmSync(folder, { recursive: true }));
const hsr = (...words) => execFileSync(join(ROOT, "build/bin/hsr"), words, { cwd: folder });
hsr("lab", "new", "mine");
writeFileSync(join(folder, "course.txt"), "format 1\n101 mine 3\n2 1\n");
const live = join(ROOT, "build/web/live");
hsr("gallery", "site", "depth-grid", "--size", "320x180", "--live", live, "--course", "course.txt");
const site = useSite(join(folder, "site"));

test("an instructor's lab is judged by the pictures that the site holds", async (t) => {
  const page = await site.openLive(t, "labs.html");
  const check = (file) => checkLab(page, "mine", readFileSync(join(folder, "mine", file), "utf8"));
  const [starter, solution] = [await check("starter.c"), await check("solution.c")];
  assert.equal(starter.passed, false);
  assert.match(starter.detail, /^[\d,]+ pixels /);
  assert(solution.passed, solution.detail);
  await assert.rejects(checkLab(page, "enable-test", ""), /no lab called/);
  await page.getByText("of 4 points").waitFor();
});
