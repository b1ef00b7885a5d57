export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/** Moves a finger from a locator's centre. Like a real one, it first wobbles a little to the side. */
export async function swipe(page, locator, dx, dy) {
  const box = await locator.boundingBox();
  const session = await page.context().newCDPSession(page);
  const touch = (type, x, y) =>
    session.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: type === "touchEnd" ? [] : [{ x: box.x + box.width / 2 + x, y: box.y + box.height / 2 + y }],
    });
  await touch("touchStart", 0, 0);
  await touch("touchMove", 2, 0);
  for (let i = 1; i <= 8; i++) await touch("touchMove", (i * dx) / 8, (i * dy) / 8);
  await touch("touchEnd");
}
