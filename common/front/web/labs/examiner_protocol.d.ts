// What passes between examiner.js and its worker.

import type { CompilerFiles } from "./compiler_download";
import type { Folder } from "./course";

export type Request =
  | { kind: "open"; folder: Folder; timeLimit: number }
  | { kind: "load-compiler"; files: CompilerFiles }
  | { kind: "expect"; lab: string }
  /** The run of this number, counting from 1, is taken to have met the time limit. */
  | { kind: "check"; lab: string; source: string; endlessRun: number };

export type Reply =
  | { kind: "done"; id: number; answer: Answer }
  | { kind: "running"; run: number }
  | { kind: "examining" }
  | { kind: "broke"; message: string }
  | { kind: "lost-context" };

/** As tools/labs/web/page.c writes it, with its pictures copied out. */
export interface Answer {
  outage?: string | null;
  passed?: boolean;
  detail?: string;
  extras?: string;
  stages?: boolean[];
  yours?: ImageData;
  expected?: ImageData;
  difference?: ImageData;
  spot?: [number, number];
  compileTimes?: number[];
}

export interface CorePicture {
  width: number;
  height: number;
  address: number;
}
