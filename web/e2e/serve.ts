import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";

export type ServerProcess = {
  url: string;
  /** Resolves to the first match in what it has printed, waiting for one if need be. */
  printed(pattern: RegExp): Promise<string>;
  end(signal: NodeJS.Signals): Promise<void>;
};

/** Runs the binary's serve command, and resolves once it is listening. */
export async function serve(data: string, address: string, flags: string[]): Promise<ServerProcess> {
  const binary = process.env.SHARETREE_TEST_BINARY;
  if (!binary) throw new Error("SHARETREE_TEST_BINARY is not set");
  // An empty environment, or a developer's SHARETREE_DATABASE would send the tests to their own store.
  const child = spawn(binary, ["serve", "--addr", address, "--data", data, ...flags], { env: {}, stdio: ["ignore", "pipe", "pipe"] });
  const exited = once(child, "exit");
  let output = "";
  child.stdout.on("data", (chunk) => {
    output += chunk;
  });
  return {
    url: await loggedUrl(child.stderr),
    async printed(pattern) {
      while (!pattern.test(output)) await once(child.stdout, "data");
      return pattern.exec(output)?.[0] ?? "";
    },
    async end(signal) {
      child.kill(signal);
      await exited;
    },
  };
}

/** Waits for the log line that gives the address. Warnings and errors are passed on. */
function loggedUrl(log: Readable): Promise<string> {
  return new Promise((resolve, reject) => {
    const lines = createInterface({ input: log });
    lines.on("line", (line) => {
      const url = /serving.*(http:\/\/127\.0\.0\.1:\d+)/.exec(line)?.[1];
      if (url) resolve(url);
      if (!line.includes("INFO")) console.error(line);
    });
    lines.on("close", () => reject(new Error("the server stopped before it was listening")));
  });
}
