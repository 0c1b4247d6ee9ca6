import { useEffect, useRef } from "react";

export type Page<Node> = { nodes: Node[]; pageInfo: { hasNextPage: boolean; endCursor: string | null } };

type Pageable = {
  loading: boolean;
  fetchMore: (options: { variables: { after: string | null; first: number } }) => Promise<unknown>;
};

/**
 * Fetches a connection's further pages in the background, up to `upTo` rows.
 * Returns the function that fetches one more, or undefined if the list is whole.
 */
export function usePages(
  query: Pageable,
  page: Page<unknown> | null | undefined,
  upTo = Number.POSITIVE_INFINITY,
): (() => void) | undefined {
  const { loading, fetchMore } = query;
  const after = page?.pageInfo.hasNextPage ? page.pageInfo.endCursor : null;
  const wanted = (page?.nodes.length ?? 0) < upTo;
  // A page that failed waits for the user, or it would be asked for without end.
  const failedAt = useRef<string | null>(null);
  useEffect(() => {
    if (loading || !after || !wanted || failedAt.current === after) return;
    fetchMore({ variables: { after, first: 1000 } }).catch(() => {
      failedAt.current = after;
    });
  }, [loading, after, wanted, fetchMore]);
  if (!after) return undefined;
  return () => {
    if (!loading) fetchMore({ variables: { after, first: 200 } }).catch(() => undefined);
  };
}
