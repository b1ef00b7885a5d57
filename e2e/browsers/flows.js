// Runs the main flows in real Firefox and real WebKit: ./build.sh browsers
import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";
import { startHost } from "../support/host.js";
import { startFirefox } from "./firefox.js";
import { embedding } from "./flows/embedding.js";
import { exporting } from "./flows/exporting.js";
import { learning } from "./flows/learning.js";
import { opening } from "./flows/opening.js";
import { playback } from "./flows/playback.js";
import { pricing } from "./flows/pricing.js";
import { trees } from "./flows/trees.js";
import { DEADLINE_MS } from "./poll.js";
import { Tab } from "./tab.js";
import { startWebKit } from "./webkit.js";

const BROWSERS = { Firefox: startFirefox, WebKit: startWebKit };
const FLOWS = { ...opening, ...playback, ...pricing, ...embedding, ...exporting, ...trees, ...learning };
const WINDOW = { width: 1280, height: 800 };
const LIMIT = { timeout: 3 * DEADLINE_MS };

for (const [browser, start] of Object.entries(BROWSERS)) {
  describe(browser, () => {
    let host;
    let driver;
    before(async () => {
      host = await startHost();
      driver = await start(WINDOW);
      console.log(`${browser} ${driver.version}`);
    }, LIMIT);
    after(async () => {
      host?.close();
      await driver?.close();
    });

    for (const [name, flow] of Object.entries(FLOWS)) {
      it(name, LIMIT, async () => {
        const tab = new Tab(driver);
        await flow(tab, host);
        assert.deepEqual(await tab.takeErrors(), []);
      });
    }
  });
}
