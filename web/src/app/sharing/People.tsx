import { Avatar, Box, Menu, Stack, Text } from "@mantine/core";
import { IconClock, IconCornerLeftUp, IconMail, IconTrash } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { attempt, mutate } from "../api/calls";
import { useSession } from "../api/session";
import type { PermissionLevel } from "../api/types";
import { graphql } from "../gql";
import type { SharingQuery } from "../gql/graphql";
import { openForm } from "../ui/dialogs";
import { endOfDay, formatDate } from "../ui/format";
import { LevelMenu } from "../ui/LevelMenu";
import { accessWords, levelsBetween, levelWords } from "../ui/levels";
import { baseName, shortPath } from "../ui/paths";
import { ExpiryInput, IconButton } from "../ui/small";
import { nameOf, Row, Who } from "../ui/Who";
import { apply, changeOf } from "./confirm";
import { type Entry, type Shared, setPermission } from "./operations";
import { removeEntry, revoke } from "./revoke";
import { useLevelsInEffect } from "./useLevelsInEffect";

const cancelMutation = graphql(`
  mutation CancelInvitation($id: ID!) { cancelInvitation(id: $id) { id } }
`);

type Invitation = NonNullable<NonNullable<SharingQuery["resource"]>["invitations"]>["nodes"][number];

export function Heading({ children }: { children: ReactNode }): ReactNode {
  return (
    <Text component="h3" size="xs" fw={600} c="dimmed" mb={2} display="flex" style={{ alignItems: "center", gap: 4 }}>
      {children}
    </Text>
  );
}

function Fixed({ children }: { children: ReactNode }): ReactNode {
  return (
    <Text size="sm" c="dimmed" pr={42}>
      {children}
    </Text>
  );
}

const noButton = <Box w={34} />;

type Props = { resource: Shared; entries: Entry[]; invitations: Invitation[]; refreshing: boolean };

/** The entries of users and groups: those set here, then the inherited ones under the folder that they come from. */
export function People({ resource, entries, invitations, refreshing }: Props): ReactNode {
  const { me } = useSession();
  const { owner } = resource;
  // An owning user's own entry would only repeat the first row. A group's tells what its members get.
  const listed = entries.filter(
    ({ entity }) => entity.__typename !== "BuiltinEntity" && (entity.id !== owner.id || owner.__typename === "Group"),
  );
  const inEffect = useLevelsInEffect(resource, listed, refreshing);
  const places = [...new Set(listed.filter((entry) => entry.inherited).map((entry) => entry.path))];
  const rows = (path: string) =>
    listed
      .filter((entry) => entry.path === path)
      .map((entry) => (
        <li key={entry.entity.id}>
          <EntryRow resource={resource} entry={entry} inEffect={inEffect[entry.entity.id]} />
        </li>
      ));
  return (
    <Stack gap="sm">
      <div>
        <Heading>On this {resource.kind === "FILE" ? "file" : "folder"}</Heading>
        <ul className="plain-list" aria-label="Set here">
          {owner.__typename !== "BuiltinEntity" && (
            <li>
              <Who entity={owner} note={owner.__typename === "Group" && "The group's owner has full control"}>
                <Fixed>Owner</Fixed>
              </Who>
            </li>
          )}
          {rows(resource.path)}
          {invitations.map((invitation) => (
            <li key={invitation.id}>
              <InvitationRow
                invitation={invitation}
                cancellable={resource.capabilities.canManageAccess || invitation.invitedBy.id === me?.id}
              />
            </li>
          ))}
        </ul>
        {resource.path === "/storage/" && (
          <Text size="sm" c="dimmed">
            Whatever is shared here reaches every home on this server.
          </Text>
        )}
      </div>
      {places.map((path) => (
        <div key={path}>
          <Heading>
            <IconCornerLeftUp size={14} /> Inherited from{" "}
            <span className="wraps">{path === "/storage/" ? baseName(path) : shortPath(path)}</span>
          </Heading>
          <ul className="plain-list" aria-label={`Inherited from ${baseName(path)}`}>
            {rows(path)}
          </ul>
        </div>
      ))}
      {!resource.inheritsPermissions && (
        <Text size="xs" c="dimmed">
          Inheritance is off: nothing that is shared on the folders above reaches here.
        </Text>
      )}
    </Stack>
  );
}

function overridden({ entity, builtIn, permission, path }: NonNullable<Entry["overrides"]>): string {
  const byRole = entity.__typename === "Group" && (builtIn || permission === "OWNER");
  return `“${byRole ? "By role" : levelWords[permission].label}” from ${baseName(path)}`;
}

/** What an entity is left with once its explicit entry has gone. */
function fallbackOf(entry: Entry): string {
  const { overrides } = entry;
  return overrides
    ? `go back to ${overridden(overrides)}`
    : `go back to no access${entry.entity.__typename === "User" ? ", unless a group or general access lets them in" : " as a group"}`;
}

function EntryRow({ resource, entry, inEffect }: { resource: Shared; entry: Entry; inEffect?: PermissionLevel }): ReactNode {
  const { entity } = entry;
  const byRole = entity.__typename === "Group" && (entry.builtIn || entry.permission === "OWNER");
  const keeper = !byRole && (entry.builtIn || entry.permission === "OWNER");
  const editable = resource.capabilities.canManageAccess && !keeper && (entry.inherited || !byRole);
  const note = [
    byRole && "Each member by their role",
    keeper && "Owns the folder, so cannot be locked out",
    !byRole && !keeper && `${entry.permission === "HIDDEN" ? "Hidden" : "Added"} by ${nameOf(entry.grantedBy)}`,
    entry.expiresAt && `until ${formatDate(entry.expiresAt)}`,
    entry.filesOnly && "files by address only",
    !entry.inherited && entry.overrides && `overrides ${overridden(entry.overrides)}`,
  ].filter(Boolean);
  const differs = inEffect && !keeper;
  const grant = (permission: PermissionLevel, expiresAt: string | null) =>
    apply(changeOf(setPermission, { path: resource.id, entity: entity.id, permission, expiresAt }));
  const choose = (level: PermissionLevel) =>
    attempt("Could not change that", async () => {
      if (level === "HIDDEN") await revoke(resource, entity);
      // The new entry keeps the end date of the one shown, be that inherited.
      else if (level !== entry.permission || byRole) await grant(level, entry.permission === "HIDDEN" ? null : entry.expiresAt);
    });
  const setExpiry = () =>
    openForm({
      title: `When does ${nameOf(entity)}'s access end?`,
      submit: "Save",
      body: <ExpiryInput label="Last day of access" current={entry.expiresAt} />,
      onSubmit: (field) => grant(entry.permission, endOfDay(field("until"))),
    });
  return (
    <Who
      entity={entity}
      note={
        <>
          {note.join(" · ")}
          {differs && <div className="in-effect">In effect “{accessWords(inEffect)}”: see Who has access</div>}
        </>
      }
    >
      {!editable ? (
        <Fixed>{byRole ? "By role" : keeper ? "Admin" : levelWords[entry.permission].label}</Fixed>
      ) : (
        <>
          <LevelMenu
            label={`Access of ${nameOf(entity)}`}
            value={entry.permission}
            shown={byRole ? "By role" : undefined}
            choices={[...levelsBetween("READ", "ADMIN"), "HIDDEN"]}
            onChange={choose}
          >
            {!entry.inherited && entry.permission !== "HIDDEN" && (
              <>
                <Menu.Divider />
                <Menu.Item leftSection={<IconClock size={16} />} onClick={setExpiry}>
                  {entry.expiresAt ? "Change the end date" : "Add an end date"}
                </Menu.Item>
              </>
            )}
          </LevelMenu>
          {entry.inherited ? (
            noButton
          ) : (
            <IconButton
              label={`Remove ${nameOf(entity)}'s entry: they ${fallbackOf(entry)}`}
              icon={IconTrash}
              onClick={() => attempt("Could not remove that", () => removeEntry(resource, entry))}
            />
          )}
        </>
      )}
    </Who>
  );
}

function InvitationRow({ invitation, cancellable }: { invitation: Invitation; cancellable: boolean }): ReactNode {
  const cancel = () => attempt("Could not withdraw the invitation", () => mutate(cancelMutation, { id: invitation.id }));
  const icon = (
    <Avatar size={32} aria-hidden>
      <IconMail size={18} />
    </Avatar>
  );
  return (
    <Row
      icon={icon}
      title={invitation.email}
      note={`Invited by ${nameOf(invitation.invitedBy)} · can accept until ${formatDate(invitation.expiresAt)}`}
    >
      <Text size="sm" c="dimmed" pr={6}>
        {levelWords[invitation.permission].label}
      </Text>
      {cancellable ? <IconButton label={`Withdraw the invitation to ${invitation.email}`} icon={IconTrash} onClick={cancel} /> : noButton}
    </Row>
  );
}
