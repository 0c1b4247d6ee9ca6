import { Checkbox, Radio, Stack } from "@mantine/core";
import { type ReactNode, useState } from "react";
import { tell } from "../api/calls";
import type { PermissionLevel } from "../api/types";
import { graphql } from "../gql";
import { chosen } from "../sharing/Advanced";
import { apply, changeOf, lockOutWarning } from "../sharing/confirm";
import { EntityField } from "../sharing/EntityPicker";
import { Entries } from "../sharing/lists";
import type { Outcome } from "../sharing/operations";
import { GrantedOption, report } from "../sharing/revoke";
import { openForm } from "../ui/dialogs";
import { count } from "../ui/format";
import { roleWords } from "../ui/levels";
import { type Entity, nameOf } from "../ui/Who";

const addMutation = graphql(`
  mutation AddMember($group: ID!, $member: ID!, $role: PermissionLevel!, $dryRun: Boolean!) {
    outcome: addGroupMember(group: $group, member: $member, role: $role, dryRun: $dryRun) { ...Outcome }
  }
`);

const removeMutation = graphql(`
  mutation RemoveMember($group: ID!, $member: ID!, $revokePermissions: Boolean, $revokeGranted: Boolean, $dryRun: Boolean!) {
    outcome: removeGroupMember(group: $group, member: $member, revokePermissions: $revokePermissions, revokeGranted: $revokeGranted, dryRun: $dryRun) {
      ...Outcome
    }
  }
`);

export const roles: PermissionLevel[] = ["READ", "WRITE", "ADMIN"];

export function setRole(group: Entity, member: string, role: PermissionLevel): Promise<unknown> {
  return apply(changeOf(addMutation, { group: group.id, member, role }));
}

/** The form field "role". */
export function RoleField({ label, initial = "READ" }: { label: string; initial?: PermissionLevel }): ReactNode {
  return (
    <Radio.Group name="role" label={label} defaultValue={initial}>
      <Stack gap="sm" mt="xs">
        {roles.map((role) => (
          <Radio key={role} value={role} label={roleWords[role].label} description={roleWords[role].hint} />
        ))}
      </Stack>
    </Radio.Group>
  );
}

export function addMember(group: Entity): Promise<boolean> {
  return openForm({
    title: `Add to ${nameOf(group)}`,
    submit: "Add",
    body: (
      <>
        <EntityField name="member" label="Person or group" placeholder="Name, handle or email address" />
        <RoleField label={`On ${nameOf(group)}'s files, they are`} />
      </>
    ),
    onSubmit: (field) => setRole(group, chosen(field, "member"), field("role") as PermissionLevel),
  });
}

export function leaveGroup(group: Entity, me: string): Promise<boolean> {
  const leave = changeOf(removeMutation, { group: group.id, member: me });
  return openForm({
    title: `Leave ${nameOf(group)}?`,
    body: "You lose its files, with any that were shared with you in person, and whatever is shared with the group.",
    submit: "Leave",
    danger: true,
    onSubmit: () => leave(false),
  });
}

export async function removeMember(group: Entity, member: Entity): Promise<void> {
  const removal = (options = {}) => changeOf(removeMutation, { group: group.id, member: member.id, ...options });
  const preview = await removal()(true);
  let revoked: Outcome | undefined;
  const removed = await openForm({
    title: `Remove ${nameOf(member)} from ${nameOf(group)}?`,
    submit: "Remove",
    danger: true,
    body: <RemovalOptions preview={preview} />,
    onSubmit: async (field) => {
      const outcome = await removal({ revokePermissions: !!field("revoke"), revokeGranted: !!field("revokeGranted") })(false);
      revoked = field("revoke") ? outcome : undefined;
    },
  });
  if (revoked) await report({ name: `${nameOf(group)}'s files`, path: `/storage/${group.handle}/` }, member, revoked, removal());
  else if (removed) tell(`${nameOf(member)} is out of the group, and keeps their access to its files.`);
}

function RemovalOptions({ preview }: { preview: Outcome }): ReactNode {
  const [revoke, setRevoke] = useState(true);
  const { removed, granted } = preview;
  const own = removed.totalCount > 0 ? `, and the ${count(removed.totalCount, "entry", "entries")} of their own below` : "";
  return (
    <>
      {lockOutWarning([preview])}
      <Checkbox
        name="revoke"
        label="Revoke their permissions"
        description={
          revoke
            ? `They lose the group's files${own}.`
            : "They keep the access that they have now to the group's files, as entries of their own."
        }
        checked={revoke}
        onChange={(event) => setRevoke(event.currentTarget.checked)}
      />
      {revoke && own && <Entries label="Entries that would go" entries={removed.nodes} total={removed.totalCount} />}
      <GrantedOption granted={granted} also="links, invitations and added members" />
    </>
  );
}
