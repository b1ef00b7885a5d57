import { defineConfig } from "@playwright/test";

/** Each has a spec, a project and a build.sh command of that name. */
const SLOW_TOOLS = ["latex", "office", "pandoc"];

export default defineConfig({
  testDir: "tests",
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: {
    // A worker's tests share one tab, since a new window costs as much as the page's start. See support/fixtures.js.
    reuseContext: true,
    viewport: { width: 1280, height: 720 },
    contextOptions: { reducedMotion: "reduce" },
    // Without a GPU, Chromium would emulate one, which is slower than drawing in software.
    launchOptions: { executablePath: process.env.CHROMIUM, args: ["--disable-quic", "--disable-gpu"] },
  },
  projects: [
    { name: "chromium", testIgnore: SLOW_TOOLS.map((name) => `${name}.spec.js`) },
    ...SLOW_TOOLS.map((name) => ({ name, testMatch: `${name}.spec.js` })),
  ],
});
