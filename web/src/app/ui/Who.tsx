import { Avatar, Text } from "@mantine/core";
import { IconBuilding, IconUsers, IconWorld } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { useSession } from "../api/session";
import { graphql } from "../gql";
import type { WhoFragment } from "../gql/graphql";
import { Row } from "./Row";

graphql(`
  fragment Who on Entity { id handle name }
`);

export type Entity = WhoFragment;

export function nameOf(entity: Entity): string {
  return entity.name || (entity.__typename === "Group" ? "A deleted group" : "A deleted user");
}

export function EntityAvatar({ entity, size = 32 }: { entity: Entity; size?: number }): ReactNode {
  if (entity.__typename === "User") {
    return <Avatar name={nameOf(entity)} color="initials" variant="filled" allowedInitialsColors={avatarColors} size={size} aria-hidden />;
  }
  const Icon = entity.__typename === "Group" ? IconUsers : entity.handle === "anonymous" ? IconWorld : IconBuilding;
  return (
    <Avatar size={size} aria-hidden>
      <Icon size={size * 0.55} />
    </Avatar>
  );
}

// Dark enough for white initials.
const avatarColors = ["blue.9", "grape.9", "violet.9", "indigo.9", "pink.9", "cyan.9", "brand.8"];

/** A row for a user or a group. Names can be alike, so the handle always shows. */
export function Who({ entity, note, children }: { entity: Entity; note?: ReactNode; children?: ReactNode }): ReactNode {
  const isMe = useSession().me?.id === entity.id;
  const title = (
    <>
      {nameOf(entity)}{" "}
      <Text span inherit fw={400} c="dimmed">
        {entity.__typename !== "BuiltinEntity" && entity.handle && `@${entity.handle}`}
        {isMe && " (you)"}
      </Text>
    </>
  );
  return (
    <Row icon={<EntityAvatar entity={entity} />} title={title} note={note}>
      {children}
    </Row>
  );
}
