import { Text, TextInput } from "@mantine/core";
import { mutate } from "../api/calls";
import type { PermissionLevel } from "../api/types";
import { graphql } from "../gql";
import { openForm } from "../ui/dialogs";
import type { Entity } from "../ui/Who";
import { RoleField } from "./members";

const claimMutation = graphql(`
  mutation SetGroupClaim($group: ID!, $value: String, $role: PermissionLevel) { setGroupClaim(group: $group, value: $value, role: $role) { id } }
`);

export function editClaim(group: Entity, claim: { value: string; role: PermissionLevel } | null): Promise<boolean> {
  return openForm({
    title: "Follow a group at the sign-in provider",
    submit: "Save",
    body: (
      <>
        <Text size="sm">People who use single sign-on join or leave this group each time they sign in. Its owner stays.</Text>
        <TextInput
          name="value"
          label="The group's name there"
          description="Leave it empty to stop."
          defaultValue={claim?.value}
          data-autofocus
        />
        <RoleField label="They join as" initial={claim?.role} />
      </>
    ),
    onSubmit: (field) =>
      mutate(claimMutation, { group: group.id, value: field("value").trim() || null, role: field("role") as PermissionLevel }),
  });
}
