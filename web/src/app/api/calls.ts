import type { ApolloClient, OperationVariables, TypedDocumentNode } from "@apollo/client";
import { notifications } from "@mantine/notifications";
import { client, refresh } from "./client";
import { messageOf } from "./errors";

/** Runs a mutation. Its result is not cached: `attempt` fetches the screen again, and a dry run must leave no trace. */
export async function mutate<Data, Variables extends OperationVariables>(
  mutation: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
): Promise<Data> {
  const { data } = await client.mutate({ mutation, variables, fetchPolicy: "no-cache" } as ApolloClient.MutateOptions<Data, Variables>);
  return data as Data;
}

/** Runs a query once, past the cache. */
export async function ask<Data, Variables extends OperationVariables>(
  query: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
): Promise<Data> {
  const { data } = await client.query({ query, variables, fetchPolicy: "no-cache" } as ApolloClient.QueryOptions<Data, Variables>);
  return data as Data;
}

let lastTold = "";

/** Shows a passing message, in place of the one before. */
export function tell(message: string): void {
  notifications.hide(lastTold);
  lastTold = notifications.show({ message, role: "status" });
}

/** Does something for the user, tells them if it fails, and brings the screen up to date either way. */
export async function attempt(failure: string, work: () => Promise<unknown>): Promise<void> {
  try {
    await work();
  } catch (error) {
    notifications.show({ title: failure, message: messageOf(error), color: "red", autoClose: 10_000 });
  }
  await refresh();
}
