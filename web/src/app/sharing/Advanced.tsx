import { Button, Group, NativeSelect, PasswordInput, Stack, Switch, Text, TextInput } from "@mantine/core";
import { IconTrash } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { attempt, mutate } from "../api/calls";
import { unlocked } from "../api/client";
import { Refusal } from "../api/errors";
import type { PermissionLevel } from "../api/types";
import { graphql } from "../gql";
import type { SharingQuery } from "../gql/graphql";
import { openForm } from "../ui/dialogs";
import type { Field } from "../ui/Form";
import { accessWords, levelsBetween } from "../ui/levels";
import { baseName } from "../ui/paths";
import { IconButton } from "../ui/small";
import { nameOf, Who } from "../ui/Who";
import { setPasswordMutation, unlockMutation } from "../visitor/PasswordPrompt";
import { apply, changeOf } from "./confirm";
import { EntityField } from "./EntityPicker";
import { type Shared, setRestriction, transferOwnership } from "./operations";

const setInheritance = graphql(`
  mutation SetInheritance($path: String!, $inherit: Boolean!, $dryRun: Boolean!) {
    outcome: setInheritance(path: $path, inherit: $inherit, dryRun: $dryRun) { ...Outcome }
  }
`);
const removeRestriction = graphql(`
  mutation RemoveRestriction($path: String!, $user: ID!, $dryRun: Boolean!) {
    outcome: removeRestriction(path: $path, user: $user, dryRun: $dryRun) { ...Outcome }
  }
`);
const settingsMutation = graphql(`
  mutation UpdateSettings($path: String!, $settings: DirectorySettingsInput!) { updateDirectorySettings(path: $path, settings: $settings) { id } }
`);

export type Restriction = NonNullable<NonNullable<SharingQuery["resource"]>["restrictions"]>["nodes"][number];

/** Reads an EntityField that must be filled. */
export function chosen(field: Field, name: string): string {
  if (!field(name)) throw new Refusal("INVALID_INPUT", "choose someone from the list");
  return field(name);
}

function Setting({ title, text, children }: { title: string; text: string; children: ReactNode }): ReactNode {
  return (
    <Group justify="space-between" wrap="nowrap" align="center">
      <div>
        <Text size="sm" fw={500}>
          {title}
        </Text>
        <Text size="xs" c="dimmed">
          {text}
        </Text>
      </div>
      <Group gap="xs" wrap="nowrap" flex="none">
        {children}
      </Group>
    </Group>
  );
}

function Toggle({
  title,
  text,
  on,
  onChange,
}: {
  title: string;
  text: string;
  on: boolean;
  onChange: (on: boolean) => Promise<unknown>;
}): ReactNode {
  return (
    <Setting title={title} text={text}>
      <Switch aria-label={title} checked={on} onChange={() => attempt("Could not change that", () => onChange(!on))} />
    </Setting>
  );
}

function Small({ onClick, children }: { onClick: () => void; children: ReactNode }): ReactNode {
  return (
    <Button variant="default" size="xs" onClick={onClick}>
      {children}
    </Button>
  );
}

const folderSettings = [
  ["writersCanOrganize", "Editors can organize", "They may rename, move and trash files that others made."],
  ["writersCanShare", "Editors can share", "They may add new people, with up to edit access."],
  ["creatorOwns", "Creators own what they add", "Otherwise it belongs to the owner of this folder."],
] as const;

/** The settings that are seldom needed. */
export function Advanced({ resource, restrictions }: { resource: Shared; restrictions: Restriction[] }): ReactNode {
  const path = resource.id;
  const switchInheritance = (inherit: boolean) =>
    apply(changeOf(setInheritance, { path, inherit }), {
      title: inherit ? "Inherit access again?" : "Stop inheriting access?",
      submit: inherit ? "Inherit" : "Stop inheriting",
    });
  return (
    <Stack gap="md">
      {resource.path !== "/storage/" && (
        <Toggle
          title="Inherit access from the folders above"
          text="When off, only the entries set here count. Owners always keep access."
          on={resource.inheritsPermissions}
          onChange={switchInheritance}
        />
      )}
      {resource.kind === "DIRECTORY" &&
        folderSettings
          .filter(([name]) => name !== "creatorOwns" || resource.capabilities.canSetCreatorOwns)
          .map(([name, title, text]) => (
            <Toggle
              key={name}
              title={title}
              text={text}
              on={resource.settings[name]}
              onChange={(on) => mutate(settingsMutation, { path, settings: { [name]: on } })}
            />
          ))}
      <Setting
        title="Password"
        text={
          resource.hasPassword
            ? "Everyone must enter it, on top of having access."
            : "Ask everyone for a password, on top of having access."
        }
      >
        {resource.hasPassword && (
          <Small onClick={() => attempt("Could not remove the password", () => mutate(setPasswordMutation, { path, password: null }))}>
            Remove password
          </Small>
        )}
        <Small onClick={() => setPassword(resource)}>{resource.hasPassword ? "Change" : "Set a password"}</Small>
      </Setting>
      <div>
        <Setting title="Restrictions" text="Hold one person at or below a level, whatever is shared with them inside.">
          <Small onClick={() => restrict(resource)}>Restrict someone</Small>
        </Setting>
        {restrictions.map((restriction) => (
          <RestrictionRow key={restriction.path + restriction.user.id} resource={resource} restriction={restriction} />
        ))}
      </div>
      {resource.capabilities.canTransferOwnership && (
        <Setting title="Ownership" text={`It belongs to ${nameOf(resource.owner)}.`}>
          <Small onClick={() => transfer(resource)}>Transfer ownership</Small>
        </Setting>
      )}
    </Stack>
  );
}

export function RestrictionRow({ resource, restriction }: { resource: Shared; restriction: Restriction }): ReactNode {
  const { user, atMost, reason, path } = restriction;
  const here = path === resource.path;
  const lift = () =>
    attempt("Could not lift the restriction", () => apply(changeOf(removeRestriction, { path: resource.id, user: user.id })));
  return (
    <Who entity={user} note={[reason, !here && `set on ${baseName(path)}`].filter(Boolean).join(" · ")}>
      <Text size="sm" c="dimmed" pr={here ? 6 : 42}>
        {atMost === "HIDDEN" ? "Blocked" : `At most “${accessWords(atMost)}”`}
      </Text>
      {here && <IconButton label={`Lift the restriction on ${nameOf(user)}`} icon={IconTrash} onClick={lift} />}
    </Who>
  );
}

function setPassword(resource: Shared): Promise<boolean> {
  return openForm({
    title: `Password for “${resource.name}”`,
    submit: "Set password",
    body: (
      <PasswordInput
        name="password"
        label="New password"
        description="It binds everyone, you too."
        required
        withAsterisk={false}
        autoComplete="new-password"
        data-autofocus
      />
    ),
    onSubmit: async (field) => {
      const variables = { path: resource.id, password: field("password") };
      await mutate(setPasswordMutation, variables);
      await unlocked((await mutate(unlockMutation, variables)).unlockResource);
    },
  });
}

function restrict(resource: Shared): Promise<boolean> {
  const ceilings = levelsBetween("HIDDEN", "WRITE").map((level) => ({ value: level, label: accessWords(level) }));
  return openForm({
    title: "Restrict someone",
    submit: "Restrict",
    danger: true,
    body: (
      <>
        <EntityField name="user" label="Person" placeholder="Name or handle" only="User" />
        <NativeSelect name="atMost" label="At most" data={ceilings} />
        <TextInput
          name="reason"
          label="Reason"
          description="They can read it if they still have some access."
          required
          withAsterisk={false}
        />
      </>
    ),
    onSubmit: (field) =>
      apply(
        changeOf(setRestriction, {
          path: resource.id,
          user: chosen(field, "user"),
          atMost: field("atMost") as PermissionLevel,
          reason: field("reason"),
        }),
      ),
  });
}

function transfer(resource: Shared): Promise<boolean> {
  return openForm({
    title: `Transfer “${resource.name}”`,
    submit: "Continue",
    body: <EntityField name="to" label="New owner" placeholder="A person or a group" />,
    onSubmit: (field) =>
      apply(changeOf(transferOwnership, { path: resource.id, to: chosen(field, "to") }), {
        title: "Transfer ownership?",
        submit: "Transfer",
        text: "Only the new owner can give it back.",
      }),
  });
}
