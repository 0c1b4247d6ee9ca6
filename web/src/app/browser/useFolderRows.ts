import { useEffect, useRef, useState } from "react";
import { auditTime, buffer, type Observable, share } from "rxjs";
import { runQuery } from "../api/calls";
import { refresh, refreshes } from "../api/client";
import { keepSubscribed } from "../api/follow";
import { graphql } from "../gql";
import type { ChildrenQuery, DirectoryChangedSubscription } from "../gql/graphql";
import { type Item, rowsPerLoad } from "../resources/item";
import { orderBy, type Sort } from "./sorting";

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

const firstPageSize = 200;

/** A folder's changes, with those that come close together in one batch. */
function changesTo(id: string): Observable<DirectoryChangedSubscription[]> {
  const changes = keepSubscribed(directoryChanged, { id }).pipe(share());
  return changes.pipe(buffer(changes.pipe(auditTime(100))));
}

/** Fetches the screen again when a file, or the folder that it is in, changes. */
export function useLiveFile(folder: string | undefined, file: string): void {
  useEffect(() => {
    if (!folder) return;
    const subscription = changesTo(folder).subscribe((batch) => {
      if (batch.some(({ directoryChanged: { id } }) => id === file || id === folder)) void refresh();
    });
    return () => subscription.unsubscribe();
  }, [folder, file]);
}

export type Listing = { nodes?: Item[]; error?: unknown; truncated?: boolean };

/**
 * A folder's rows, kept up to date. They stay out of Apollo's cache, which takes seconds to normalize ten thousand of them,
 * and which would show on a later visit what has been hidden since.
 */
export function useListing(id: string, sort: Sort | undefined): Listing & { more?: () => void } {
  const [listing, setListing] = useState<Listing>({});
  const wanted = useRef({ sort, rows: rowsPerLoad });
  const reload = useRef(() => {});

  useEffect(() => {
    let rows: Map<string, Item> | undefined;
    let truncated = false;
    /** The load under way, as the changes that came during it. They may be newer than its pages. */
    let current: Map<string, Item | null> | undefined;
    const publish = () => setListing({ nodes: rows && [...rows.values()], truncated });

    const load = async () => {
      const meanwhile = new Map<string, Item | null>();
      current = meanwhile;
      const loaded = new Map<string, Item>();
      const order = orderBy(wanted.current.sort);
      try {
        for (let after: string | null = null; current === meanwhile; ) {
          const data: ChildrenQuery = await runQuery(childrenQuery, { id, orderBy: order, first: after ? 1000 : firstPageSize, after });
          if (current !== meanwhile) return;
          const page = data.resource?.children;
          for (const item of page?.nodes ?? []) loaded.set(item.id, item);
          after = page?.pageInfo.hasNextPage ? page.pageInfo.endCursor : null;
          if (!after || loaded.size >= wanted.current.rows) current = undefined;
          // Drawing takes longer the more rows there are, so only the first page and the whole are shown.
          if (rows && current) continue;
          rows = applied(new Map(loaded), meanwhile);
          truncated = !!after;
          publish();
        }
      } catch (error) {
        if (current !== meanwhile) return;
        current = rows = undefined;
        setListing({ error });
      }
    };

    const subscription = changesTo(id).subscribe((batch) => {
      const changes = new Map(batch.map(({ directoryChanged: change }) => [change.id, change.resource]));
      // A change to the folder itself can change the path and the capabilities of every row.
      if (changes.delete(id)) void refresh({ everything: true });
      for (const [changed, item] of changes) current?.set(changed, item);
      if (!rows) return;
      applied(rows, changes);
      publish();
    });
    // A long folder is left to its subscription, which is cheaper than fetching it again.
    subscription.add(refreshes.subscribe(({ everything }) => (everything || (rows?.size ?? 0) < firstPageSize) && void load()));
    reload.current = load;
    void load();
    return () => {
      current = undefined;
      subscription.unsubscribe();
    };
  }, [id]);

  // A whole list is sorted here. Of a part, the order decides which rows are in it.
  useEffect(() => {
    if (wanted.current.sort === sort) return;
    wanted.current.sort = sort;
    if (listing.truncated) reload.current();
  }, [sort, listing.truncated]);

  const more = () => {
    wanted.current.rows += rowsPerLoad;
    reload.current();
  };
  return { ...listing, more: listing.truncated ? more : undefined };
}

function applied(rows: Map<string, Item>, changes: Map<string, Item | null>): Map<string, Item> {
  for (const [id, item] of changes) {
    if (item) rows.set(id, item);
    else rows.delete(id);
  }
  return rows;
}
