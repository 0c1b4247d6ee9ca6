import { Avatar } from "@mantine/core";
import { IconLink, IconMail } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { plainWords } from "../api/errors";
import { graphql } from "../gql";
import type { GrantFragment } from "../gql/graphql";
import { levelWords, roleWords } from "../ui/levels";
import { placeName } from "../ui/paths";
import { nameOf, Row, Who } from "../ui/Who";

graphql(`
  fragment Grant on Grant { kind summary keepId path permission holder { ...Who } maker { ...Who } group { ...Who } }
`);

export type Grant = GrantFragment;

export function grantKey({ kind, keepId, path, group }: Grant): string {
  return `${kind} ${keepId} ${path ?? group?.id}`;
}

/** An entry, a membership, a link or an invitation, with its maker. */
export function GrantRow({ grant, note, children }: { grant: Grant; note?: ReactNode; children?: ReactNode }): ReactNode {
  const { kind, holder, maker, group, path, permission, summary } = grant;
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
  // Only the server's sentence has an invitation's address.
  const words = (
    <>
      {plainWords(summary)}
      {more}
    </>
  );
  return (
    <Row icon={icon} title={kind === "LINK" ? "A link" : "An invitation"} note={words}>
      {children}
    </Row>
  );
}
