import { writeFile } from "node:fs/promises";
import { expect } from "@playwright/test";
import { row } from "./browsing";
import { test } from "./fixtures";
import { chooseFiles } from "./transfers";

test("the app waits out a rate limit", async ({ as }, info) => {
  const page = await as("alice");
  const refused = new Set<string>();
  // The first request of each method is answered as a server with --rate-limit would.
  await page.route(/\/graphql$|\/storage\/alice\/late\.txt/, (route) => {
    const method = route.request().method();
    if (refused.has(method)) return route.fallback();
    refused.add(method);
    const refusal = { code: "LIMIT_EXCEEDED", message: "too many requests" };
    const errors = [{ message: refusal.message, extensions: { code: refusal.code, retryAfter: 1 } }];
    return route.fulfill({
      status: 429,
      headers: { "Retry-After": "1" },
      contentType: method === "PUT" ? "application/json" : "application/graphql-response+json",
      json: method === "PUT" ? refusal : { errors },
    });
  });
  await page.goto("/");
  await writeFile(info.outputPath("late.txt"), "text");
  await page.getByRole("button", { name: "New", exact: true }).click();
  await chooseFiles(page.getByRole("menuitem", { name: "Upload files" }), info.outputPath("late.txt"));
  await expect(row(page, "late.txt")).toBeVisible();
  expect([...refused]).toEqual(["POST", "PUT"]);
});
