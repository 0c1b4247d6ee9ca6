import { useQuery } from "@apollo/client/react";
import { Group, Stack, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { linkToken } from "../api/credentials";
import { entryPhrase } from "../api/sentences";
import { usePages } from "../api/usePages";
import { graphql } from "../gql";
import type { ActivityEventFragment } from "../gql/graphql";
import type { Item } from "../resources/item";
import { formatInstant } from "../ui/format";
import { baseName } from "../ui/paths";
import { ReportButton } from "../ui/ReportButton";
import { Pending, ShowMore } from "../ui/states";
import { EntityAvatar, nameOf } from "../ui/Who";

graphql(`
  fragment ActivityEvent on Event { id at action path before after actor { ...Who } entity { ...Who } }
`);

const activityQuery = graphql(`
  query Activity($id: String!, $first: Int = 50, $after: String) {
    resource(path: $id) { id activity(first: $first, after: $after) { nodes { ...ActivityEvent } pageInfo { hasNextPage endCursor } } }
  }
`);

function sentence({ action, path, before, after, entity }: ActivityEventFragment): string {
  const it = `“${baseName(path ?? "")}”`;
  const whom = entity ? nameOf(entity) : "someone";
  const state = entryPhrase(after ?? "");
  const sentences: Partial<Record<ActivityEventFragment["action"], string>> = {
    CREATED: `created ${it}`,
    COPIED: `made ${it} as a copy`,
    WRITTEN: `saved a new version of ${it}`,
    VERSION_RESTORED: `restored an earlier version of ${it}`,
    RENAMED: before && after ? `renamed “${before}” to “${after}”` : `renamed what is now ${it}`,
    MOVED: `moved ${it}${before ? ` from “${baseName(before)}”` : ""}${after ? ` to “${baseName(after)}”` : ""}`,
    TRASHED: `moved ${it} to the trash`,
    RESTORED: `restored ${it} from the trash`,
    COMMENT_ADDED: `commented on ${it}`,
    COMMENT_EDITED: `edited a comment on ${it}`,
    COMMENT_DELETED: `deleted a comment on ${it}`,
    PERMISSION_CHANGED: !after
      ? `removed the entry for ${whom} on ${it}`
      : after.startsWith("HIDDEN")
        ? `hid ${it} from ${whom}`
        : `gave ${whom} ${state} on ${it}`,
    RESTRICTION_CHANGED: after ? `restricted ${whom} on ${it}` : `lifted the restriction on ${whom} on ${it}`,
    INHERITANCE_CHANGED: after ? `switched inheritance ${after} on ${it}` : `changed inheritance on ${it}`,
    SETTING_CHANGED: `changed the settings of ${it}`,
    PASSWORD_CHANGED: after ? `set a password on ${it}` : `removed the password from ${it}`,
    LINK_CHANGED: `${!before ? "made" : after ? "changed" : "deleted"} a link to ${it}`,
    INVITATION_CHANGED: `${!before ? "sent" : after ? "accepted" : "withdrew"} an invitation to ${it}`,
  };
  return sentences[action] ?? `changed ${it}`;
}

export function Activity({ item }: { item: Item }): ReactNode {
  const query = useQuery(activityQuery, { variables: { id: item.id } });
  const activity = query.data?.resource?.activity;
  const more = usePages(query, activity, 0);
  if (!activity) return <Pending error={query.error} />;
  return (
    <Stack gap="sm">
      {activity.nodes.length === 0 && (
        <Text size="sm" c="dimmed">
          There is no activity that you can see.
        </Text>
      )}
      {/* A download cannot carry a share link's token. */}
      {activity.nodes.length > 0 && !linkToken && (
        <ReportButton report="activity" resourceId={item.id}>
          Download the activity (CSV)
        </ReportButton>
      )}
      {activity.nodes.map((event) => (
        <Group key={event.id} gap="sm" wrap="nowrap" align="flex-start">
          <EntityAvatar entity={event.actor} size={28} />
          <div>
            <Text size="sm" className="wraps">
              <b>{event.actor.handle === "anonymous" ? "A visitor" : nameOf(event.actor)}</b> {sentence(event)}
            </Text>
            <Text size="xs" c="dimmed">
              {formatInstant(event.at)}
            </Text>
          </div>
        </Group>
      ))}
      <ShowMore more={more} />
    </Stack>
  );
}
