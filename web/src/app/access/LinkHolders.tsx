import { Avatar, Text } from "@mantine/core";
import { IconLink } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { graphql } from "../gql";
import type { LinkNameFragment, ReachingLinksFragment } from "../gql/graphql";
import { accessWords } from "../ui/levels";
import { baseName } from "../ui/paths";
import { Row } from "../ui/Row";
import { nameOf } from "../ui/Who";

graphql(`
  fragment LinkName on ShareLink { id path hasPassword maker { ...Who } }
`);
graphql(`
  fragment ReachingLinks on LinkAccessConnection { totalCount nodes { permission showsComments link { ...LinkName } } }
`);

export function linkName(link: LinkNameFragment | null): string {
  return link ? `${nameOf(link.maker)}'s link to “${baseName(link.path)}”` : "a link that you cannot manage";
}

/** A row for whoever has a link, among rows for people. */
export function LinkHolders({
  link,
  note,
  children,
}: {
  link: LinkNameFragment | null;
  note?: ReactNode;
  children?: ReactNode;
}): ReactNode {
  const icon = (
    <Avatar size={32} aria-hidden>
      <IconLink size={18} />
    </Avatar>
  );
  return (
    <Row icon={icon} title={`Anyone with ${linkName(link)}${link?.hasPassword ? " and its password" : ""}`} note={note}>
      {children}
    </Row>
  );
}

/** A row for each link that opens a resource. */
export function linkRows(links: ReachingLinksFragment): ReactNode[] {
  return links.nodes.map(({ link, permission, showsComments }, index) => (
    <LinkHolders key={link?.id ?? index} link={link} note={showsComments ? "With comments" : "Without comments"}>
      <Text size="sm" c="dimmed" pr={6}>
        {accessWords(permission)}
      </Text>
    </LinkHolders>
  ));
}
