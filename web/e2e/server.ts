import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";

/** A running server. */
export interface Server {
  url: string;
  /** The set-up link that an empty server prints. */
  setupUrl?: string;
  /** Its sign-in provider, the one other host that a page may go to. */
  providerUrl?: string;
  password(handle: string): string;
  /** Kills it at once, and resolves when another serves the same store at the same address. */
  restart(): Promise<void>;
  stop(): Promise<void>;
}

/** A server holds the sample organization unless it is `empty`. `flags` go to its serve command. */
export type ServerOptions = { empty?: boolean; flags?: string[] };

/** Starts the real binary on a free loopback port, with a data directory of its own. */
export async function startServer({ empty = false, flags = [] }: ServerOptions = {}): Promise<Server> {
  const binary = process.env.SHARETREE_TEST_BINARY;
  if (!binary) throw new Error("SHARETREE_TEST_BINARY is not set");
  const data = await mkdtemp(join(tmpdir(), "sharetree-data-"));
  const serve = (address: string) => {
    // An empty environment, or a developer's SHARETREE_DATABASE would send the tests to their own store.
    const child = spawn(binary, ["serve", `--demo=${!empty}`, "--addr", address, "--data", data, "--log-level", "warn", ...flags], {
      env: {},
      stdio: ["ignore", "pipe", "inherit"],
    });
    const exited = once(child, "exit");
    return { output: child.stdout, end: (signal: NodeJS.Signals) => Promise.all([child.kill(signal), exited]) };
  };
  let running = serve("127.0.0.1:0");
  const stop = async () => {
    await running.end("SIGTERM");
    await rm(data, { recursive: true });
  };
  try {
    const welcome = await readWelcome(running.output);
    const restart = async () => {
      await running.end("SIGKILL");
      running = serve(new URL(welcome.url).host);
      await once(running.output, "data");
    };
    return { ...welcome, restart, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

/** Reads the address and then the set-up link or the table of sign-ins, which a blank line ends. The port is open by then. */
async function readWelcome(output: Readable): Promise<Omit<Server, "restart" | "stop">> {
  let url: string | undefined;
  const passwords = new Map<string, string>();
  for await (const line of createInterface({ input: output })) {
    url ??= /http:\/\/127\.0\.0\.1:\d+/.exec(line)?.[0];
    const [, handle, password] = /^ {2}(\S+) +(\S+)/.exec(line) ?? [];
    if (handle && password) passwords.set(handle, password);
    const setupUrl = /http:\S+\/setup#\S+/.exec(line)?.[0];
    if (url && (setupUrl || (line === "" && passwords.size > 0))) {
      return {
        url,
        setupUrl,
        password(handle) {
          const found = passwords.get(handle);
          if (!found) throw new Error(`the sample has no user ${handle}`);
          return found;
        },
      };
    }
  }
  throw new Error("the server stopped before it printed how to sign in");
}
