import type { Reference } from "@apollo/client";
import { useFragment } from "@apollo/client/react";
import { cache } from "../api/cache";
import { graphql } from "../gql";
import type { FolderListFragment } from "../gql/graphql";
import type { Item } from "../resources/item";

// A folder's rows are its `children` field in Apollo's cache.

const listFragment = graphql(`
  fragment FolderList on Resource { children { nodes { ...Item } pageInfo { hasNextPage } } }
`);
const rowsFragment = graphql(`
  fragment FolderRows on Resource { children { nodes { ...Item } } }
`);
const endFragment = graphql(`
  fragment FolderEnd on Resource { children { pageInfo { hasNextPage } } }
`);

type List = FolderListFragment["children"] | undefined;

const folderKey = (id: string) => ({ __typename: "Resource" as const, id });
const cacheId = (id: string) => cache.identify(folderKey(id));

/** Undefined until `showRows` has been called. */
export function useCachedRows(folderId: string): List {
  const list = useFragment({ fragment: listFragment, fragmentName: "FolderList", from: folderKey(folderId) });
  return list.complete ? list.data.children : undefined;
}

export function readRows(folderId: string): List {
  return cache.readFragment({ id: cacheId(folderId), fragment: listFragment, fragmentName: "FolderList", optimistic: true })?.children;
}

/** Adds or updates rows. It does not redraw, which is slow for a long list; the next call that does will show them. */
export function addRows(folderId: string, nodes: Item[]): void {
  cache.writeFragment({
    id: cacheId(folderId),
    fragment: rowsFragment,
    fragmentName: "FolderRows",
    data: { __typename: "Resource", children: { __typename: "ResourceConnection", nodes } },
    broadcast: false,
  });
}

/** Drops the rows that fail the test, and redraws. */
export function keepRows(folderId: string, test: (rowId: string) => boolean): void {
  cache.modify<{ children: { nodes: readonly Reference[] } }>({
    id: cacheId(folderId),
    fields: {
      children: (list, { isReference, readField, storeFieldName }) => {
        // The folder picker's filtered list is another copy of this field.
        if (storeFieldName !== "children") return list;
        if (!list || isReference(list)) return list;
        return { ...list, nodes: list.nodes.filter((row) => test(readField<string>("id", row) ?? "")) };
      },
    },
  });
}

/** Records whether the server has more rows, which completes the list, and redraws. */
export function showRows(folderId: string, hasNextPage: boolean): void {
  cache.writeFragment({
    id: cacheId(folderId),
    fragment: endFragment,
    data: { __typename: "Resource", children: { __typename: "ResourceConnection", pageInfo: { __typename: "PageInfo", hasNextPage } } },
  });
}

export function evictRows(folderId: string): void {
  cache.evict({ id: cacheId(folderId), fieldName: "children" });
  cache.gc();
}
