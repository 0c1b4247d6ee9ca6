import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Builds the server once for the whole run, unless SHARETREE_TEST_BINARY names one. It embeds dist as that is now. */
export default function build(): (() => void) | undefined {
  if (process.env.SHARETREE_TEST_BINARY) return undefined;
  const directory = mkdtempSync(join(tmpdir(), "sharetree-binary-"));
  const binary = join(directory, "sharetree");
  execFileSync("go", ["build", "-o", binary, "."], { cwd: join(import.meta.dirname, "../.."), stdio: "inherit" });
  process.env.SHARETREE_TEST_BINARY = binary;
  return () => rmSync(directory, { recursive: true });
}
