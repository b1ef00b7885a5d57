import {
  button,
  COUNTEREXAMPLE_1,
  COUNTEREXAMPLE_2,
  expect,
  expectStep,
  item,
  test,
  testWithClock,
} from "../support/fixtures.js";

test("buttons and keys step, jump by phase and scrub", async ({ page, open }) => {
  await open();
  for (const [name, step] of [
    ["Next step", 1],
    ["Next phase", 3],
    ["Next phase", 14],
    ["Previous step", 13],
    ["Previous phase", 3],
    ["Prices", 22],
  ]) {
    await button(page, name).click();
    await expectStep(page, step);
  }
  for (const [key, step] of [
    ["ArrowRight", 23],
    ["Shift+ArrowRight", 26],
    ["PageUp", 25],
    ["End", 29],
    ["ArrowRight", 29],
    ["Home", 0],
  ]) {
    await page.keyboard.press(key);
    await expectStep(page, step);
  }
  const track = await page.locator(".track").nth(2).boundingBox();
  await page.mouse.click(track.x + track.width * 0.3, track.y + 2);
  await expectStep(page, 16);
  await expect(page.locator("#code-lines [aria-current]")).toContainText("sell′ = max");
  await expect(page.locator("#code-values")).toContainText("sell′8");
  await page.getByRole("slider", { name: "Timeline" }).press("ArrowRight");
  await expect(page.locator("#sentence")).toContainText("O3 with 13 beats");
});

testWithClock("Play advances on a timer, follows the speed, pauses, and stops at the end", async ({ page, open }) => {
  await open();
  await button(page, "Follower").click();
  await page.keyboard.press("ArrowLeft");
  await expectStep(page, 25);
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  const advanced = async (step) => expect(page.locator("#place")).toHaveText(`${step + 1} of 30`);
  await page.keyboard.press("Space");
  await advanced(26);
  await page.clock.runFor(1500);
  await page.keyboard.press("+");
  await expect(page.getByLabel("Speed")).toHaveValue("200");
  await advanced(26);
  await page.clock.runFor(1500);
  await advanced(27);
  await button(page, "Pause").click();
  await page.clock.runFor(2900);
  await advanced(27);
  await button(page, "Play").click();
  await advanced(28);
  await page.clock.runFor(2900);
  await advanced(29);
  await expect(button(page, "Play")).toBeVisible();
});

test("motion is tweened unless reduced, and a step is the same however it was reached", async ({ page, open, api }) => {
  const stepAndCount = (step) =>
    page.evaluate(async (step) => {
      await stackvc.goTo(step);
      return document.getAnimations().length;
    }, step);
  await open("step=20");
  const direct = await page.locator("#figure .picture").innerHTML();
  expect(await stepAndCount(19)).toBe(0);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  for (const from of [19, 21]) {
    await api("goTo", from);
    expect(await stepAndCount(20)).toBeGreaterThan(2);
    expect(await page.locator("#figure .picture").innerHTML()).toBe(direct);
  }
  await expect(page.locator("#figure .ghosts > *")).toHaveCount(0);
});

test("pointing at or focusing a branch shows its meaning on the path", async ({ page, open }) => {
  await open("step=17");
  await expect(item(page, "chip.0.2.sum")).toHaveText("0 + 13 = 13");
  await page.getByRole("button", { name: /Branch out after/ }).hover();
  await expect(item(page, "fate.0")).toHaveText("sold at β");
  await page.mouse.move(0, 0);
  await expect(item(page, "fate.0")).toHaveCount(0);
  await page.getByRole("button", { name: /Branch sell after/ }).focus();
  await expect(item(page, "fate.0")).toHaveText("given up");
  await expect(item(page, "fate.1")).toHaveText("to be sold");
});

test("the published rule owns up where it misses, and only there", async ({ page, open, api }) => {
  await open("step=29");
  await page.getByLabel("Rule").selectOption("published");
  await expectStep(page, 30);
  await expect(page.locator("#miss")).toBeHidden();
  await expect(page.locator("#checked")).toBeVisible();
  for (const [path, figures, whose] of [
    [COUNTEREXAMPLE_1, /claims 7.*earn 7.*optimum is 8/, "the better scheme"],
    [COUNTEREXAMPLE_2, /claims 10.*earn 8.*optimum is 9/, "the scheme that it chooses"],
  ]) {
    await api("load", path);
    await expect(page.locator("#miss")).toContainText(figures);
    await expect(page.locator("#checked")).toBeHidden();
    await button(page, "Show me where").click();
    await expect(page.locator("#sentence")).toContainText(whose);
    await expect(item(page, "miss.text")).toContainText("not sold");
    await expect(item(page, "agr.name.1.2")).toHaveText("AGR2");
  }
});

test("predict mode stops, asks, explains and scores", async ({ page, open }) => {
  await open("path=4,p,6&predict=1&step=3");
  await expect(page.locator("#revenue")).toHaveText("?");
  await expect(page.getByRole("table")).toBeHidden();
  await button(page, "Play").click();
  await expect(page.locator("#prompt")).toContainText("What is β");
  await expect(button(page, "Play")).toBeVisible();
  await expect(page.locator("#reply")).toBeFocused();
  await button(page, "Next step").click();
  await expect(page.locator("#reply")).toBeFocused();
  await expectStep(page, 4);

  const reply = async (text) => {
    await page.locator("#reply").fill(text);
    await page.keyboard.press("Enter");
  };
  await reply("ten");
  await expect(page.locator("#reply-problem")).toContainText("ten");
  await reply("10,0");
  await expect(page.locator("#verdict")).toContainText("Right");
  await expect(page.locator("#sentence")).toContainText("4 + 6 = 10");
  await expect(page.locator("#explanation")).toBeEmpty();
  await reply("4");
  await expect(page.locator("#verdict")).toContainText("That one was 10");
  await page.getByRole("slider", { name: "Timeline" }).fill("8");
  await page.locator("#choices button").first().click();
  await expect(page.locator("#score")).toContainText("2 of 3");
  await button(page, "Next step").click();
  await button(page, "Tell me").click();
  await expect(page.locator("#explanation")).toContainText("lower bound");
  await page.keyboard.press("End");
  await expect(page.locator("#score")).toHaveText("Final score: 2 of 4 right, 1 skipped");
  await expect(page.locator("#revenue")).toHaveText("10");
});

test("predict counts the questions that were passed over", async ({ page, open }) => {
  await open("predict=1&step=4");
  await page.locator("#reply").fill("12");
  await page.keyboard.press("Enter");
  await expect(page.locator("#score")).toHaveText("So far: 0 of 1 right, with 13 unanswered");
  await button(page, "Play").focus();
  await page.keyboard.press("End");
  await expect(page.locator("#score")).toHaveText("Final score: 0 of 14 right, 13 skipped");
});

test("while predicting, the other tab keeps the answers until asked", async ({ page, open }) => {
  await open("predict=1&step=4");
  await button(page, "Set the prices yourself").click();
  await expect(page.locator("#veil")).toBeVisible();
  const spoilers = ["#revenue", "#checked", "#figure svg", "#sentence", "#leader", "#results"];
  for (const selector of spoilers) await expect(page.locator(selector)).toBeHidden();
  await button(page, "Back to the questions").click();
  await expect(page.locator("#prompt")).toBeVisible();
  await button(page, "Set the prices yourself").click();
  await button(page, "Show anyway").click();
  for (const selector of spoilers) await expect(page.locator(selector)).toBeVisible();

  await open("predict=1&view=play");
  await expect(page.locator("#leader")).toBeVisible();
});

test("on a phone the sentence stays in view beside a question, and the gap keeps its definition", async ({
  page,
  open,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open("predict=1&step=6");
  await expect(page.locator("#sentence")).toBeInViewport({ ratio: 1 });
  await expect(item(page, "chart.explanation")).toContainText("two parts tie");
  await button(page, "Next step").click();
  for (const selector of ["#figure", "#sentence", "#question"])
    await expect(page.locator(selector)).toBeInViewport({ ratio: 0.99 });
});

// Go checks every step against its table of widths. This checks that table against real type.
test("no label overlaps another or leaves the figure", async ({ page, show }) => {
  for (const [name, fragment, width] of [
    ["Figure 1", "why=1", 1280],
    ["Figure 1 on a phone", "why=1", 390],
    ["a counterexample as published", "path=p,3,1,p,2,2,p,2,5,p&rule=published&why=1", 1280],
    ["40 vertices", "seed=3&length=40", 1280],
    ["seven digits", "seed=1&length=14&min=1000000&max=9999999", 1280],
    ["decimals", "path=0.125,12.5,p,3.75,0.001,p,100.25,-2.5,p", 390],
    ["no priceable vertex", "path=3,1,4", 1280],
    ["one priceable vertex", "path=p", 1280],
  ]) {
    await page.setViewportSize({ width, height: 720 });
    await show(fragment);
    const faults = await page.evaluate(async () => {
      const faults = [];
      for (let step = 0; step < (await stackvc.steps()); step++) {
        await stackvc.goTo(step);
        const svg = document.querySelector("#figure .picture svg");
        const whole = svg.viewBox.baseVal;
        // A line box is taller than its letters, so it is trimmed by a fifth of the type size.
        const labels = [...svg.querySelectorAll("text")].map((text) => {
          const [box, slack] = [text.getBBox(), text.getAttribute("font-size") / 5];
          return {
            text: text.textContent,
            left: box.x,
            right: box.x + box.width,
            top: box.y + slack,
            bottom: box.y + box.height - slack,
          };
        });
        labels.forEach((a, i) => {
          if (a.left < 0 || a.top < 0 || a.right > whole.width || a.bottom > whole.height) faults.push([step, a.text]);
          for (const b of labels.slice(i + 1)) {
            if (a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
              faults.push([step, a.text, b.text]);
          }
        });
        const code = document.querySelector("#code");
        if (labels.length === 0 || code.scrollHeight > code.clientHeight + 12)
          faults.push([step, "empty figure or clipped pseudocode"]);
      }
      return faults;
    });
    expect.soft(faults, name).toEqual([]);
  }
});
