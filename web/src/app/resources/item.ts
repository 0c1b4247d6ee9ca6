import { createContext } from "react";
import { contentUrl, linkToken } from "../api/credentials";
import { graphql } from "../gql";
import type { ItemFragment, ResourceOrderByInput } from "../gql/graphql";
import { appUrl, escapePath, parentPath } from "../ui/paths";

graphql(`
  fragment Item on Resource {
    id kind name path updatedAt trashedAt size mimeType etag level locked hasPassword
    owner { ...Who }
    capabilities {
      canReadComments canComment
      canEdit canAddChildren canReadVersions canRename canMove canDelete canShare canSetPassword canLeave canRestore canPurge
    }
  }
`);

graphql(`
  fragment Items on ResourceConnection {
    nodes { ...Item }
    pageInfo { hasNextPage endCursor }
  }
`);

export type Item = ItemFragment;

/** The addresses of a path: of its page in the app, and of its content on the server. */
export type Addresses = { page: (path: string) => string; content: (path: string) => string; covers: (path: string) => boolean };

export const AddressContext = createContext<Addresses>({ page: appUrl, content: escapePath, covers: () => true });

/** Through a share link, both start at the link. */
export function linkAddresses(rootPath: string): Addresses {
  const base = rootPath.endsWith("/") ? rootPath : parentPath(rootPath);
  const address = (path: string) => `/s/${linkToken}/${escapePath(path.slice(base.length))}`;
  return { page: address, content: address, covers: (path) => path.startsWith(rootPath) };
}

export function downloadUrl(addresses: Addresses, item: Item): string {
  return contentUrl(addresses.content(item.path), item.kind === "DIRECTORY" ? { archive: "zip" } : { download: "" });
}

/** How many rows are fetched before the user must ask for more. */
export const rowsAtOnce = 20_000;

export type Sort = { field: keyof ResourceOrderByInput; descending: boolean };

export function orderBy(sort: Sort | undefined): ResourceOrderByInput | undefined {
  return sort && { [sort.field]: sort.descending ? "DESC" : "ASC" };
}

const collator = new Intl.Collator(undefined, { numeric: true });

/** Sorts rows here too, so that those which arrive live fall into place, and "2" comes before "10". */
export function sorted(items: Item[], { field, descending }: Sort): Item[] {
  const difference = (a: Item, b: Item) => {
    if (field === "size") return (a.size ?? 0) - (b.size ?? 0);
    return field === "updatedAt" ? Date.parse(a.updatedAt) - Date.parse(b.updatedAt) : 0;
  };
  return items.toSorted(
    (a, b) =>
      Number(a.kind === "FILE") - Number(b.kind === "FILE") ||
      (difference(a, b) || collator.compare(a.name, b.name)) * (descending ? -1 : 1),
  );
}
