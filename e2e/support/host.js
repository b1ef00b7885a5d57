import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const DIST = fileURLToPath(new URL("../../dist/", import.meta.url));

const PACKAGES = fileURLToPath(new URL("../node_modules/", import.meta.url));
const FOLDERS = { "course/week-3": DIST, strict: DIST, npm: PACKAGES };

/** The policy that docs/hosting.md gives; a test keeps the two the same. */
export const POLICY =
  "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; img-src data:; " +
  "connect-src 'self'; worker-src blob:; base-uri 'none'; form-action 'none'";

// No type for .wasm and no CORS headers: the plainest of hosts.
const TYPES = { ".html": "text/html; charset=utf-8", ".js": "text/javascript", ".css": "text/css" };

/**
 * Serves dist on loopback under a sub-path, and again under /strict/ with the policy, and npm's packages under /npm/.
 * `deliver` may change a file and its headers on the way out, as other hosts do. `sent` counts the bytes of bodies.
 */
export async function startHost(deliver = ({ body }) => body) {
  let sent = 0;
  const pages = new Map();
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://host");
    const [, folder, file] = /^\/(course\/week-3|strict|npm)\/(.*)$/.exec(pathname.replace(/\/$/, "/index.html")) ?? [];
    const found = pages.get(pathname) ?? (file && (await readFile(join(FOLDERS[folder], file)).catch(() => undefined)));
    const body = found && deliver({ body: found, file, response });
    sent += body?.length ?? 0;
    if (folder === "strict") response.setHeader("Content-Security-Policy", POLICY);
    response.writeHead(body ? 200 : 404, { "Content-Type": TYPES[file ? extname(file) : ".html"] ?? "text/plain" });
    response.end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    origin,
    url: `${origin}/course/week-3/`,
    policy: POLICY,
    sent: () => sent,
    page(name, html) {
      pages.set(`/${name}`, html);
      return `${origin}/${name}`;
    },
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
