import { ApolloLink, CombinedGraphQLErrors } from "@apollo/client";
import { retry, tap, throwError, timer } from "rxjs";

/** A rate limit lifts within a minute. A longer wait, as after too many guesses, is for the user to know of. */
export function isWorthWaiting(seconds: number): boolean {
  return seconds > 0 && seconds <= 60;
}

/** In milliseconds. Requests that were refused together do not all come back together. */
export function waitFor(seconds: number): number {
  return (seconds + Math.random()) * 1000;
}

/** The seconds after which to send a refused operation again, or 0. An error with no path means that nothing was done. */
function pauseAfter(refusal: unknown): number {
  const error = CombinedGraphQLErrors.is(refusal) ? refusal.errors[0] : undefined;
  const seconds = Number(error?.extensions?.retryAfter);
  return !error?.path && isWorthWaiting(seconds) ? seconds : 0;
}

/** Sends an operation again when the server's rate limit allows. */
export const patience = new ApolloLink((operation, forward) =>
  forward(operation).pipe(
    // The socket throws a refusal, and HTTP returns it.
    tap((result) => {
      const refusal = "errors" in result && result.errors ? new CombinedGraphQLErrors({ errors: result.errors }) : undefined;
      if (pauseAfter(refusal)) throw refusal;
    }),
    retry({ delay: (error: unknown) => (pauseAfter(error) ? timer(waitFor(pauseAfter(error))) : throwError(() => error)) }),
  ),
);
