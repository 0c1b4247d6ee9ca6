import { type Cookie, expect, request } from "@playwright/test";
import { serve } from "./serve";

// Filling a store and signing in are mostly password hashing, so both are done once and each test gets a copy.

type User = { password: string; cookies: Cookie[] };

/** A data directory that holds the sample organization, with each of its users signed in. */
type Sample = { data: string; users: Record<string, User> };

async function signIn(baseURL: string, login: string, password: string): Promise<Cookie[]> {
  const client = await request.newContext({ baseURL });
  const query = "mutation($login: String!, $password: String!) { signIn(login: $login, password: $password) { user { id } } }";
  const response = await client.post("/graphql", { data: { query, variables: { login, password } } });
  const { errors } = await response.json();
  expect(errors).toBeUndefined();
  const { cookies } = await client.storageState();
  await client.dispose();
  return cookies;
}

export async function makeSample(data: string): Promise<void> {
  const server = await serve(data, "127.0.0.1:0", ["--demo"]);
  const sample: Sample = { data, users: {} };
  try {
    const table = await server.printed(/(^ {2}\S.*\n)+\n/m);
    for (const line of table.trim().split("\n")) {
      const [handle = "", password = ""] = line.trim().split(/ +/);
      const cookies = await signIn(server.url, handle, password);
      sample.users[handle] = { password, cookies };
    }
  } finally {
    await server.end("SIGTERM");
  }
  // The workers are other processes, and inherit the environment.
  process.env.SHARETREE_TEST_SAMPLE = JSON.stringify(sample);
}

export function readSample(): Sample {
  const sample = process.env.SHARETREE_TEST_SAMPLE;
  if (!sample) throw new Error("the global set-up has not made the sample");
  return JSON.parse(sample);
}

export function sampleUser(handle: string): User {
  const user = readSample().users[handle];
  if (!user) throw new Error(`the sample has no user ${handle}`);
  return user;
}
