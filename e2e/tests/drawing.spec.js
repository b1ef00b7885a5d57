import { expectNoViolations } from "../support/audit.js";
import { button, expect, GRAPH, GRAPH_LINK, item, test } from "../support/fixtures.js";

const CHAIN = "graph=a=p,b=2,c=3,d=p,a-b-c-d";

const vertex = (page, name) => page.getByRole("button", { name: new RegExp(`^${name}, `) });

const field = (page) => page.locator("#instance");

const expectEdges = (page, edges) => expect(field(page)).toHaveValue(new RegExp(`@\\S+ ${edges}$`));

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function expectAt(locator, { x, y }) {
  const off = async () => {
    const centre = await centreOf(locator);
    return Math.hypot(centre.x - x, centre.y - y);
  };
  await expect.poll(off).toBeLessThan(1.5);
}

async function dragWithMouse(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 3 });
  await page.mouse.up();
}

test("a mouse draws from a blank sheet, and nothing moves but what it moves", async ({ page, open, api }) => {
  await open(GRAPH_LINK);
  await button(page, "Draw your own").click();
  await button(page, "Blank sheet").click();
  await expect(field(page)).toHaveValue("graph:");
  const at = { a: { x: 200, y: 250 }, b: { x: 420, y: 250 }, c: { x: 420, y: 450 }, d: { x: 850, y: 500 } };
  for (const { x, y } of Object.values(at)) await page.mouse.click(x, y);
  await expect(vertex(page, "d")).toBeFocused();
  await page.keyboard.press("p");
  await dragWithMouse(page, at.a, at.b);
  await dragWithMouse(page, at.b, at.c);
  await expectEdges(page, "a-b-c");

  await dragWithMouse(page, at.c, at.a);
  await expect(page.locator("#sentence")).toContainText("a cycle of 3");
  await expect(item(page, "refused.sign")).toBeVisible();
  await expect(item(page, "edge.0.1")).toHaveClass(/s-violet/);

  const before = at.d;
  at.d = { x: 200, y: 450 };
  await dragWithMouse(page, before, at.d);
  await expectAt(vertex(page, "d"), at.d);
  await dragWithMouse(page, at.c, at.d);
  await expectEdges(page, "a-b-c-d");
  await expect(page.locator("#revenue")).toHaveText("1");

  await page.mouse.click(310, 253);
  await page.getByLabel("to", { exact: true }).selectOption("c");
  await button(page, "Set").click();
  await expect(page.locator("#edge-problem")).toBeEmpty();
  await expectEdges(page, "b-c-d a-c");
  await page.mouse.click(310, 450);
  await button(page, "Remove the edge").click();
  await expectEdges(page, "b-c a-c");
  await button(page, "Undo").click();
  await expectEdges(page, "b-c-d a-c");
  for (const [name, place] of Object.entries(at)) await expectAt(vertex(page, name), place);

  const drawn = await field(page).inputValue();
  await open((await api("link")).split("#")[1]);
  await expect(field(page)).toHaveValue(drawn);
  await button(page, "Tidy up").click();
  await expect(field(page)).toHaveValue("graph: a=1 b=1 c=1 d=p b-c-d a-c");
  await button(page, "Path").click();
  await expect(button(page, "Watch the algorithm")).toHaveAttribute("aria-pressed", "true");
  await expect(button(page, "Draw your own")).toBeHidden();
});

test("a keyboard draws too, in forced colours, and axe finds nothing", async ({ page, open }) => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await open(`${CHAIN}&view=draw`);
  await vertex(page, "a").focus();
  await press("j", "End", "Enter");
  await expect(page.locator("#sentence")).toContainText("would have to buy a or d");
  await expectNoViolations(page);

  const { x, y } = await centreOf(vertex(page, "d"));
  await press("Escape", "Shift+ArrowDown", "Shift+ArrowDown");
  await expect.poll(async () => (await centreOf(vertex(page, "d"))).y - y).toBeGreaterThan(30);
  expect((await centreOf(vertex(page, "d"))).x).toBeCloseTo(x, 0);
  await expect(item(page, "refused")).toHaveCount(0);

  await page.emulateMedia({ forcedColors: "active" });
  await press("j", "ArrowLeft", "j");
  await expect(button(page, "Remove the edge")).toBeFocused();
  await expect(page.locator(".spot-sketch path")).toHaveCSS("stroke", "rgb(0, 84, 159)");
  await page.emulateMedia({ forcedColors: "none" });
  await expectNoViolations(page);
  await press("Enter");
  await expectEdges(page, "a-b-c");
  await press("n");
  await expect(page.getByRole("textbox", { name: "Weight of e" })).toBeFocused();
  await press("7", "Enter");
  await expect(vertex(page, "e")).toHaveAccessibleName(/weight 7/);
  await press("Home", "Delete");
  await expectEdges(page, "b-c-e");
  await button(page, "Add a vertex").press("Enter");
  await expect(vertex(page, "a")).toBeFocused();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 700 }, hasTouch: true, isMobile: true });

  test("a finger draws on a vertex, and scrolls anywhere else", async ({ page, context, open }) => {
    const session = await context.newCDPSession(page);
    const swipe = async (from, to) => {
      await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [from] });
      for (const share of [0.25, 0.5, 0.75, 1]) {
        const point = { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
        await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [point] });
      }
      await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    await open(GRAPH_LINK);
    await button(page, "Draw your own").tap();
    await expect(button(page, "Blank sheet")).toBeInViewport({ ratio: 1 });
    await expect(field(page)).toHaveValue(GRAPH);
    const sheet = await page.locator(".spot-sketch").boundingBox();
    const corner = { x: sheet.x + sheet.width - 40, y: sheet.y + sheet.height - 35 };
    const h = await centreOf(vertex(page, "h"));
    await page.touchscreen.tap(corner.x, corner.y);
    await expectAt(vertex(page, "j"), corner);
    await swipe(corner, h);
    await expectEdges(page, ".* j-h");
    await expectAt(vertex(page, "h"), h);
    expect(await page.evaluate(() => scrollY)).toBe(0);

    const free = { x: sheet.x + 30, y: corner.y };
    await swipe(free, { x: free.x, y: free.y - 200 });
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
    await expect(page.locator(".spot-vertex")).toHaveCount(10);
  });
});
