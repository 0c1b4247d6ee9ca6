import { Avatar } from "@mantine/core";
import { IconLink, IconMail } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { levelPhrase } from "../api/sentences";
import { graphql } from "../gql";
import type { GrantFragment } from "../gql/graphql";
import { levelWords, roleWords } from "../ui/levels";
import { placeName } from "../ui/paths";
import { Row } from "../ui/Row";
import { nameOf, Who } from "../ui/Who";

graphql(`
  fragment Grant on Grant { kind summary keepId path permission holder { ...Who } maker { ...Who } group { ...Who } }
`);

export type Grant = GrantFragment;

export function grantKey({ kind, keepId, path, group }: Grant): string {
  return `${kind} ${keepId} ${path ?? group?.id}`;
}

export function grantSentence({ kind, holder, maker, group, path, permission, summary }: Grant): string {
  const place = placeName(path ?? "");
  if (holder && group) return `${nameOf(maker)} added ${nameOf(holder)} to ${nameOf(group)} as ${roleWords[permission].label}.`;
  if (holder) return `${nameOf(maker)} gave ${nameOf(holder)} ${levelPhrase(permission)} on ${place}.`;
  if (kind === "LINK") return `${nameOf(maker)} made a link to ${place}.`;
  // Only the server's sentence has an invitation's address. It ends with the path.
  const ending = `${path}.`;
  return summary.endsWith(ending) ? `${summary.slice(0, -ending.length)}${place}.` : summary;
}

/** An entry, a membership, a link or an invitation, with its maker. */
export function GrantRow({ grant, note, children }: { grant: Grant; note?: ReactNode; children?: ReactNode }): ReactNode {
  const { kind, holder, maker, group, path, permission } = grant;
  const more = note && <div className="caution">{note}</div>;
  if (holder) {
    const gives = group
      ? `${roleWords[permission].label} in ${nameOf(group)}`
      : `${levelWords[permission].label} on ${placeName(path ?? "")}`;
    const words = (
      <>
        {gives} · added by {nameOf(maker)}
        {more}
      </>
    );
    return (
      <Who entity={holder} note={words}>
        {children}
      </Who>
    );
  }
  const icon = (
    <Avatar size={32} aria-hidden>
      {kind === "LINK" ? <IconLink size={18} /> : <IconMail size={18} />}
    </Avatar>
  );
  const words = (
    <>
      {grantSentence(grant)}
      {more}
    </>
  );
  return (
    <Row icon={icon} title={kind === "LINK" ? "A link" : "An invitation"} note={words}>
      {children}
    </Row>
  );
}
