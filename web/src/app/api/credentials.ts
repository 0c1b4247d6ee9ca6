// The sign-in token is an HttpOnly cookie that scripts never see. These are the other two credentials.

const unlockKey = "sharetree.unlocks";

type Unlock = { token: string; expiresAt: string };

function unlocks(): Unlock[] {
  const stored: Unlock[] = JSON.parse(sessionStorage.getItem(unlockKey) ?? "[]");
  return stored.filter((unlock) => new Date(unlock.expiresAt) > new Date());
}

export function rememberUnlock({ token, expiresAt }: Unlock): void {
  sessionStorage.setItem(unlockKey, JSON.stringify([...unlocks().slice(-20), { token, expiresAt }]));
}

export function forgetUnlocks(): void {
  sessionStorage.removeItem(unlockKey);
}

function unlockTokens(): string {
  return unlocks()
    .map((unlock) => unlock.token)
    .join(",");
}

/** The share link that this page was opened with. Leaving it is a full page load, so it never changes. */
export const linkToken: string | undefined = location.pathname.match(/^\/s\/([^/]+)/)?.[1];

export function credentialHeaders(): Record<string, string> {
  const tokens = unlockTokens();
  return { ...(tokens && { "asset-file-token": tokens }), ...(linkToken && { "share-link-token": linkToken }) };
}

/** An address of content for an element that cannot set headers, such as an image or a download link. */
export function contentUrl(url: string, parameters: Record<string, string> = {}): string {
  const address = new URL(url, location.origin);
  const tokens = unlockTokens();
  for (const [name, value] of Object.entries({ ...parameters, ...(tokens && { "asset-file-token": tokens }) })) {
    address.searchParams.set(name, value);
  }
  return address.pathname + address.search;
}
