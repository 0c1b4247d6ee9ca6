import { expect, type Locator, type Page } from "@playwright/test";
import { api, type Caller } from "./fixtures";

export function dialog(page: Page, name: string | RegExp): Locator {
  return page.getByRole("dialog", { name });
}

export function button(within: Page | Locator, name: string | RegExp): Locator {
  return within.getByRole("button", { name, exact: true });
}

/** The line about someone in a named list. */
export function line(within: Page | Locator, list: string, text: string): Locator {
  return within.getByRole("list", { name: list }).getByRole("listitem").filter({ hasText: text });
}

/** Opens the sharing dialog from the page of a file or folder, given as a path beneath /storage/. */
export async function openSharing(page: Page, path: string): Promise<Locator> {
  await page.goto(`/files/${path}`);
  await button(page, "Share").click();
  const sharing = dialog(page, /^Share “/);
  await expect(button(sharing, "Done")).toBeVisible();
  return sharing;
}

/** Types in a dialog's picker and takes the first match. */
export async function pick(within: Locator, text: string): Promise<void> {
  await within.getByRole("combobox").first().fill(text);
  await within.page().getByRole("listbox", { name: "Matches" }).getByRole("option").first().click();
}

export async function chooseMenuItem(menuButton: Locator, item: string): Promise<void> {
  await menuButton.click();
  await menuButton
    .page()
    .getByRole("menuitem", { name: new RegExp(`^${item}`) })
    .click();
}

/** Presses Undo on the message with this text. */
export async function undo(page: Page, message: string): Promise<void> {
  await button(page.getByRole("status").filter({ hasText: message }), "Undo").click();
}

/** Makes a link to a path beneath /storage/, with the API's defaults, and returns its address. */
export async function makeLink(caller: Caller, path: string): Promise<string> {
  const mutation = "mutation($path: String!) { createShareLink(path: $path) { token } }";
  return `/s/${(await api<{ createShareLink: { token: string } }>(caller, mutation, { path: `/storage/${path}` })).createShareLink.token}`;
}

export async function grant(caller: Caller, path: string, entity: string, level: string): Promise<void> {
  const mutation = `mutation($path: String!, $entity: ID!, $level: PermissionLevel) {
    setPermission(path: $path, entity: $entity, permission: $level) { __typename }
  }`;
  await api(caller, mutation, { path: `/storage/${path}`, entity, level });
}

/** The levels that a caller has on paths beneath /storage/. */
export async function levels(caller: Caller, ...paths: string[]): Promise<string[]> {
  const checks = paths.map((path) => ({ path: `/storage/${path}` }));
  return (await api<{ checkAccess: string[] }>(caller, "query($checks: [AccessCheckInput!]!) { checkAccess(checks: $checks) }", { checks }))
    .checkAccess;
}
