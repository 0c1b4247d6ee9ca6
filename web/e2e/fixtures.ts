import { type APIRequestContext, type BrowserContext, test as base, expect, type Page } from "@playwright/test";
import { sampleUser } from "./sample";
import { type Server, startServer } from "./server";

/** Notes in `problems` when a page throws, breaks its security policy or asks another host for anything. */
async function recordProblems(context: BrowserContext, server: Server, problems: string[]): Promise<void> {
  context.on("weberror", (thrown) => problems.push(`uncaught: ${thrown.error().stack}`));
  context.on("request", (request) => {
    if (server.providerUrl && request.url().startsWith(server.providerUrl)) return;
    if (!request.url().startsWith(server.url) && /^https?:/.test(request.url())) problems.push(`request to ${request.url()}`);
  });
  await context.exposeFunction("reportViolation", (what: string) => problems.push(`the security policy refused ${what}`));
  await context.addInitScript(
    `addEventListener("securitypolicyviolation", (e) => reportViolation(e.violatedDirective + " " + e.blockedURI))`,
  );
}

function storageOf(handle: string | undefined) {
  return { cookies: handle ? sampleUser(handle).cookies : [], origins: [] };
}

/** Someone who can send requests: a page, or a client with no browser. */
export type Caller = { request: APIRequestContext };

/** Runs an operation with a caller's cookie, to set a test up or to check on it. It must have no errors. */
export async function api<Data = unknown>(caller: Caller, query: string, variables: Record<string, unknown> = {}): Promise<Data> {
  const response = await caller.request.post("/graphql", { data: { query, variables } });
  const { data, errors } = await response.json();
  expect(errors, query).toBeUndefined();
  return data;
}

type Fixtures = {
  server: Server;
  /** Returns a page in a browser of its own, signed in as one of the sample's users or, with no handle, signed out. */
  as: (handle?: string) => Promise<Page>;
  /** Like `as`, for someone who only sends requests and so needs no browser. */
  clientAs: (handle?: string) => Promise<Caller>;
};

/** Gives each test a server of its own, and fails it for any of the problems that `recordProblems` finds. */
export const test = base.extend<Fixtures>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
  server: async ({}, use) => {
    const server = await startServer();
    await use(server);
    await server.stop();
  },
  baseURL: ({ server }, use) => use(server.url),
  context: async ({ context, server }, use) => {
    const problems: string[] = [];
    await recordProblems(context, server, problems);
    await use(context);
    expect(problems).toEqual([]);
  },
  as: async ({ browser, server }, use) => {
    const problems: string[] = [];
    const contexts: BrowserContext[] = [];
    await use(async (handle) => {
      const context = await browser.newContext({ baseURL: server.url, reducedMotion: "reduce", storageState: storageOf(handle) });
      contexts.push(context);
      await recordProblems(context, server, problems);
      return context.newPage();
    });
    await Promise.all(contexts.map((context) => context.close()));
    expect(problems).toEqual([]);
  },
  clientAs: async ({ playwright, server }, use) => {
    const clients: APIRequestContext[] = [];
    await use(async (handle) => {
      const request = await playwright.request.newContext({ baseURL: server.url, storageState: storageOf(handle) });
      clients.push(request);
      return { request };
    });
    await Promise.all(clients.map((client) => client.dispose()));
  },
});
