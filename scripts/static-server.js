// A plain static server for this machine alone: node scripts/static-server.js FOLDER PORT.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { fileURLToPath } from "node:url";

/** @type {Record<string, string>} */
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".wasm": "application/wasm" };

/**
 * @param {string} folder
 * @param {string} path
 * @returns {Promise<{status: number, headers: Record<string, string>, body: Buffer | string}>}
 */
export async function staticFile(folder, path) {
  try {
    const file = join(folder, normalize(`/${decodeURIComponent(path)}`), path.endsWith("/") ? "index.html" : "");
    return {
      status: 200,
      headers: { "content-type": TYPES[extname(file)] ?? "text/plain" },
      body: await readFile(file),
    };
  } catch {
    return { status: 404, headers: { "content-type": "text/plain" }, body: "Not found" };
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [folder, port] = process.argv.slice(2);
  const server = createServer(async (request, response) => {
    const { status, headers, body } = await staticFile(folder, (request.url ?? "/").split("?")[0]);
    response.writeHead(status, headers).end(body);
  });
  server.on("error", (error) => {
    console.error(`error: cannot serve on port ${port} (${error.message}). Try another: scripts/serve 8123`);
    process.exit(1);
  });
  server.listen(Number(port), "127.0.0.1", () =>
    console.log(`Open http://127.0.0.1:${port}/ (Ctrl-C stops the server).`),
  );
}
