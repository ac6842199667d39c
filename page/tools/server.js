// Serves the built page on the loopback address.

import { join } from "node:path";
import { fileURLToPath } from "node:url";

import { context } from "esbuild";

export const PAGE = fileURLToPath(new URL("..", import.meta.url));
export const DIST = join(PAGE, "dist");

/**
 * @param {number} port 0 for any that is free.
 * @returns {Promise<{url: string, close: () => Promise<void>}>}
 */
export async function serve(port) {
  const server = await context({});
  const served = await server.serve({ host: "127.0.0.1", port, servedir: DIST });
  return { url: `http://127.0.0.1:${served.port}/`, close: () => server.dispose() };
}
