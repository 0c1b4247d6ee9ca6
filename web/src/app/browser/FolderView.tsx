import type { Reference } from "@apollo/client";
import { useQuery } from "@apollo/client/react";
import { IconFolderOpen } from "@tabler/icons-react";
import { type ReactNode, useEffect } from "react";
import { bufferTime, filter } from "rxjs";
import { client, firstPageSize, refresh } from "../api/client";
import { follow } from "../api/follow";
import { usePages } from "../api/usePages";
import { graphql } from "../gql";
import { type DirectoryChangedSubscription, ItemFragmentDoc } from "../gql/graphql";
import { Notice } from "../ui/states";
import { Browser, rowsAtOnce, useSort } from "./Browser";
import { type Item, orderBy, type Sort } from "./resource";

const childrenQuery = graphql(`
  query Children($id: String!, $orderBy: ResourceOrderByInput, $first: Int, $after: String) {
    resource(path: $id) { id children(orderBy: $orderBy, first: $first, after: $after) { ...Items } }
  }
`);

const directoryChanged = graphql(`
  subscription DirectoryChanged($id: String!) {
    directoryChanged(path: $id) { kind id resource { ...Item } }
  }
`);

type Change = DirectoryChangedSubscription["directoryChanged"];

const byName: Sort = { field: "name", descending: false };

export function FolderView({ item }: { item: Item }): ReactNode {
  const sorting = useSort(byName);
  const query = useQuery(childrenQuery, { variables: { id: item.id, orderBy: orderBy(sorting[0]), first: firstPageSize } });
  const page = (query.data ?? query.previousData)?.resource?.children;
  const more = usePages(query, query.data?.resource?.children, rowsAtOnce);
  useLiveFolder(item.id);
  const text = item.capabilities.canAddChildren ? "Drop files or folders here, or use New." : undefined;
  const empty = <Notice icon={IconFolderOpen} title="This folder is empty" text={text} />;
  return <Browser label={item.name} column="Owner" folder={item} error={query.error} {...{ page, more, sorting, empty }} />;
}

/** Keeps a folder's cached listing up to date. When what is shown changes or access ends, the refresh turns the page into "not found". */
export function useLiveFolder(id: string | undefined, shown = id): void {
  useEffect(() => {
    if (!id) return;
    const subscription = follow(directoryChanged, { id })
      .pipe(
        bufferTime(100),
        filter((results) => results.length > 0),
      )
      .subscribe((results) =>
        apply(
          id,
          shown,
          results.map((result) => result.directoryChanged),
        ),
      );
    return () => subscription.unsubscribe();
  }, [id, shown]);
}

function apply(folder: string, shown: string | undefined, changes: Change[]): void {
  if (changes.some((change) => change.id === folder || change.id === shown)) {
    void refresh({ everything: true });
    return;
  }
  const latest = new Map(changes.map((change) => [change.id, change.resource]));
  client.cache.batch({
    update: (cache) => {
      const present = [...latest.values()].flatMap(
        (data) => (data && cache.writeFragment({ fragment: ItemFragmentDoc, fragmentName: "Item", data })) ?? [],
      );
      cache.modify<{ children: { nodes: Reference[] } | null }>({
        id: cache.identify({ __typename: "Resource", id: folder }),
        fields: {
          children: (list, { readField, storeFieldName, DELETE }) => {
            if (!list || !("nodes" in list) || storeFieldName.includes("where")) return DELETE;
            return { ...list, nodes: [...list.nodes.filter((node) => !latest.has(readField<string>("id", node) ?? "")), ...present] };
          },
        },
      });
    },
  });
}
