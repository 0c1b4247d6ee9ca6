import { type FieldPolicy, InMemoryCache, type Reference } from "@apollo/client";

type Connection = { nodes?: Reference[] };

/** Caches all the pages of a connection as one list. */
function paged(keyArgs: string[]): FieldPolicy<Connection | null> {
  return {
    keyArgs,
    merge: (existing, incoming, { args }) =>
      incoming && args?.after ? { ...incoming, nodes: [...(existing?.nodes ?? []), ...(incoming.nodes ?? [])] } : incoming,
  };
}

export const cache = new InMemoryCache({
  possibleTypes: { Entity: ["User", "Group", "BuiltinEntity"] },
  typePolicies: {
    Query: {
      fields: {
        sharedWithMe: paged(["orderBy"]),
        sharedWithGroup: paged(["group", "orderBy"]),
        search: paged(["text", "orderBy"]),
        trash: paged(["orderBy"]),
        users: paged([]),
        groups: paged([]),
        apiTokens: paged([]),
        whoHasAccess: paged(["path"]),
      },
    },
    Resource: {
      fields: {
        children: paged(["where", "orderBy"]),
        permissions: paged([]),
        versions: paged([]),
        comments: paged([]),
        activity: paged([]),
      },
    },
    Group: { fields: { members: paged([]) } },
    Capabilities: { merge: true },
    // Its id is the resource's, which would make two changes to one resource one object.
    DirectoryChange: { keyFields: false },
  },
});
