import type { ApolloClient, OperationVariables, TypedDocumentNode } from "@apollo/client";
import { defer, filter, map, type Observable, repeat, tap, timer } from "rxjs";
import { client, refresh } from "./client";

/**
 * Follows a subscription for as long as it is listened to. The server ends one alike when access is lost and when it stops,
 * so this fetches the screen again, which shows which it was. Then it subscribes anew, and fetches what it missed in between.
 */
export function follow<Data, Variables extends OperationVariables>(
  query: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
): Observable<Data> {
  const catchUp = () => void refresh({ everything: true });
  let startedAt = 0;
  let wait = 0;
  return defer(() => {
    if (startedAt) setTimeout(catchUp);
    startedAt = Date.now();
    return client.subscribe({ query, variables, fetchPolicy: "no-cache" } as ApolloClient.SubscribeOptions<Data, Variables>);
  }).pipe(
    filter(({ data }) => !!data),
    map(({ data }) => data as Data),
    tap({ complete: catchUp }),
    repeat({
      delay: () => {
        // One that keeps ending at once is tried less and less often.
        wait = Date.now() - startedAt > 10_000 ? 1000 : Math.min(wait * 2 || 1000, 60_000);
        return timer(wait);
      },
    }),
  );
}
