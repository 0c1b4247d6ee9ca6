import type { ApolloClient, OperationVariables, TypedDocumentNode } from "@apollo/client";
import { defer, filter, map, type Observable, repeat, tap } from "rxjs";
import { client, refresh } from "./client";

/**
 * Follows a subscription for as long as it is listened to. The server ends one alike when access is lost and when it stops,
 * so this fetches the screen again, which shows which it was, and then subscribes anew.
 */
export function follow<Data, Variables extends OperationVariables>(
  query: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
): Observable<Data> {
  return defer(() =>
    client.subscribe({ query, variables, fetchPolicy: "no-cache" } as ApolloClient.SubscribeOptions<Data, Variables>),
  ).pipe(
    filter(({ data }) => !!data),
    map(({ data }) => data as Data),
    tap({ complete: () => void refresh({ everything: true }) }),
    repeat({ delay: 3000 }),
  );
}
