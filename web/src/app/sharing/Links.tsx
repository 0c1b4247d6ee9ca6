import { Avatar, Button, Checkbox, NativeSelect, Paper, PasswordInput, Stack, Text } from "@mantine/core";
import { IconLink, IconLinkOff, IconPencil, IconPlus, IconTrash, IconUpload } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { attempt, mutate } from "../api/calls";
import type { PermissionLevel } from "../api/types";
import { graphql } from "../gql";
import type { LinkFragment } from "../gql/graphql";
import { openForm } from "../ui/dialogs";
import { endOfDay, formatDate } from "../ui/format";
import { levelsBetween, levelWords } from "../ui/levels";
import { baseName } from "../ui/paths";
import { CopyField, ExpiryInput, IconButton } from "../ui/small";
import { nameOf, Row } from "../ui/Who";
import type { Shared } from "./operations";

graphql(`
  fragment Link on ShareLink { id token path permission uploadOnly expiresAt hasPassword active maker { ...Who } }
`);
const createMutation = graphql(`
  mutation CreateLink($path: String!, $permission: PermissionLevel, $uploadOnly: Boolean, $expiresAt: DateTime, $password: String) {
    createShareLink(path: $path, permission: $permission, uploadOnly: $uploadOnly, expiresAt: $expiresAt, password: $password) { id }
  }
`);
const updateMutation = graphql(`
  mutation UpdateLink($id: ID!, $permission: PermissionLevel, $expiresAt: DateTime, $password: String) {
    updateShareLink(id: $id, permission: $permission, expiresAt: $expiresAt, password: $password) { id }
  }
`);
const adoptMutation = graphql(`
  mutation AdoptLink($id: ID!) { adoptShareLink(id: $id) { id } }
`);
const deleteMutation = graphql(`
  mutation DeleteLink($id: ID!) { deleteShareLink(id: $id) { id } }
`);

/** Makes a link or, given one, changes it. */
function edit(resource: Shared, link?: LinkFragment): Promise<boolean> {
  const kinds = levelsBetween("READ", "WRITE").map((level) => ({ value: level as string, label: levelWords[level].label }));
  if (!link && resource.kind === "DIRECTORY") kinds.push({ value: "UPLOAD", label: "Can only upload, and see nothing" });
  return openForm({
    title: link ? "Change the link" : "New link",
    submit: link ? "Save" : "Create link",
    body: (
      <>
        {!link?.uploadOnly && (
          <NativeSelect
            name="kind"
            label="Whoever has the link"
            description="Commenting and editing need a sign-in."
            data={kinds}
            defaultValue={link?.permission}
            data-autofocus
          />
        )}
        <ExpiryInput label="Last day that it works" current={link?.expiresAt} />
        <PasswordInput
          name="password"
          label="Password"
          description={link?.hasPassword ? "Leave it empty to keep the present one." : "Optional."}
          autoComplete="new-password"
        />
        {link?.hasPassword && <Checkbox name="open" label="Remove the password" />}
      </>
    ),
    onSubmit: (field) => {
      const uploadOnly = field("kind") === "UPLOAD";
      const terms = {
        permission: uploadOnly || !field("kind") ? undefined : (field("kind") as PermissionLevel),
        expiresAt: endOfDay(field("until")),
        password: field("open") ? null : field("password") || undefined,
      };
      return link ? mutate(updateMutation, { id: link.id, ...terms }) : mutate(createMutation, { path: resource.id, uploadOnly, ...terms });
    },
  });
}

function remove(link: LinkFragment): Promise<boolean> {
  return openForm({
    title: "Delete this link?",
    body: "It stops working at once, for everyone who has it.",
    submit: "Delete link",
    danger: true,
    onSubmit: () => mutate(deleteMutation, { id: link.id }),
  });
}

export function Links({ resource, links }: { resource: Shared; links: LinkFragment[] }): ReactNode {
  return (
    <Stack gap="sm">
      <Text size="sm" c="dimmed">
        A link lets in whoever has it, with no account. It survives renames and moves
        {resource.kind === "DIRECTORY" && ", and never opens what is private inside or hidden from its maker"}.
      </Text>
      {links.map((link) => (
        <LinkCard key={link.id} resource={resource} link={link} />
      ))}
      <Button variant="light" w="fit-content" leftSection={<IconPlus size={16} />} onClick={() => edit(resource)}>
        New link
      </Button>
    </Stack>
  );
}

function LinkCard({ resource, link }: { resource: Shared; link: LinkFragment }): ReactNode {
  const expired = !!link.expiresAt && new Date(link.expiresAt) <= new Date();
  const Picture = !link.active ? IconLinkOff : link.uploadOnly ? IconUpload : IconLink;
  const note = [
    `Made by ${nameOf(link.maker)}`,
    link.path !== resource.path && `inherited from ${baseName(link.path)}`,
    link.expiresAt && `${expired ? "expired" : "until"} ${formatDate(link.expiresAt)}`,
    link.hasPassword && "has a password",
    !link.active && !expired && "stopped, because its maker can no longer share this",
  ];
  const icon = (
    <Avatar size={32} color={link.active ? "brand" : "gray"} aria-hidden>
      <Picture size={18} />
    </Avatar>
  );
  return (
    <Paper withBorder px="sm" pt={4} pb={link.active ? "sm" : 4}>
      <Row
        icon={icon}
        title={link.uploadOnly ? "Can only upload" : levelWords[link.permission].label}
        note={note.filter(Boolean).join(" · ")}
      >
        {!link.active && !expired && (
          <Button
            size="compact-sm"
            variant="light"
            onClick={() => attempt("Could not adopt the link", () => mutate(adoptMutation, { id: link.id }))}
          >
            Adopt
          </Button>
        )}
        <IconButton label="Change the link" icon={IconPencil} onClick={() => edit(resource, link)} />
        <IconButton label="Delete the link" icon={IconTrash} onClick={() => remove(link)} />
      </Row>
      {link.active && <CopyField label="Link address" value={`${location.origin}/s/${link.token}`} />}
    </Paper>
  );
}
