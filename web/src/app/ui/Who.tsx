import { Avatar, Box, Group, Text } from "@mantine/core";
import { IconBuilding, IconUsers, IconWorld } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { useSession } from "../api/session";
import { graphql } from "../gql";
import type { WhoFragment } from "../gql/graphql";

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

type RowProps = { icon: ReactNode; title: ReactNode; note?: ReactNode; children?: ReactNode };

/** One line of a list: a picture, two lines of text, and controls. */
export function Row({ icon, title, note, children }: RowProps): ReactNode {
  return (
    <Group wrap="nowrap" gap="sm" mih={46} py={4} w="100%">
      {icon}
      <Box flex={1} miw={0}>
        <Text size="sm" fw={500} component="div" className="wraps">
          {title}
        </Text>
        <Text size="xs" c="dimmed" component="div" className="wraps">
          {note}
        </Text>
      </Box>
      {children && (
        <Group gap={2} wrap="nowrap" flex="none">
          {children}
        </Group>
      )}
    </Group>
  );
}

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
