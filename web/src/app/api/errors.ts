import { CombinedGraphQLErrors } from "@apollo/client";
import { refusalPhrase } from "./sentences";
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

export function asSentence(phrase: string): string {
  return `${phrase.charAt(0).toUpperCase()}${phrase.slice(1)}.`;
}

export function messageOf(error: unknown): string {
  const code = codeOf(error);
  if (!code) return "The server could not be reached. Check your connection and try again.";
  if (code === "INTERNAL") return "Something went wrong on the server. Please try again.";
  const raw = CombinedGraphQLErrors.is(error) ? (error.errors[0]?.message ?? "") : (error as Error).message;
  if (raw === "not found") return "It does not exist, or you do not have access to it.";
  return asSentence(refusalPhrase(code, raw));
}
