// Runs a student's compiled lab. It gets just enough of WASI to print, and to open its two lines to
// the examiner. It can reach nothing else.

/**
 * The examiner's ends of those lines. False from either of the last two ends the run.
 * @typedef {object} Lines
 * @property {(into: Uint8Array) => number} read
 * @property {(bytes: Uint8Array) => boolean} write
 * @property {(bytes: Uint8Array) => boolean} print
 */
/** @typedef {{code: number, crash?: {signal: number, addresses: number[]}}} Ending */

const [STDOUT, STDERR, ROOT, FROM_HSR, TO_HSR] = [1, 2, 3, 4, 5];
const [BAD_FILE, NO_SUCH_FILE, NOT_SUPPORTED] = [8, 44, 52];
const [SIGABRT, SIGFPE, SIGSEGV] = [6, 8, 11];
const ARGUMENTS = ["lab", "from-hsr", "to-hsr"];

class Stop {
  /** @param {number} code */
  constructor(code) {
    this.code = code;
  }
}

/**
 * @param {() => ArrayBuffer} memory @param {Lines} lines
 * @returns {Record<string, (...numbers: never[]) => number>}
 */
function systemCalls(memory, lines) {
  const bytes = (/** @type {number} */ at, /** @type {number} */ size) =>
    new Uint8Array(memory(), at >>> 0, size >>> 0);
  /** @param {number} at @param {number[]} values */
  const put = (at, ...values) => {
    values.forEach((value, i) => new DataView(memory()).setUint32(at + 4 * i, value, true));
    return 0;
  };
  /** @param {number} list @param {number} count */
  const pieces = (list, count) => {
    const words = new Uint32Array(bytes(list, 8 * count).slice().buffer);
    return Array.from({ length: count }, (_, i) => bytes(words[2 * i], words[2 * i + 1]));
  };
  const packed = new TextEncoder().encode(ARGUMENTS.map((word) => `${word}\0`).join(""));
  /** @type {Record<string, (...numbers: number[]) => number>} */
  const calls = {
    args_sizes_get: (count, size) => put(count, ARGUMENTS.length) + put(size, packed.length),
    args_get(list, at) {
      bytes(at, packed.length).set(packed);
      const starts = ARGUMENTS.map((_, i) => at + ARGUMENTS.slice(0, i).join("").length + i);
      return put(list, ...starts);
    },
    environ_sizes_get: (count, size) => put(count, 0) + put(size, 0),
    fd_prestat_get: (file, at) => (file === ROOT ? put(at, 0, 1) : BAD_FILE),
    fd_prestat_dir_name: (_, at) => (bytes(at, 1).set([".".charCodeAt(0)]), 0),
    fd_fdstat_get: (_, at) => put(at, 0, 0, -1, -1, -1, -1), // of no known type, with all rights
    path_open(_, __, path, length, ...rest) {
      const place = ARGUMENTS.indexOf(new TextDecoder().decode(bytes(path, length)));
      return place > 0 ? put(rest[4], ROOT + place) : NO_SUCH_FILE;
    },
    fd_read(file, list, count, done) {
      const sizes = file === FROM_HSR ? pieces(list, count).map(lines.read) : [];
      return put(done, sum(sizes));
    },
    fd_write(file, list, count, done) {
      if (![STDOUT, STDERR, TO_HSR].includes(file)) return BAD_FILE;
      const all = pieces(list, count);
      if (!all.every(file === TO_HSR ? lines.write : lines.print)) throw new Stop(0);
      return put(done, sum(all.map((piece) => piece.length)));
    },
    clock_time_get(_, __, at) {
      new DataView(memory()).setBigUint64(at, BigInt(Date.now()) * 1000000n, true);
      return 0;
    },
    proc_exit(code) {
      throw new Stop(code);
    },
  };
  return new Proxy(calls, { get: (_, name) => calls[String(name)] ?? (() => NOT_SUPPORTED) });
}

/** @param {number[]} numbers */
function sum(numbers) {
  return numbers.reduce((total, number) => total + number, 0);
}

/** DWARF counts from the start of the code section, and a stack trace from that of the file.
 * @param {Uint8Array} program */
function startOfCode(program) {
  const CODE_SECTION = 10;
  for (let at = 8; at < program.length;) {
    const section = program[at++];
    let size = 0;
    for (let shift = 0, more = true; more; shift += 7) {
      size += (program[at] & 0x7f) * 2 ** shift;
      more = program[at++] >= 0x80;
    }
    if (section === CODE_SECTION) return at;
    at += size;
  }
  return 0;
}

/** A trap, as the signal that a desktop would raise.
 * @param {Error} trap @param {Uint8Array} program */
function describeCrash(trap, program) {
  const stack = trap.stack ?? "";
  const isAbort = /\babort\b/.test(stack.split("\n").slice(0, 2).join());
  const signal = /by zero|integer overflow|unrepresentable/.test(trap.message)
    ? SIGFPE
    : isAbort
      ? SIGABRT
      : SIGSEGV;
  // The examiner's own calls, further out, are in a module that has an address.
  const own = stack.split("\n").filter((line) => !/core\.wasm/.test(line));
  const offsets = [...own.join().matchAll(/wasm-function\[\d+\]:(0x[0-9a-f]+)/g)];
  return { signal, addresses: offsets.map((match) => Number(match[1]) - startOfCode(program)) };
}

/** @param {Uint8Array<ArrayBuffer>} program @param {Lines} lines @returns {Ending} */
export function runStudentProgram(program, lines) {
  const memory = () => /** @type {WebAssembly.Memory} */ (instance.exports.memory).buffer;
  const instance = new WebAssembly.Instance(new WebAssembly.Module(program), {
    wasi_snapshot_preview1: systemCalls(memory, lines),
  });
  Object.assign(Error, { stackTraceLimit: 32 }); // printf() alone goes deeper than the usual 10
  try {
    /** @type {() => void} */ (instance.exports._start)();
    return { code: 0 };
  } catch (thrown) {
    if (thrown instanceof Stop) return { code: thrown.code };
    return { code: 0, crash: describeCrash(/** @type {Error} */ (thrown), program) };
  }
}
