import { CombinedGraphQLErrors } from "@apollo/client";
import type { ErrorCode } from "./types";

/** A refusal by one of the plain HTTP routes. */
export class Refusal extends Error {
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}

export function codeOf(error: unknown): ErrorCode | undefined {
  if (CombinedGraphQLErrors.is(error)) return error.errors[0]?.extensions?.code as ErrorCode | undefined;
  return error instanceof Refusal ? (error.code as ErrorCode) : undefined;
}

const levelWords: Record<string, string> = {
  READ: "view access",
  COMMENT: "comment access",
  WRITE: "edit access",
  ADMIN: "admin access",
  OWNER: "ownership",
};

/** Puts one of the server's sentences in the words that the app uses for levels and paths. */
export function plainWords(text: string): string {
  return text
    .replace(/ at (READ|COMMENT|WRITE|ADMIN)\b/g, " with $1")
    .replace(/(?<=^|\s)(READ|COMMENT|WRITE|ADMIN|OWNER)(?=$|[\s,.;])/g, (level) => levelWords[level] ?? level)
    .replace(/\/storage\/(?=[^\s,])/g, "/");
}

export function messageOf(error: unknown): string {
  const code = codeOf(error);
  if (!code) return "The server could not be reached. Check your connection and try again.";
  if (code === "INTERNAL") return "Something went wrong on the server. Please try again.";
  const raw = CombinedGraphQLErrors.is(error) ? (error.errors[0]?.message ?? "") : (error as Error).message;
  if (raw === "not found") return "It does not exist, or you do not have access to it.";
  const message = plainWords(raw);
  return `${message.charAt(0).toUpperCase()}${message.slice(1)}.`;
}
