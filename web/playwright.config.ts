import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { defineConfig } from "@playwright/test";

function findChromium(): string {
  const directories = (process.env.PATH ?? "").split(delimiter);
  // The shell is the same engine without the windows around it, and takes half the time.
  const candidates = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    directories.map((dir) => join(dir, name)),
  );
  const found = candidates.find((path) => existsSync(path));
  if (!found) throw new Error("chromium is not on PATH; install it, or set SHARETREE_TEST_CHROMIUM to a browser's path");
  return found;
}

export default defineConfig({
  testDir: "e2e",
  globalSetup: "./e2e/setup.ts",
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  fullyParallel: true,
  // A test often waits for the page, so a third worker keeps two cores busy.
  workers: 3,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  use: {
    // Monaco draws only the lines in view, so the window is tall enough for a whole example.
    viewport: { width: 1440, height: 1000 },
    screenshot: "only-on-failure",
    launchOptions: {
      executablePath: process.env.SHARETREE_TEST_CHROMIUM ?? findChromium(),
      // A page lives for seconds, too short for V8's optimizing compilers to repay their cost.
      args: ["--disable-quic", "--js-flags=--max-opt=1"],
    },
  },
});
