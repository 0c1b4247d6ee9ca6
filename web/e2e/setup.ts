import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { makeSample } from "./sample";

/** The server embeds dist as that is now. It links faster without debugging information. */
function buildServer(directory: string): string {
  const binary = join(directory, "sharetree");
  execFileSync("go", ["build", "-ldflags=-s -w", "-o", binary, "."], { cwd: join(import.meta.dirname, "../.."), stdio: "inherit" });
  return binary;
}

/** Builds the server, unless SHARETREE_TEST_BINARY names one, and the sample store, once for the whole run. */
export default async function setUp(): Promise<() => void> {
  const directory = mkdtempSync(join(tmpdir(), "sharetree-tests-"));
  process.env.SHARETREE_TEST_BINARY ||= buildServer(directory);
  await makeSample(join(directory, "sample"));
  return () => rmSync(directory, { recursive: true });
}
