// Drives a stock Firefox by WebDriver BiDi. Playwright can drive only its own patched build.
import assert from "node:assert/strict";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import WebSocket from "ws";
import { eventually } from "./poll.js";
import { launch } from "./program.js";

/** Nothing but the page under test may use the network. */
const PREFERENCES = {
  "app.normandy.enabled": false,
  "app.update.disabledForTesting": true,
  "browser.newtabpage.enabled": false,
  "browser.region.network.url": "",
  "browser.safebrowsing.downloads.enabled": false,
  "browser.safebrowsing.malware.enabled": false,
  "browser.safebrowsing.phishing.enabled": false,
  "browser.safebrowsing.update.enabled": false,
  "browser.search.update": false,
  "browser.startup.homepage_override.mstone": "ignore",
  "browser.topsites.contile.enabled": false,
  "datareporting.healthreport.uploadEnabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "datareporting.usage.uploadEnabled": false,
  "dom.push.connection.enabled": false,
  "extensions.getAddons.cache.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "extensions.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  // This stops the services that have no switch. The test host is an IP address, so it needs no look-up.
  "network.dns.disabled": true,
  "network.proxy.type": 0,
  "network.trr.mode": 5,
};

function argumentsFor(profile) {
  const lines = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`);
  writeFileSync(join(profile, "user.js"), lines.join(""));
  return ["--headless", "--no-remote", "--profile", profile, "--remote-debugging-port", "0", "about:blank"];
}

/** Returns a function that sends a command and gives its result. */
async function openChannel(address) {
  const socket = new WebSocket(`${address}/session`);
  await once(socket, "open");
  const waiting = new Map();
  let lastId = 0;
  socket.on("message", (data) => {
    const { id, result, error, message } = JSON.parse(data);
    if (error) waiting.get(id)?.reject(new Error(`${error}: ${message}`));
    else waiting.get(id)?.resolve(result);
    waiting.delete(id);
  });
  const abandon = () => {
    for (const { reject } of waiting.values()) reject(new Error("Firefox closed the connection."));
  };
  socket.on("close", abandon).on("error", abandon);
  return (method, params) =>
    new Promise((resolve, reject) => {
      waiting.set(++lastId, { resolve, reject });
      socket.send(JSON.stringify({ id: lastId, method, params }), (error) => error && reject(error));
    });
}

/** @returns {Promise<import("./tab.js").Driver>} */
export function startFirefox(size) {
  return launch(["firefox-esr", "firefox"], argumentsFor, async (output) => {
    const address = await eventually(() => /ws:\/\/\S+(?=\s)/.exec(output())?.[0] ?? assert.fail("It named no port."));
    const send = await openChannel(address);
    const { capabilities } = await send("session.new", { capabilities: {} });
    const { context: top } = await send("browsingContext.create", { type: "tab" });
    await send("browsingContext.setViewport", { context: top, viewport: size });
    let context = top;

    return {
      version: capabilities.browserVersion,
      async navigate(url) {
        context = top;
        await send("browsingContext.navigate", { context, url, wait: "complete" });
      },
      async enterFrame() {
        const { contexts } = await send("browsingContext.getTree", { root: top });
        context = contexts[0].children[0].context;
      },
      async leaveFrame() {
        context = top;
      },
      async evaluate(expression) {
        const reply = await send("script.evaluate", { expression, target: { context }, awaitPromise: true });
        if (reply.type === "exception") throw new Error(reply.exceptionDetails.text);
        return reply.result.value;
      },
      perform: (actions) => send("input.performActions", { context, actions }),
      screenshot: async () => (await send("browsingContext.captureScreenshot", { context: top })).data,
    };
  });
}
