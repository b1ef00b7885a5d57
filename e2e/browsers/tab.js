import assert from "node:assert/strict";
import { eventually } from "./poll.js";

/**
 * All that differs between the browsers.
 * @typedef {object} Driver
 * @property {string} version
 * @property {(url: string) => Promise<unknown>} navigate Loads a page, and leaves any frame.
 * @property {() => Promise<unknown>} enterFrame Aims `evaluate` and `perform` at the page's first frame.
 * @property {() => Promise<unknown>} leaveFrame
 * @property {(expression: string) => Promise<string>} evaluate Awaits an expression that gives a string.
 * @property {(sources: object[]) => Promise<unknown>} perform Performs WebDriver input actions.
 * @property {() => Promise<string>} screenshot A PNG in base 64.
 * @property {() => Promise<void>} close
 */

const PRESS = { type: "pointerDown", button: 0 };
const RELEASE = { type: "pointerUp", button: 0 };
const moveTo = ({ x, y }) => ({ type: "pointerMove", x: Math.round(x), y: Math.round(y) });

/** Runs in the page. Classic WebDriver has no error log, so the page keeps its own, from its load event on. */
function recordErrors() {
  window.pageErrors = [];
  addEventListener("error", (event) => pageErrors.push(event.message));
  addEventListener("unhandledrejection", (event) => pageErrors.push(String(event.reason)));
  addEventListener("securitypolicyviolation", (event) => pageErrors.push(`blocked by ${event.effectiveDirective}`));
}

/** What the flows do to a page, in any browser. */
export class Tab {
  /** @param {Driver} driver */
  constructor(driver) {
    this.driver = driver;
  }

  async open(url) {
    // Otherwise an address that differs only in its fragment would not load afresh.
    await this.driver.navigate("about:blank");
    await this.driver.navigate(url);
    await this.run(recordErrors);
  }

  /** Calls a function in the page. Its arguments and result cross as JSON. */
  async run(action, ...args) {
    const call = `(async () => JSON.stringify((await (${action})(...${JSON.stringify(args)})) ?? null))()`;
    return JSON.parse(await this.driver.evaluate(call));
  }

  async inFrame(work) {
    await this.driver.enterFrame();
    try {
      return await work();
    } finally {
      await this.driver.leaveFrame();
    }
  }

  /** The page's errors since this was last called. */
  takeErrors() {
    return this.run(() => window.pageErrors.splice(0));
  }

  /** An element's text, or null if it is not to be seen. */
  text(selector) {
    return this.run((selector) => {
      const element = document.querySelector(selector);
      return element?.checkVisibility({ visibilityProperty: true }) ? element.textContent : null;
    }, selector);
  }

  expectText(selector, expected) {
    return eventually(async () => {
      const text = await this.text(selector);
      assert.equal(text, expected, `${selector} shows ${JSON.stringify(text)}, not ${JSON.stringify(expected)}`);
    });
  }

  /** A point in an element, by shares of its size from its top left corner. */
  async pointIn(selector, across = 0.5, down = 0.5) {
    const box = await this.run((selector) => document.querySelector(selector).getBoundingClientRect(), selector);
    assert.ok(box.width > 0 && box.height > 0, `${selector} is not on show`);
    return { x: box.x + across * box.width, y: box.y + down * box.height };
  }

  async click(selector) {
    await this.#mouse(moveTo(await this.pointIn(selector)), PRESS, RELEASE);
  }

  /** Drags in a line, and lets `whileHeld` look at the page before the button is released. */
  async drag(from, to, whileHeld) {
    const halfway = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
    await this.#mouse(moveTo(from), PRESS, moveTo(halfway), moveTo(to));
    try {
      await whileHeld();
    } finally {
      await this.#mouse(RELEASE);
    }
  }

  #mouse(...actions) {
    return this.driver.perform([{ type: "pointer", id: "mouse", parameters: { pointerType: "mouse" }, actions }]);
  }
}
