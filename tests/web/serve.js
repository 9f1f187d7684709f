// A plain static host on 127.0.0.1, with no special headers.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";

const TYPES = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".json": "application/json",
  ".png": "image/png",
  ".wasm": "application/wasm",
};
const SUB_PATH = "/some/course/";

export const typeOf = (name) => TYPES[extname(name)] ?? "application/octet-stream";

/** Serves a folder from a sub-path. `url` ends with a slash. */
export async function serve(folder) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1"); // which resolves any ".."
    const name = pathname.slice(SUB_PATH.length) || "index.html";
    const bytes =
      pathname.startsWith(SUB_PATH) && (await readFile(join(folder, name)).catch(() => null));
    if (!bytes) return response.writeHead(404).end();
    response.writeHead(200, { "content-type": typeOf(name) });
    return response.end(bytes);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}${SUB_PATH}`, close };
}
