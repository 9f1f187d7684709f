// The core.js that Emscripten writes. Strings and bytes are addresses in its memory.

export interface FileSystem {
  mkdirTree(path: string): void;
  chdir(path: string): void;
  readdir(path: string): string[];
  stat(path: string): { mode: number };
  isDir(mode: number): boolean;
  readFile(path: string): Uint8Array<ArrayBuffer>;
  writeFile(path: string, bytes: Uint8Array): void;
}

export interface Core {
  _labs_open(timeLimit: number): number;
  _labs_expect(lab: number): number;
  _labs_check(lab: number, source: number, size: number): number;
  _program_read(bytes: number, most: number): number;
  _program_write(bytes: number, size: number): number;
  _program_print(bytes: number, size: number): number;
  _program_crashed(signal: number, addresses: number): void;

  _malloc(size: number): number;
  _free(address: number): void;
  HEAPU8: Uint8Array;
  UTF8ToString(address: number): string;
  FS: FileSystem;
}

export default function load(surroundings: {
  gl: WebGL2RenderingContext | null;
  print(line: string): void;
  printErr(line: string): void;
  runTool(words: string[], folder: string): { code: number; printed: string };
  runLab(folder: string): number | null;
}): Promise<Core>;
