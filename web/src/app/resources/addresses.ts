import { createContext } from "react";
import { contentUrl, linkToken } from "../api/credentials";
import { appUrl, escapePath, parentPath } from "../ui/paths";
import type { Item } from "./item";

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
