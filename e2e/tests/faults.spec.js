import { readFile } from "node:fs/promises";
import { button, expect, exported, item, test, testWithClock } from "../support/fixtures.js";
import { POLICY } from "../support/host.js";

test("everything runs under the policy that the docs give", async ({ page, host }) => {
  expect(await readFile(new URL("../../docs/hosting.md", import.meta.url), "utf8")).toContain(POLICY);
  await page.addInitScript(() => {
    window.breaches = [];
    addEventListener("securitypolicyviolation", (event) =>
      breaches.push(`${event.violatedDirective} ${event.blockedURI}`),
    );
  });
  for (const address of [`${host.origin}/strict/`, `${host.url}stackvc.html`]) {
    await page.goto(`${address}#view=play`);
    await button(page, "Show me the best").click();
    await button(page, "Share").click();
    await expect(page.locator("#qr")).toBeVisible();
    await page.keyboard.press("Escape");
    for (const name of ["PNG", "Self-contained HTML"])
      expect((await exported(page, name)).length).toBeGreaterThan(10_000);
    expect(await page.evaluate(() => breaches)).toEqual([]);
  }
});

for (const [name, policy, advice] of [
  ["WebAssembly", POLICY.replace(" 'wasm-unsafe-eval'", ""), "wasm-unsafe-eval"],
  ["the worker", POLICY.replace("worker-src blob:", "worker-src 'none'"), "worker-src blob:"],
]) {
  test(`a policy that blocks ${name} gets a message that says how to allow it`, async ({ page, host }) => {
    await page.route(host.url, async (route) =>
      route.fulfill({
        response: await route.fetch(),
        headers: { "Content-Type": "text/html", "Content-Security-Policy": policy },
      }),
    );
    await page.goto(host.url);
    await expect(page.locator("#problem-text")).toContainText(advice);
    await expect(page.locator("#progress")).toBeHidden();
    await expect(page.locator("#figure")).toBeVisible();
  });
}

const changed = (change) => async (route) => route.fulfill({ body: change(await (await route.fetch()).body()) });

test("a missing or damaged wasm file is named, and trying again keeps the instance", async ({ page, host, api }) => {
  let spoil = (route) => route.fulfill({ status: 404 });
  await page.route("**/*.wasm", (route) => spoil(route));
  await page.goto(host.url);
  await page.locator("#instance").fill("4 p 6");
  await expect(api("solve", "p 1")).rejects.toThrow("could not be loaded");
  await expect(page.locator("#problem-text")).toContainText(/engine-\w+\.wasm is missing, damaged/);
  // In the middle, in the size that gzip states, and by cutting it short.
  for (spoil of [
    changed((bytes) => bytes.fill(0, 3e5, 3e5 + 64)),
    changed((bytes) => bytes.fill(0x7f, bytes.length - 1)),
    changed((bytes) => bytes.subarray(0, -4)),
  ]) {
    await expect(api("solve", "p 1")).rejects.toThrow(/engine-\w+\.wasm is missing, damaged/);
  }
  await page.unroute("**/*.wasm");
  await button(page, "Try again").click();
  await expect(page.locator("#revenue")).toHaveText("10");
});

for (const [name, kill] of [
  ["closes without a word", () => setTimeout(() => self.close())],
  [
    "throws",
    () => {
      self.onmessage = () => {
        throw new Error("dead");
      };
    },
  ],
]) {
  test(`a worker that ${name} is restarted with the instance and the compiled module`, async ({ page, open }) => {
    await open("path=4,p,6");
    await page.route("**/*.wasm", (route) => route.abort());
    await page.workers()[0].evaluate(kill);
    await button(page, "Follower").click();
    await expect(page.locator("#sentence")).toContainText("cheapest cover, for 10");
    await expect(page.locator("#problem-text")).toBeEmpty();
  });
}

test("markup in an instance, a file name or a link stays text", async ({ page, open }) => {
  const markup = "<img id=planted src=x>";
  const expectShownAsText = async (locator) => {
    await expect(locator).toContainText("<img");
    await expect(page.locator("#planted")).toHaveCount(0);
  };
  await open();
  await page
    .locator("#file")
    .setInputFiles({ name: `${markup}.txt`, mimeType: "text/plain", buffer: Buffer.from("4 p") });
  await expectShownAsText(page.locator("#notices"));
  await page.evaluate((markup) => location.assign(`#path=1,p&rule=${markup}x`), markup);
  await expectShownAsText(page.locator("#problem-text"));
  await page.locator("#instance").fill(`1 ${markup} p`);
  await expectShownAsText(page.locator("#mirror"));
  await expect(item(page, "value.0")).toHaveText("4");
});

test("a panic in Go becomes an error, and the next call works", async ({ page, host, api }) => {
  await page.goto(`${host.url}#v=1`);
  await expect(page.locator("#problem-text")).toContainText("cut short");
  // A frame without an instance dereferences nil. The page never asks for one, so the test does.
  const reply = await page.workers()[0].evaluate(() => {
    const [post, heard] = [self.postMessage, []];
    self.postMessage = (message) => heard.push(message);
    self.onmessage({ data: { type: "call", op: "frame", params: "", input: new Uint8Array() } });
    self.postMessage = post;
    return new TextDecoder().decode(heard.at(-1).bytes);
  });
  expect(reply).toContain("nil pointer");
  const [worker] = page.workers();
  expect(await api("solve", "4 p")).toMatchObject({ revenue: "4" });
  expect(page.workers()).toEqual([worker]);
});

testWithClock(
  "a step that falls due while the other view is being drawn does not undo the click",
  async ({ page, hold, open, api }) => {
    await page.clock.install();
    await open("step=3&speed=400");
    await page.clock.pauseAt(Date.now() + 60_000);
    await page.locator("#play").click();
    await api("steps");
    await hold.start("frame");
    await page.locator("#view-play").click();
    await page.clock.runFor(2900);
    await hold.release();
    expect(await api("link")).toContain("view=play");
  },
);
