// Fetches the compiler's files once, and keeps them in the browser's cache.

import { fetchFile } from "./course.js";

const CACHE_PREFIX = "hsr-compiler-";

/** @typedef {{version: string, files: {name: string, size: number}[]}} Manifest */
/** @typedef {Record<string, Blob>} CompilerFiles Each is packed by gzip. */

/** So that no damaged or outdated copy stays. @param {string} [kept] a cache's name */
export async function forgetCompiler(kept) {
  const names = (await globalThis.caches?.keys().catch(() => [])) ?? [];
  const stale = names.filter((name) => name.startsWith(CACHE_PREFIX) && name !== kept);
  await Promise.all(stale.map((name) => caches.delete(name)));
}

/** Nothing where the browser has no cache for pages, or refuses it. @param {string} version */
async function openCache(version) {
  await forgetCompiler(CACHE_PREFIX + version);
  return globalThis.caches?.open(CACHE_PREFIX + version).catch(() => undefined);
}

/** @param {string} name @param {(bytes: number) => void} onBytes */
async function download(name, onBytes) {
  const counter = new TransformStream({
    transform(chunk, controller) {
      onBytes(chunk.length);
      controller.enqueue(chunk);
    },
  });
  const { body } = await fetchFile(name);
  return new Response(body?.pipeThrough(counter)).blob().catch(() => {
    throw new Error("The compiler's download broke off. Reload to try again.");
  });
}

/**
 * @param {(done: number, total: number) => void} onProgress in bytes
 * @returns {Promise<CompilerFiles>}
 */
export async function fetchCompiler(onProgress) {
  /** @type {Manifest} */
  const manifest = await (await fetchFile("compiler.json")).json();
  const cache = await openCache(manifest.version);
  const total = manifest.files.reduce((sum, file) => sum + file.size, 0);
  let done = 0;
  const advance = (/** @type {number} */ bytes) => {
    done = Math.min(done + bytes, total);
    onProgress(done, total);
  };
  const entries = manifest.files.map(async ({ name, size }) => {
    const key = `/hsr-compiler/${name}`; // so that all the courses of one host share a copy
    let blob = await cache
      ?.match(key)
      .then((kept) => kept?.blob())
      .catch(() => undefined);
    if (blob) {
      advance(size);
    } else {
      blob = await download(`${name}.gz`, advance);
      await cache?.put(key, new Response(blob)).catch(() => {}); // it may be full
    }
    return [name, blob];
  });
  return Object.fromEntries(await Promise.all(entries));
}
