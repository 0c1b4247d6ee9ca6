import { expect } from "@playwright/test";
import { openSharing } from "./dialogs";
import { test } from "./fixtures";
import { download } from "./transfers";

test("the access review, the activity and the audit log download as CSV", async ({ as }) => {
  const alice = await as("alice");
  const sharing = await openSharing(alice, "alice/Launch/");
  await sharing.getByRole("tab", { name: "Who has access" }).click();
  const review = await download(sharing.getByRole("link", { name: "Download an access review" }));
  expect(review.name).toBe("Access to Launch.csv");
  expect(String(review.bytes)).toMatch(/"\/storage\/alice\/Launch\/Plan.md","FILE","carol","Carol[^"]*","WRITE","Carol.* because /);

  await alice.goto("/files/alice/Launch/Plan.md");
  await alice.getByRole("button", { name: "Details panel" }).click();
  await alice.getByRole("tab", { name: "Activity" }).click();
  const activity = await download(alice.getByRole("link", { name: "Download the activity" }));
  expect(String(activity.bytes)).toContain('"bob","WRITTEN","/storage/alice/Launch/Plan.md"');

  const admin = await as("admin");
  await admin.goto("/admin");
  const log = await download(admin.getByRole("link", { name: "Download the log" }));
  expect(log.name).toBe("Audit log.csv");
  expect(String(log.bytes)).toContain('"ENTITY_CREATED","","alice"');
});
