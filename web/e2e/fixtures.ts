import { test as base, expect } from "@playwright/test";
import { type Server, startServer } from "./server";

/** Gives each test a server of its own, and fails it if a page throws, breaks its security policy or asks another host for anything. */
export const test = base.extend<{ server: Server }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
  server: async ({}, use) => {
    const server = await startServer();
    await use(server);
    await server.stop();
  },
  baseURL: ({ server }, use) => use(server.url),
  context: async ({ context, server }, use) => {
    const problems: string[] = [];
    context.on("weberror", (thrown) => problems.push(`uncaught: ${thrown.error().stack}`));
    await context.route(
      (url) => url.origin !== server.url,
      (route) => {
        problems.push(`request to ${route.request().url()}`);
        return route.abort();
      },
    );
    await context.exposeFunction("reportViolation", (what: string) => problems.push(`the security policy refused ${what}`));
    await context.addInitScript(
      `addEventListener("securitypolicyviolation", (e) => reportViolation(e.violatedDirective + " " + e.blockedURI))`,
    );
    await use(context);
    expect(problems).toEqual([]);
  },
});
