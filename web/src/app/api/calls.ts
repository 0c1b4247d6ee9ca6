import type { ApolloClient, OperationVariables, TypedDocumentNode } from "@apollo/client";
import { client } from "./client";

/** Runs a mutation. Its result is not cached: `runAndRefresh` fetches the screen again, and a dry run must leave no trace. */
export async function mutate<Data, Variables extends OperationVariables>(
  mutation: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
): Promise<Data> {
  const { data } = await client.mutate({ mutation, variables, fetchPolicy: "no-cache" } as ApolloClient.MutateOptions<Data, Variables>);
  return data as Data;
}

/** Runs a query once, past the cache. */
export async function runQuery<Data, Variables extends OperationVariables>(
  query: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
): Promise<Data> {
  const { data } = await client.query({ query, variables, fetchPolicy: "no-cache" } as ApolloClient.QueryOptions<Data, Variables>);
  return data as Data;
}
