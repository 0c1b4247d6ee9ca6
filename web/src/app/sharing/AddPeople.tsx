import { Group, Stack, Text } from "@mantine/core";
import { type ReactNode, useState } from "react";
import { previewAndCommit } from "../access/confirm";
import { accessMutation, affectsOthers } from "../access/mutation";
import { mutate } from "../api/calls";
import { refresh } from "../api/client";
import type { PermissionLevel } from "../api/types";
import { graphql } from "../gql";
import { CopyField, ExpiryInput } from "../ui/controls";
import { openDialog } from "../ui/dialogs";
import { EntityPicker, type Recipient } from "../ui/EntityPicker";
import { type Field, Form } from "../ui/Form";
import { count, endOfDay } from "../ui/format";
import { LevelMenu } from "../ui/LevelMenu";
import { levelsBetween } from "../ui/levels";
import { notify } from "../ui/notify";
import { offerUndo } from "../ui/undo";
import { type Entity, nameOf } from "../ui/Who";
import { isRestorable, restoreEntry } from "./entries";
import { type Entry, type Shared, setPermission } from "./operations";
import { revoke } from "./revoke";

const inviteMutation = graphql(`
  mutation Invite($path: String!, $email: String!, $permission: PermissionLevel!, $expiresAt: DateTime) {
    invite(path: $path, email: $email, permission: $permission, expiresAt: $expiresAt) { url }
  }
`);

async function invite(resource: Shared, email: string, permission: PermissionLevel, expiresAt: string | null): Promise<void> {
  const { url } = (await mutate(inviteMutation, { path: resource.id, email, permission, expiresAt })).invite;
  if (!url) return notify(`An invitation was mailed to ${email}.`);
  await openDialog({ title: `Send this invitation to ${email}` }, (close) => (
    <Form submit="Done" onSubmit={async () => close()}>
      <Text size="sm">The server did not mail it, so pass it on yourself. It works once, for up to 7 days, and is shown only now.</Text>
      <CopyField label="Invitation link" value={location.origin + url.slice(url.indexOf("/invite#"))} />
    </Form>
  ));
}

export function AddPeople({ resource, entries }: { resource: Shared; entries: Entry[] }): ReactNode {
  const [recipients, setRecipients] = useState<Recipient[]>([]);
  const [pickedLevel, setLevel] = useState<PermissionLevel>("READ");
  const { canManageAccess } = resource.capabilities;
  const canHide = canManageAccess && recipients.every((recipient) => typeof recipient !== "string");
  const choices = [...levelsBetween("READ", canManageAccess ? "ADMIN" : "WRITE"), ...(canHide ? (["HIDDEN"] as const) : [])];
  const level = choices.includes(pickedLevel) ? pickedLevel : "READ";
  const reset = () => {
    setRecipients([]);
    setLevel("READ");
  };
  const entryOf = (entity: Entity) => entries.find((entry) => entry.entity.id === entity.id);
  const give = (entity: Entity, expiresAt: string | null) => {
    const wasHidden = entryOf(entity)?.permission === "HIDDEN";
    return previewAndCommit(accessMutation(setPermission, { path: resource.id, entity: entity.id, permission: level, expiresAt }), {
      title: `Share “${resource.name}” with ${nameOf(entity)}?`,
      submit: "Share",
      text: wasHidden ? "It is hidden from them now, and this ends that." : undefined,
      // The user already knows that the person they picked gains.
      when: (preview) => wasHidden || affectsOthers(preview, entity.id),
    });
  };
  const share = async (field: Field) => {
    const expiresAt = endOfDay(field("until"));
    const added: Entity[] = [];
    try {
      for (const recipient of recipients) {
        if (typeof recipient === "string") {
          await invite(resource, recipient, level, expiresAt);
        } else if (level === "HIDDEN") {
          await revoke(resource, recipient, "hide");
        } else {
          const outcome = await give(recipient, expiresAt);
          if (outcome) added.push(recipient);
        }
        // If a later one fails, only those not yet done stay in the field.
        setRecipients((left) => left.filter((other) => other !== recipient));
      }
      reset();
    } finally {
      // A writer who may share cannot take it back.
      if (added[0] && canManageAccess && added.map(entryOf).every(isRestorable)) {
        offerUndo(`Shared with ${nameOf(added[0])}${added.length > 1 ? ` and ${count(added.length - 1, "other")}` : ""}.`, async () => {
          for (const entity of added) await restoreEntry(resource, entity, entryOf(entity));
        });
      }
      await refresh();
    }
  };
  return (
    <Stack gap="sm" className={recipients.length > 0 ? "adding" : undefined}>
      <Group gap="xs" wrap="nowrap" align="flex-start">
        <EntityPicker
          label="Add people, groups or an email address"
          placeholder="Add people, groups or an email address"
          emails
          value={recipients}
          onChange={setRecipients}
        />
        {recipients.length > 0 && <LevelMenu label="Access to give" outlined value={level} choices={choices} onChange={setLevel} />}
      </Group>
      {recipients.length > 0 && (
        <Form submit={level === "HIDDEN" ? "Hide" : "Share"} danger={level === "HIDDEN"} onSubmit={share} onCancel={reset}>
          {level !== "HIDDEN" && <ExpiryInput label="Last day of access" />}
        </Form>
      )}
    </Stack>
  );
}
