import { readFile } from "node:fs/promises";
import { test as base, expect } from "@playwright/test";
import { startHost } from "./host.js";

export { expect };

export const FIGURE_1 = "1 5 p 9 8 p 3 2 6";
export const TREE = "tree: 9 (5 6 p) (2 p 1) 4 p 3";
export const TREE_LINK = "tree=9(5,6,p)(2,p,1)4,p,3";
export const GRAPH = "graph: a=6 b=p c=3 d=8 e=p f=1 g=6 h=p i=p a-b-c-d-e-f-a c-f-g-h f-i";
export const GRAPH_LINK = "graph=a=6,b=p,c=3,d=8,e=p,f=1,g=6,h=p,i=p,a-b-c-d-e-f-a,c-f-g-h,f-i";
export const COUNTEREXAMPLE_1 = "p 3 1 p 2 p 2 5 p";
export const COUNTEREXAMPLE_2 = "p 3 1 p 2 2 p 2 5 p";

export const test = base.extend({
  host: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const host = await startHost();
      await use(host);
      host.close();
    },
    { scope: "worker" },
  ],

  // Any uncaught error fails the test. Playwright resets the shared tab, all but for what is reset here.
  page: async ({ page, context }, use) => {
    const errors = [];
    const note = (error) => errors.push(error.message);
    const session = await context.newCDPSession(page);
    await session.send("Page.resetNavigationHistory");
    await session.detach();
    await context.clearPermissions();
    await context.setOffline(false);
    page.on("pageerror", note);
    await use(page);
    page.off("pageerror", note);
    expect(errors).toEqual([]);
  },

  /** Loads the page afresh at a fragment, and waits for its first frame. */
  open: async ({ page, host }, use) => {
    await use(async (fragment = "") => {
      await page.goto("about:blank");
      await page.goto(`${host.url}${fragment && `#${fragment}`}`);
      await page.evaluate(() => stackvc.steps());
    });
  },

  /** Like `open`, but a page that is there already goes to the fragment without starting again. Use it in loops. */
  show: async ({ page, host, open }, use) => {
    await use(async (fragment) => {
      if (!page.url().startsWith(host.url)) return open(fragment);
      await page.evaluate(async (fragment) => {
        history.pushState(null, "", `#${fragment}`);
        dispatchEvent(new PopStateEvent("popstate"));
        await stackvc.steps();
      }, fragment);
    });
  },

  /**
   * Makes work last for as long as a test likes: `start(op)` keeps back the worker's replies to that operation until
   * `release()`. Its progress gets through. Ask for this fixture before the page is opened.
   */
  hold: async ({ page }, use) => {
    await page.addInitScript(() => {
      const gate = { op: "", kept: new Map() };
      window.gate = gate;
      window.Worker = class extends Worker {
        postMessage(message) {
          this.op = message.op;
          super.postMessage(message);
        }
        set onmessage(hear) {
          super.onmessage = (event) => {
            if (event.data.type === "reply" && this.op === gate.op) gate.kept.set(this, () => hear(event));
            else hear(event);
          };
        }
        terminate() {
          gate.kept.delete(this);
          super.terminate();
        }
      };
    });
    await use({
      start: (op = "open") =>
        page.evaluate((op) => {
          gate.op = op;
        }, op),
      release: () =>
        page.evaluate(() => {
          gate.op = "";
          for (const deliver of gate.kept.values()) deliver();
          gate.kept.clear();
        }),
    });
  },

  /** Calls the script API. */
  api: async ({ page }, use) => {
    await use((name, ...args) => page.evaluate(([name, args]) => stackvc[name](...args), [name, args]));
  },
});

/** For a test that installs a clock. Playwright cannot reliably take that out of a shared tab again. */
export const testWithClock = test.extend({ reuseContext: [false, { scope: "worker" }] });

export const expectStep = (page, step) => expect(page.locator("#scrubber")).toHaveValue(String(step));

export const item = (page, key) => page.locator(`#figure .picture [data-key="${key}"]`);

export const button = (page, name) => page.getByRole("button", { name, exact: true });

export const openFile = (page, text, name = "path.txt") =>
  page.locator("#file").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

/** Presses a button of the Export dialog, and gives the file's bytes. */
export async function exported(page, name) {
  if (!(await page.locator("#export").isVisible())) await button(page, "Export").click();
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFile(await download.path());
}

/** Drags from a locator's centre to shares of a box, measured from its top left corner. */
export async function drag(page, from, within, x, y = 0.5) {
  await from.hover();
  const box = await within.boundingBox();
  await page.mouse.down();
  await page.mouse.move(box.x + x * box.width, box.y + y * box.height, { steps: 4 });
}
