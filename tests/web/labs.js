// What the tests of the labs' examiner share.

import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { ROOT, SITE } from "./support.js";

export const COURSE = JSON.parse(readFileSync(join(SITE, "labs/course.json"), "utf8"));

export function solutionOf(lab) {
  const { file } = COURSE.labs.find(({ name }) => name === lab);
  return readFileSync(join(ROOT, "tests/labs/solutions", file), "utf8").split("// Starter: ")[0];
}

/** Each answer under a lab's solution, with the `mark` that hsr lab grade gives it. */
export async function nativeVerdicts(lab) {
  const env = {
    ...process.env,
    HSR_BIN: join(ROOT, "build/bin"),
    PYTHONPATH: join(ROOT, "tests/support"),
    LIBGL_ALWAYS_SOFTWARE: "1",
  };
  const words = ["-B", join(ROOT, "tests/labs/verdicts.py"), lab];
  return JSON.parse((await promisify(execFile)("python3", words, { env })).stdout)[lab];
}

export const checkLab = (page, lab, source) =>
  page.evaluate(
    async ([lab, source]) => {
      const { passed, detail, extras, stages } = await hsr.checkLab(lab, source);
      return { passed, detail, extras, stages };
    },
    [lab, source],
  );
