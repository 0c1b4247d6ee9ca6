import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, type Page } from "@playwright/test";
import type Axe from "axe-core";

declare const axe: typeof Axe;

const source = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/** Runs in the page. */
async function seriousViolations(options: Axe.RunOptions): Promise<string[]> {
  const { violations } = await axe.run({ ...options, resultTypes: ["violations"] });
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 200)}\n${node.failureSummary}`));
}

/** Fails on any serious or critical violation in what the page shows now, in the light theme and in the dark one. */
export async function expectAccessible(page: Page): Promise<void> {
  // Loading axe costs about as much as running it, so it is loaded once for each page.
  const loaded = await page.evaluate(() => "axe" in window);
  if (!loaded) await page.evaluate(`${source};undefined`);
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator("html")).toHaveAttribute("data-mantine-color-scheme", colorScheme);
    // Only contrast differs between the themes.
    const options = colorScheme === "dark" ? { runOnly: ["color-contrast", "link-in-text-block"] } : {};
    expect(await page.evaluate(seriousViolations, options), `in the ${colorScheme} theme`).toEqual([]);
  }
}
