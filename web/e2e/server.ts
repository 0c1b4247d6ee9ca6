import { cp, mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readSample, sampleUser } from "./sample";
import { serve } from "./serve";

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
  const data = await mkdtemp(join(tmpdir(), "sharetree-data-"));
  if (!empty) await cp(readSample().data, data, { recursive: true });
  let running = await serve(data, "127.0.0.1:0", flags);
  const { url } = running;
  const setupUrl = empty ? await running.printed(/http:\S+\/setup#\S+/) : undefined;
  return {
    url,
    setupUrl,
    password: (handle) => sampleUser(handle).password,
    restart: async () => {
      await running.end("SIGKILL");
      running = await serve(data, new URL(url).host, flags);
    },
    stop: async () => {
      await running.end("SIGTERM");
      await rm(data, { recursive: true });
    },
  };
}
