import { expect } from "@playwright/test";
import { type MutableToken, OAuth2Server } from "oauth2-mock-server";
import { expectAccessible } from "./axe";
import { api, test as base } from "./fixtures";
import { startServer } from "./server";

/** `claims` is who the provider says is signing in. */
const test = base.extend<{ claims: Record<string, unknown> }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
  claims: ({}, use) => use({ sub: "1", email: "zoe@example.com", name: "Zoe", groups: [] }),
  server: async ({ claims }, use) => {
    const provider = new OAuth2Server();
    await provider.issuer.keys.generate("RS256");
    await provider.start(0, "127.0.0.1");
    // Another site than the server's 127.0.0.1, as a real provider is.
    const issuer = `http://localhost:${provider.address().port}`;
    provider.issuer.url = issuer;
    provider.service.on("beforeTokenSigning", (token: MutableToken) => Object.assign(token.payload, claims));
    const settings = { issuer, "client-id": "files", "client-secret": "secret", name: "Acme", signup: "open", "groups-claim": "groups" };
    const server = await startServer({ flags: Object.entries(settings).map(([name, value]) => `--oidc-${name}=${value}`) });
    await use({ ...server, providerUrl: issuer });
    await server.stop();
    await provider.stop();
  },
});

test("a newcomer signs in at the provider, and lands in the group that it names", async ({ as, claims }) => {
  const admin = await as("admin");
  await api(admin, `mutation { createGroup(handle: "ops") { id } }`);
  await admin.goto("/groups/ops");
  await admin.getByRole("button", { name: "Follow a provider's group" }).click();
  await admin.getByLabel("The group's name there").fill("/Operations");
  await admin.getByRole("button", { name: "Save" }).click();
  await expect(admin.getByText("“/Operations”")).toBeVisible();

  claims.groups = ["/Operations"];
  const page = await as();
  await page.goto("/groups/ops");
  await expect(page.getByRole("button", { name: "Continue with Acme" })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Continue with Acme" }).click();
  await expect(page.getByRole("list", { name: "Members" })).toContainText("Zoe");
});

test("an account is connected with its password, and not by its address", async ({ as, claims, server }) => {
  const alice = await as("alice");
  claims.email = (await api<{ me: { email: string } }>(alice, "{ me { email } }")).me.email;
  const other = await as();
  await other.goto("/");
  await other.getByRole("button", { name: "Continue with Acme" }).click();
  await expect(other.getByRole("alert")).toContainText("An account with your email address is here already");

  await alice.goto("/account");
  await alice.getByRole("button", { name: "Switch to Acme" }).click();
  await alice.getByLabel("Current password", { exact: true }).fill(server.password("alice"));
  await alice.getByRole("button", { name: "Continue" }).click();
  await expect(alice.getByText("signs in with Acme")).toBeVisible();
  await expect(alice.getByRole("button", { name: "Change password" })).toHaveCount(0);

  await other.getByRole("button", { name: "Continue with Acme" }).click();
  await expect(other).toHaveURL(/\/files\/alice\//);
});
