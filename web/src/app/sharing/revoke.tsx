import { Button, Checkbox, Group, Stack, Text } from "@mantine/core";
import { type ReactNode, useRef, useState } from "react";
import { ask, attempt, tell } from "../api/calls";
import { refresh } from "../api/client";
import { graphql } from "../gql";
import { openDialog, openForm } from "../ui/dialogs";
import { count } from "../ui/format";
import { type Entity, nameOf } from "../ui/Who";
import { apply, type Change, changeOf, lockOutWarning } from "./confirm";
import { Entries } from "./lists";
import { type Entry, type Outcome, removePermission, type Shared, setPermission, setRestriction } from "./operations";

function hide(path: string, entity: Entity, reach: { recursive?: boolean; revokeGranted?: boolean } = {}): Change {
  // A revocation must not keep the expiry of the entry that it replaces.
  return changeOf(setPermission, { path, entity: entity.id, permission: "HIDDEN", expiresAt: null, filesOnly: false, ...reach });
}

/** Hides a resource from someone. On a folder it first asks how far to go; afterwards it says if they can still get in. */
export async function revoke(resource: Shared, entity: Entity): Promise<void> {
  const isFolder = resource.kind === "DIRECTORY";
  const preview = await hide(resource.id, entity, { recursive: isFolder })(true);
  let outcome: Outcome | undefined;
  if (!isFolder && preview.granted.totalCount === 0) {
    outcome = await apply(hide(resource.id, entity));
  } else {
    await openForm({
      title: `Hide “${resource.name}” from ${nameOf(entity)}?`,
      submit: "Revoke access",
      danger: true,
      body: <RevokeOptions preview={preview} isFolder={isFolder} entity={entity} />,
      onSubmit: async (field) => {
        outcome = await hide(resource.id, entity, { recursive: !!field("recursive"), revokeGranted: !!field("revokeGranted") })(false);
      },
    });
  }
  if (outcome) await report(resource, entity, outcome, hide(resource.id, entity));
}

function RevokeOptions({ preview, isFolder, entity }: { preview: Outcome; isFolder: boolean; entity: Entity }): ReactNode {
  const { removed, granted } = preview;
  return (
    <>
      {lockOutWarning([preview])}
      {isFolder && (
        <Checkbox
          name="recursive"
          defaultChecked
          label="Revoke on everything beneath it too"
          description={
            removed.totalCount > 0
              ? `This removes ${count(removed.totalCount, "entry", "entries")} further down, which would otherwise still let them in.`
              : "They have no entries of their own further down, so nothing more would go."
          }
        />
      )}
      {removed.totalCount > 0 && <Entries label="Entries that would go" entries={removed.nodes} total={removed.totalCount} />}
      {entity.__typename !== "BuiltinEntity" && <GrantedOption granted={granted} also="links and invitations" />}
    </>
  );
}

/** The form field "revokeGranted", with the entries that it would remove. */
export function GrantedOption({ granted, also }: { granted: Outcome["granted"]; also: string }): ReactNode {
  return (
    <>
      <Checkbox
        name="revokeGranted"
        label="Also revoke what they gave to others"
        description={
          granted.totalCount > 0
            ? `This removes the ${count(granted.totalCount, "entry", "entries")} below, and their ${also}. Choose it if you do not trust them.`
            : `They gave no entries to others. This removes any of their ${also}.`
        }
      />
      {granted.totalCount > 0 && <Entries label="Entries that they gave to others" entries={granted.nodes} total={granted.totalCount} />}
    </>
  );
}

/** Deletes an explicit entry. With nothing above to go back to, that was meant to end access, so it is reported like a revocation. */
export async function removeEntry(resource: Shared, entry: Entry): Promise<void> {
  const remove = changeOf(removePermission, { path: resource.id, entity: entry.entity.id });
  const outcome = await apply(remove);
  const endsAccess = entry.permission !== "HIDDEN" && (entry.overrides?.permission ?? "HIDDEN") === "HIDDEN";
  if (outcome && endsAccess) await report(resource, entry.entity, outcome, remove);
}

const standingQuery = graphql(`
  query Standing($id: ID!) {
    entity(id: $id) { id ... on User { siteAdmin } }
  }
`);

const openLinksQuery = graphql(`
  query OpenLinks($path: String!) {
    resource(path: $path) { id shareLinks(first: 1000) { nodes { id active uploadOnly } } }
  }
`);

/** Says that someone is out, and names what a revocation does not cover. */
async function outWords(place: Place, entity: Entity, outcome: Outcome): Promise<string> {
  // The revocation may have cost the user their own right to see the links.
  const answer = await ask(openLinksQuery, { path: place.path }).catch(() => undefined);
  const links = answer?.resource?.shareLinks?.nodes.filter((link) => link.active && !link.uploadOnly).length ?? 0;
  return [
    `${nameOf(entity)} can no longer get into “${place.name}”.`,
    entity.__typename === "Group" && "Its members keep what is shared with them in other ways.",
    waysIn(place, entity, outcome).totalCount < outcome.remaining.totalCount && "Its owner keeps access.",
    links > 0 && `${count(links, "link still works", "links still work")} for whoever has ${links === 1 ? "it" : "one"}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

type Place = Pick<Shared, "name" | "path">;

/** Leaves out the entries by which a group owns the place: once it is hidden, they let in the group's owner alone. */
function waysIn(place: Place, entity: Entity, { remaining }: Outcome): Outcome["remaining"] {
  const keeps = (entry: Entry) =>
    entity.__typename === "Group" &&
    entry.entity.id === entity.id &&
    (entry.builtIn || entry.permission === "OWNER") &&
    place.path.startsWith(entry.path);
  const nodes = remaining.nodes.filter((entry) => !keeps(entry));
  return { ...remaining, nodes, totalCount: remaining.totalCount - remaining.nodes.length + nodes.length };
}

/** Says whether someone is out or, if not, how they still get in. `again` repeats the revocation, to see what is left after a fix. */
export async function report(place: Place, entity: Entity, outcome: Outcome, again: Change): Promise<void> {
  const [{ entity: standing }, out] = await Promise.all([ask(standingQuery, { id: entity.id }), outWords(place, entity, outcome)]);
  const remaining = waysIn(place, entity, outcome);
  if (standing?.__typename === "User" && standing.siteAdmin) {
    tell(`${nameOf(entity)} is a site admin, and can still see everything.`);
  } else if (remaining.totalCount === 0) {
    tell(out);
  } else {
    void refresh();
    const closed = await openDialog<true>({ title: `${nameOf(entity)} can still get in` }, (close) => (
      <StillIn place={place} entity={entity} first={remaining} repeat={again} onDone={close} />
    ));
    if (closed) tell(out);
    await refresh();
  }
}

type StillInProps = { place: Place; entity: Entity; first: Outcome["remaining"]; repeat: Change; onDone: (allClosed?: true) => void };

function StillIn({ place, entity, first, repeat, onDone }: StillInProps): ReactNode {
  const [remaining, setRemaining] = useState(first);
  const hideHere = hide(place.path, entity);
  const again = useRef(repeat);
  const fix = (change: Change) =>
    attempt("Could not close that way in", async () => {
      if (!(await apply(change))) return;
      // Repeating a removal would now undo the fix, and report the same way in.
      if (change === hideHere) again.current = hideHere;
      const left = waysIn(place, entity, await again.current(true));
      if (left.totalCount === 0) onDone(true);
      else setRemaining(left);
    });
  const fixFor = (entry: Entry): [string, Change] | undefined => {
    const where = entry.path.startsWith(place.path) ? entry.path : place.path;
    const theirs = entry.entity.id === entity.id;
    if (entry.builtIn || (entry.inTrash && !theirs)) return undefined;
    // Only a recursive removal reaches into the trash, or lets the owner of a folder take back what is in it.
    if (entry.inTrash || (entry.permission === "OWNER" && theirs))
      return ["Remove all of theirs", changeOf(removePermission, { path: place.path, entity: entity.id, recursive: true })];
    if (theirs && where === entry.path) return ["Remove", changeOf(removePermission, { path: where, entity: entity.id })];
    // Only a person can be hidden from what their group sees.
    const whom = entity.__typename === "User" ? entity : entry.entity;
    return [
      whom === entity && entity.__typename === "User" ? `Hide from ${nameOf(whom)}` : "Hide",
      whom === entity && where === place.path ? hideHere : hide(where, whom),
    ];
  };
  // A restriction does not bind an owner.
  const blockable =
    entity.__typename === "User" &&
    !remaining.nodes.some((entry) => entry.entity.id === entity.id && (entry.builtIn || entry.permission === "OWNER"));
  const block = changeOf(setRestriction, { path: place.path, user: entity.id, atMost: "HIDDEN", reason: "Access was revoked" });
  return (
    <Stack gap="sm">
      <Text size="sm" className="wraps">
        {remaining.totalCount === 1 ? "This entry still lets" : "These entries still let"} them see “{place.name}”
        {place.path.endsWith("/") && ", or something inside it"}.
      </Text>
      <Entries
        label="Ways in"
        entries={remaining.nodes}
        total={remaining.totalCount}
        control={(entry) => {
          const [label, change] = fixFor(entry) ?? [];
          return (
            change && (
              <Button size="compact-sm" variant="light" color="red" maw="min(180px, 32vw)" onClick={() => fix(change)}>
                <Text span inherit truncate lh="md">
                  {label}
                </Text>
              </Button>
            )
          );
        }}
      />
      {blockable && (
        <Text size="xs" c="dimmed">
          Blocking closes every way in at once, and any that is opened later.
        </Text>
      )}
      <Group justify="flex-end" gap="xs">
        <Button variant="default" onClick={() => onDone()}>
          Leave it
        </Button>
        {blockable && (
          <Button color="red" onClick={() => fix(block)}>
            Block them
          </Button>
        )}
      </Group>
    </Stack>
  );
}
