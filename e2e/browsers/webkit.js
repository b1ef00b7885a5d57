// Drives WebKitGTK's MiniBrowser by classic WebDriver. It has no headless mode, so it needs a display.
import { once } from "node:events";
import { createServer } from "node:net";
import { eventually } from "./poll.js";
import { launch } from "./program.js";

/** WebKitWebDriver cannot pick a port and say which. */
async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Posts a command, or gets a value if there are no parameters. */
async function request(url, params) {
  const response = await fetch(url, params && { method: "POST", body: JSON.stringify(params) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
  return value;
}

/** @returns {Promise<import("./tab.js").Driver>} */
export async function startWebKit(size) {
  const port = await freePort();
  const origin = `http://127.0.0.1:${port}`;
  const connect = async () => {
    await eventually(() => request(`${origin}/status`));
    const { sessionId, capabilities } = await request(`${origin}/session`, { capabilities: {} });
    const send = (command, params) => request(`${origin}/session/${sessionId}/${command}`, params);
    await send("window/rect", size);

    return {
      version: capabilities.browserVersion,
      navigate: (url) => send("url", { url }),
      enterFrame: () => send("frame", { id: 0 }),
      leaveFrame: () => send("frame", { id: null }),
      evaluate: (expression) => send("execute/sync", { script: `return ${expression}`, args: [] }),
      perform: (actions) => send("actions", { actions }),
      screenshot: () => send("screenshot"),
    };
  };
  return launch(["WebKitWebDriver"], () => [`--port=${port}`], connect);
}
