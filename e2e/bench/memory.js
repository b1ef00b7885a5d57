import { report, withPage } from "./harness.js";

async function memory(page) {
  const session = await page.context().newCDPSession(page);
  const edit = (count) =>
    page.evaluate(async (count) => {
      for (let i = 0; i < count; i++) await stackvc.load(`${i} ${"p 7 3 ".repeat(33)}`);
    }, count);
  const used = async () => {
    await session.send("HeapProfiler.collectGarbage");
    const { usedSize } = await session.send("Runtime.getHeapUsage");
    const { nodes } = await session.send("Memory.getDOMCounters");
    return {
      page: usedSize,
      nodes,
      engine: await page.workers()[0].evaluate(() => stackvcHost.memory.buffer.byteLength),
    };
  };
  await edit(1000); // fills the undo history and warms the compilers
  const before = await used();
  await edit(1000);
  const after = await used();
  const ratios = Object.keys(before).map((part) => [part, after[part] / before[part]]);
  const figure = ratios.map(([part, ratio]) => `${part} ${ratio.toFixed(2)}×`).join(", ");
  report(
    "memory after / before 1,000 edits",
    figure,
    "flat",
    ratios.every(([, ratio]) => ratio <= 1.2),
  );
}

export default () => withPage("", memory);
