import { expect, type Page } from "@playwright/test";
import { expectAccessible } from "./axe";
import { row } from "./browsing";
import { api, type Caller, test } from "./fixtures";
import { chooseFiles, download, stored, upload, uploaded } from "./transfers";

const launch = "/storage/alice/Launch";
const preview = (page: Page) => page.getByRole("region", { name: "Preview" });
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

async function link(owner: Caller, path: string, options = ""): Promise<{ id: string; url: string }> {
  const query = `mutation($path: String!) { link: createShareLink(path: $path, ${options}) { id url } }`;
  return (await api<{ link: { id: string; url: string } }>(owner, query, { path })).link;
}

async function unlock(page: Page, password: string) {
  await page.getByLabel("Password", { exact: true }).fill(password);
  await button(page, "Unlock").click();
}

/** From the folder Launch: zips it, opens a file two levels down, reloads and downloads. */
async function browse(page: Page) {
  await expect(page.getByRole("row")).toHaveText([/Press/, /Budget.csv/, /Plan.md/]);
  await expect(page.getByRole("button", { name: /^(New|Share)$/ })).toHaveCount(0);
  const zip = await download(button(page, "Download as zip"));
  expect([zip.name, zip.bytes.includes("Press/Announcement.md")]).toEqual(["Launch.zip", true]);
  await row(page, "Press").dblclick();
  await row(page, "Announcement.md").dblclick();
  await expect(preview(page)).toContainText("A first draft.");
  await page.reload();
  await expect(preview(page)).toContainText("A first draft.");
  expect(String((await download(button(page, "Download"))).bytes)).toBe("# Announcement\n\nA first draft.\n");
}

test("a visitor browses a public folder, and unlocks it once it has a password", async ({ as, clientAs }) => {
  const [alice, page] = [await clientAs("alice"), await as()];
  await api(alice, `mutation { setPermission(path: "${launch}", entity: "anonymous") { __typename } }`);
  await page.goto("/files/alice/Launch/");
  await browse(page);
  await button(page, "Details panel").click();
  await expect(page.getByRole("complementary")).toContainText("is shared with everyone");
  for (const tab of await page.getByRole("tab").all()) {
    await tab.click();
    await expect(page.getByRole("status", { name: "Loading" })).toBeHidden();
    await expect(page.getByRole("tabpanel")).not.toContainText(/could not be loaded|Not found/);
  }

  await api(alice, `mutation { setResourcePassword(path: "${launch}", password: "open sesame") { id } }`);
  await page.goto("/files/alice/Launch/Plan.md");
  await unlock(page, "not that one");
  await expect(page.getByRole("alert")).toHaveText("That is not the password.");
  await expectAccessible(page);
  await unlock(page, "open sesame");
  await expect(preview(page)).toContainText("Book the venue");
  expect(String((await download(button(page, "Download"))).bytes)).toContain("Book the venue");
});

test("a link with a password opens a folder, until it is deleted", async ({ as, clientAs }) => {
  const [alice, page] = [await clientAs("alice"), await as()];
  const { id, url } = await link(alice, launch, `password: "open sesame"`);
  await page.goto(url);
  await expect(page.getByRole("heading", { name: "This link has a password" })).toBeVisible();
  await unlock(page, "open sesame");
  await browse(page);
  await expect(page).toHaveURL(`${url}/Press/Announcement.md`);
  await page.getByRole("link", { name: "Launch" }).click();
  await expect(row(page, "Plan.md")).toBeVisible();
  await expectAccessible(page);
  await api(alice, "mutation($id: ID!) { deleteShareLink(id: $id) { id } }", { id });
  await expect(page.getByRole("heading", { name: "This link does not work" })).toBeVisible();
});

test("links to a file, for editing and for sending files", async ({ as, clientAs }) => {
  const [alice, dave, page] = [await clientAs("alice"), await as("dave"), await as()];
  await page.goto((await link(alice, "/storage/alice/Notes.txt")).url);
  await expect(preview(page)).toContainText("Shared with nobody.");
  await page.reload();
  await button(page, "Details panel").click();
  await expect(page.getByRole("complementary")).toContainText("have a share link");
  expect(await download(button(page, "Download"))).toEqual({ name: "Notes.txt", bytes: Buffer.from("Shared with nobody.\n") });

  await dave.goto((await link(alice, launch, "permission: WRITE")).url);
  await upload(dave, { "Plan.md": "by Dave" });
  await button(dave, "Continue").click();
  await uploaded(dave, "1 uploaded");
  const newest = await api(alice, `{ resource(path: "${launch}/Plan.md") { versions(first: 1) { nodes { size createdBy { handle } } } } }`);
  expect(newest).toEqual({ resource: { versions: { nodes: [{ size: 7, createdBy: { handle: "dave" } }] } } });

  await page.goto((await link(alice, launch, `uploadOnly: true, password: "open sesame"`)).url);
  await unlock(page, "open sesame");
  await chooseFiles(button(page, "Choose files"), { "Plan.md": "from outside", "Offer #1.txt": "an offer" });
  await expectAccessible(page);
  await uploaded(page, "2 uploaded");
  await expect(page.getByText("Budget.csv")).toBeHidden();
  expect([await stored(alice, "alice/Launch/Plan.md"), await stored(alice, "alice/Launch/Offer %231.txt")]).toEqual([
    "by Dave",
    "an offer",
  ]);
});
