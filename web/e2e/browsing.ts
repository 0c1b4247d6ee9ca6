import { expect, type Locator, type Page } from "@playwright/test";
import { api, type Caller } from "./fixtures";

export function row(page: Page, name: string): Locator {
  return page.getByRole("row").filter({ has: page.getByText(name, { exact: true }) });
}

/** The names in the list, from the top. */
export function names(page: Page): Locator {
  return page.getByRole("row").locator("p[title]");
}

export function title(page: Page): Locator {
  return page.getByRole("heading", { level: 1 });
}

/** Chooses from a row's right-click menu. */
export async function chooseRowAction(page: Page, name: string, action: string): Promise<void> {
  await row(page, name).click({ button: "right" });
  await page.getByRole("menuitem", { name: action, exact: true }).click();
}

export async function makeFolder(caller: Caller, path: string): Promise<string> {
  const mutation = "mutation($path: String!) { createDirectory(path: $path) { id } }";
  return (await api<{ createDirectory: { id: string } }>(caller, mutation, { path: `/storage/${path}` })).createDirectory.id;
}

export async function put(caller: Caller, path: string, data: string | Buffer): Promise<void> {
  const response = await caller.request.put(`/storage/${path.split("/").map(encodeURIComponent).join("/")}`, {
    data: Buffer.from(data),
    headers: { "Sec-Fetch-Site": "same-origin" },
  });
  expect(response.ok(), await response.text()).toBe(true);
}

export async function rename(caller: Caller, path: string, name: string): Promise<void> {
  const mutation = "mutation($path: String!, $name: String!) { renameResource(path: $path, name: $name) { id } }";
  await api(caller, mutation, { path: `/storage/${path}`, name });
}
