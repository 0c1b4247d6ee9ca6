import type { ApolloClient, OperationVariables, TypedDocumentNode } from "@apollo/client";
import { defer, filter, map, type Observable, repeat, tap, timer } from "rxjs";
import { client, refresh } from "./client";

/**
 * Subscribes again whenever the server ends the subscription. It does that both when access is lost and when it stops,
 * so the screen is fetched again to find out which. It is fetched once more after subscribing, for the events in between.
 */
export function keepSubscribed<Data, Variables extends OperationVariables>(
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
