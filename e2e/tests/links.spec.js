import { pathToFileURL } from "node:url";
import jsQR from "jsqr";
import { button, expect, expectStep, FIGURE_1, test } from "../support/fixtures.js";
import { DIST } from "../support/host.js";

test("a link restores everything", async ({ page, open, api }) => {
  await open("path=p,3,1,p,2,p,2,5,p");
  await page.getByLabel("Rule").selectOption("published");
  await expect(page.locator("#miss")).toBeVisible();
  await api("goTo", 21);
  await button(page, "Set the prices yourself").click();
  await page.getByRole("textbox", { name: "Price of p3" }).fill("1.5");
  await expect(page).toHaveURL(
    /#v=1&path=p,3,1,p,2,p,2,5,p&rule=published&view=play&step=21&prices=2,0,1.5,3&pick=3&n=9$/,
  );
  const [link, picture] = [await api("link"), await page.locator("#figure .picture").innerHTML()];
  expect(link).toBe(page.url());
  await open(`${encodeURIComponent(link.split("#")[1])}).`);
  expect(await page.locator("#figure .picture").innerHTML()).toBe(picture);
  await button(page, "Watch the algorithm").click();
  await expectStep(page, 21);
});

test("1,000 two-digit weights fit in 1,900 characters, and a pasted link opens", async ({ page, open, api }) => {
  const path = Array.from({ length: 1000 }, (_, v) => (v % 7 === 3 ? "p" : 10 + ((v * v * 37) % 90))).join(" ");
  await open();
  await api("load", path);
  const link = await api("link");
  expect(link.length).toBeLessThan(1900);
  await open();
  await page.locator("#instance").fill(link);
  await expect(page.locator("#instance")).toHaveValue(path);
});

test("a link that was cut short is reported and opens as nothing else", async ({ page, host }) => {
  const fragment = "v=1&path=1,5,p,9";
  await page.goto(`${host.url}#${fragment}`);
  await expect(page.getByRole("alert").filter({ hasText: "cut short" })).toBeVisible();
  await expect(page.locator("#figure")).toBeHidden();
  await expect(page.locator("#revenue")).toBeHidden();
  await expect(page.locator("#instance")).toHaveValue("");
  expect(page.url()).toContain(fragment);
  await page.locator("#instance").fill("4 p");
  await expect(page.locator("#figure")).toBeVisible();
});

test("Back and Forward move between instances, and a hand-edited fragment takes effect", async ({
  page,
  open,
  api,
}) => {
  await open();
  const field = page.locator("#instance");
  await field.fill("");
  await page.keyboard.type("4 p 6 1 p 5");
  await expect(page).toHaveURL(/path=4,p,6,1,p,5&n=6/);
  await field.blur();
  for (const step of [1, 2, 3]) await api("goTo", step);
  await expect(page).toHaveURL(/step=3/);
  await api("load", "7 p");
  await page.goBack();
  await expect(field).toHaveValue("4 p 6 1 p 5");
  await expectStep(page, 3);
  await page.goBack();
  await expect(field).toHaveValue(FIGURE_1);
  await page.goForward();
  await expect(field).toHaveValue("4 p 6 1 p 5");
  await page.evaluate(() => location.assign("#path=9,p,1&step=2"));
  await expect(page.locator("#revenue")).toHaveText("10");
  await expectStep(page, 2);
});

test("the address is written when an action ends, and a refusal does no harm", async ({ page, open }) => {
  await open();
  const writes = await page.evaluate(async () => {
    let writes = 0;
    const replaceState = history.replaceState.bind(history);
    history.replaceState = (...args) => {
      if (++writes === 1) throw new DOMException("too many", "SecurityError");
      replaceState(...args);
    };
    for (let step = 0; step < 150; step++) await stackvc.goTo(step % 30);
    return writes;
  });
  expect(writes).toBeLessThan(50);
  await expect(page).toHaveURL(/step=29/);
});

test("Share copies the link, and its QR code reads back and fills the screen", async ({ page, open, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open("step=17");
  await button(page, "Share").click();
  await expect(page.locator("#link")).toHaveValue(/step=17/);
  const link = await page.locator("#link").inputValue();
  await button(page, "Copy").click();
  await expect(page.locator("#copy-status")).toHaveText("Copied.");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(link);

  await page.locator("#qr").click();
  expect((await page.locator("#qr").boundingBox()).height).toBe(720);
  const pixels = await page.locator("#qr").evaluate((image) => {
    const context = new OffscreenCanvas(300, 300).getContext("2d");
    context.drawImage(image, 0, 0, 300, 300);
    return [...context.getImageData(0, 0, 300, 300).data];
  });
  expect(jsQR(Uint8ClampedArray.from(pixels), 300, 300)?.data).toBe(link);
});

test("without a clipboard the text is selected, and each snippet has what its tool needs", async ({ page, open }) => {
  await open();
  await page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new Error("denied"));
    document.execCommand = () => false;
  });
  await button(page, "Share").click();
  await page.getByLabel("Loop").check();
  for (const [kind, needed] of [
    ["quarto", /data-external="1"/],
    ["marp", /--html/],
    ["reveal", /stackvc-reveal\.js/],
    ["html", /^<iframe .*embed=1&amp;loop=1&amp;n=9/],
  ]) {
    await page.locator("[name=kind]").selectOption(kind);
    await expect(page.locator("#snippet")).toHaveValue(needed);
  }
  await button(page, "Copy snippet").click();
  await expect(page.locator("#copy-status")).toContainText("selected");
  expect(
    await page
      .locator("#snippet")
      .evaluate((field) => field.selectionEnd - field.selectionStart === field.value.length),
  ).toBe(true);
});

test("Share warns of a link that is too long, or only works on this computer", async ({ page, open, api }) => {
  await open();
  await api("load", "12 p 77 ".repeat(2000));
  await button(page, "Share").click();
  await expect(page.locator("#share-warning")).toContainText("self-contained file");
  await expect(page.locator("#qr-note")).toContainText("too long");
  await page.goto(String(pathToFileURL(`${DIST}stackvc.html`)));
  await button(page, "Share").click();
  await expect(page.locator("#share-warning")).toContainText("only on this computer");
  const [download] = await Promise.all([page.waitForEvent("download"), page.locator("#share-file").click()]);
  expect(download.suggestedFilename()).toBe("stackvc.html");
});
