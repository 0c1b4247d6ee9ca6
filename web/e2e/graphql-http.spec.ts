import { expect } from "@playwright/test";
import { auditServer } from "graphql-http";
import { test } from "./fixtures";

test("/graphql passes all 61 audits of graphql-http", async ({ server }) => {
  const results = await auditServer({ url: `${server.url}/graphql` });
  expect(results).toHaveLength(61);
  expect(results.flatMap((result) => (result.status === "ok" ? [] : `${result.id} ${result.name}: ${result.reason}`))).toEqual([]);
});
