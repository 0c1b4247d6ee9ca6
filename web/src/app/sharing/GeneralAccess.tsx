import { Avatar, Button, Checkbox, Menu, Text } from "@mantine/core";
import { type Icon, IconBuilding, IconCheck, IconChevronDown, IconLock, IconTrash, IconWorld } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { attempt } from "../api/calls";
import type { PermissionLevel } from "../api/types";
import { graphql } from "../gql";
import type { Visibility } from "../gql/graphql";
import { formatDate } from "../ui/format";
import { LevelMenu } from "../ui/LevelMenu";
import { levelsBetween } from "../ui/levels";
import { baseName } from "../ui/paths";
import { IconButton } from "../ui/small";
import { Row } from "../ui/Who";
import { apply, changeOf } from "./confirm";
import { type Entry, type Shared, setPermission } from "./operations";
import { Heading } from "./People";
import { report } from "./revoke";

const setVisibility = graphql(`
  mutation SetVisibility($path: String!, $visibility: Visibility!, $filesOnly: Boolean, $dryRun: Boolean!) {
    outcome: setVisibility(path: $path, visibility: $visibility, filesOnly: $filesOnly, dryRun: $dryRun) { ...Outcome }
  }
`);

type Audience = Exclude<Visibility, "UNSET">;

const audiences: Record<Audience, { label: string; hint: string; icon: Icon }> = {
  PRIVATE: { label: "Private", hint: "Only the people and groups above", icon: IconLock },
  PROTECTED: { label: "Everyone signed in", hint: "Anyone with an account on this server", icon: IconBuilding },
  PUBLIC: { label: "Anyone on the internet", hint: "No sign-in is needed to view", icon: IconWorld },
};

function audienceOf(everyone: PermissionLevel | undefined, signedIn: PermissionLevel | undefined): Audience {
  if (everyone && everyone !== "HIDDEN") return "PUBLIC";
  return signedIn && signedIn !== "HIDDEN" ? "PROTECTED" : "PRIVATE";
}

/** The entries for everyone and for everyone signed in, shown as one choice. */
export function GeneralAccess({ resource, entries, links }: { resource: Shared; entries: Entry[]; links: number }): ReactNode {
  const [everyone, signedIn] = ["anonymous", "authenticated"].map((handle) => entries.find((entry) => entry.entity.handle === handle));
  const audience = audienceOf(everyone?.permission, signedIn?.permission);
  const open = { PUBLIC: everyone, PROTECTED: signedIn, PRIVATE: undefined }[audience];
  const above = (entry: Entry | undefined) => (entry?.inherited ? entry : entry?.overrides)?.permission;
  const fallback = audienceOf(above(everyone), above(signedIn));
  const explicit = [everyone, signedIn].some((entry) => entry && !entry.inherited) && resource.path !== "/storage/";
  const editable = resource.capabilities.canManageAccess;
  const { label, hint, icon: Picture } = audiences[audience];

  const choose = (visibility: Visibility) =>
    attempt("Could not change general access", async () => {
      const change = changeOf(setVisibility, { path: resource.id, visibility });
      const outcome = await apply(change);
      const stillOpen = outcome?.remaining.nodes[0];
      if (visibility !== "UNSET" && outcome && stillOpen) await report(resource, stillOpen.entity, outcome, change);
    });
  const adjust = (entry: Entry, change: { permission?: PermissionLevel; filesOnly?: boolean }) =>
    attempt("Could not change general access", () => {
      const { permission, filesOnly, expiresAt } = entry;
      return apply(changeOf(setPermission, { path: resource.id, entity: entry.entity.id, permission, filesOnly, expiresAt, ...change }));
    });

  const title = !editable ? (
    label
  ) : (
    <Menu position="bottom-start">
      <Menu.Target>
        <Button
          variant="subtle"
          color="gray"
          size="compact-sm"
          className="level-button audience-button"
          rightSection={<IconChevronDown size={14} />}
          aria-label={`General access: ${label}`}
        >
          {label}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {(Object.keys(audiences) as Audience[]).map((choice) => (
          <Menu.Item
            key={choice}
            leftSection={<IconCheck size={16} opacity={choice === audience ? 1 : 0} />}
            onClick={() => choose(choice)}
          >
            {audiences[choice].label}
            <Text size="xs" c="dimmed">
              {audiences[choice].hint}
            </Text>
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
  const note = [
    links > 0 && audience !== "PUBLIC" ? `${hint}, and whoever has a link` : hint,
    resource.hasPassword && "needs a password",
    open?.inherited && `inherited from ${baseName(open.path)}`,
    open?.expiresAt && `until ${formatDate(open.expiresAt)}`,
  ];
  const icon = (
    <Avatar size={32} color={open ? "brand" : "gray"} aria-hidden>
      <Picture size={18} />
    </Avatar>
  );
  return (
    <div className="general-access">
      <Heading>General access</Heading>
      <Row icon={icon} title={title} note={note.filter(Boolean).join(" · ")}>
        {open && editable && (
          <LevelMenu
            label="General access level"
            value={open.permission}
            choices={levelsBetween("READ", "WRITE")}
            onChange={(permission) => adjust(open, { permission })}
          />
        )}
        {explicit && editable && (
          <IconButton
            label={`Follow the folder above: go back to “${audiences[fallback].label}”`}
            icon={IconTrash}
            onClick={() => choose("UNSET")}
          />
        )}
      </Row>
      {open && resource.kind === "DIRECTORY" && (
        <Checkbox
          ml={44}
          mt={4}
          size="xs"
          label="Files by their address only, with no listing of folders"
          disabled={!editable}
          checked={open.filesOnly}
          onChange={(event) => adjust(open, { filesOnly: event.currentTarget.checked })}
        />
      )}
    </div>
  );
}
