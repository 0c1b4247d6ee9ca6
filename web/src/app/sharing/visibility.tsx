import { Checkbox } from "@mantine/core";
import { previewAndCommit, previewAndCommitWith } from "../access/confirm";
import { accessMutation, widens } from "../access/mutation";
import { fetchWaysIn, showWaysIn } from "../access/waysIn";
import { mutate } from "../api/calls";
import type { PermissionLevel } from "../api/types";
import { graphql } from "../gql";
import type { Visibility } from "../gql/graphql";
import { offerUndo } from "../ui/undo";
import { commentsChoice, type General } from "./audience";
import { entryArguments, restoreEntry } from "./entries";
import { type Entry, type Shared, setPermission } from "./operations";

const setVisibility = graphql(`
  mutation SetVisibility($path: String!, $visibility: Visibility!, $showsComments: Boolean, $dryRun: Boolean!, $ifPreview: String) {
    outcome: setVisibility(path: $path, visibility: $visibility, showsComments: $showsComments, dryRun: $dryRun, ifPreview: $ifPreview) {
      ...Outcome
    }
  }
`);

// One transaction, or it would follow its folder for a moment in between.
const restoreMutation = graphql(`
  mutation RestoreGeneralAccess(
    $path: String!,
    $hasEveryone: Boolean!, $everyone: PermissionLevel, $everyoneUntil: DateTime, $everyoneFilesOnly: Boolean, $everyoneComments: Boolean,
    $hasSignedIn: Boolean!, $signedIn: PermissionLevel, $signedInUntil: DateTime, $signedInFilesOnly: Boolean, $signedInComments: Boolean
  ) @atomic {
    setVisibility(path: $path, visibility: UNSET) { __typename }
    everyone: setPermission(
      path: $path, entity: "anonymous",
      permission: $everyone, expiresAt: $everyoneUntil, filesOnly: $everyoneFilesOnly, showsComments: $everyoneComments
    ) @include(if: $hasEveryone) { __typename }
    signedIn: setPermission(
      path: $path, entity: "authenticated",
      permission: $signedIn, expiresAt: $signedInUntil, filesOnly: $signedInFilesOnly, showsComments: $signedInComments
    ) @include(if: $hasSignedIn) { __typename }
  }
`);

function restoreGeneral(resource: Shared, { everyone, signedIn }: General): Promise<unknown> {
  return mutate(restoreMutation, {
    path: resource.id,
    hasEveryone: everyone?.inherited === false,
    everyone: everyone?.permission,
    everyoneUntil: everyone?.expiresAt,
    everyoneFilesOnly: everyone?.filesOnly,
    everyoneComments: everyone?.showsComments,
    hasSignedIn: signedIn?.inherited === false,
    signedIn: signedIn?.permission,
    signedInUntil: signedIn?.expiresAt,
    signedInFilesOnly: signedIn?.filesOnly,
    signedInComments: signedIn?.showsComments,
  });
}

export async function changeVisibility(resource: Shared, general: General, visibility: Visibility): Promise<void> {
  const it = `“${resource.name}”`;
  const opens = visibility === "PUBLIC" || visibility === "PROTECTED";
  const whom = visibility === "PUBLIC" ? "anyone on the internet" : "everyone signed in";
  const words = opens
    ? { title: `Open ${it} to ${whom}?`, submit: "Open it" }
    : { title: visibility === "UNSET" ? `Let ${it} follow its folder?` : `Keep ${it} closed?`, submit: "Change it" };
  const outcome = await previewAndCommitWith(
    { showsComments: general.open?.showsComments ?? false },
    ({ showsComments }) =>
      accessMutation(setVisibility, { path: resource.id, visibility, showsComments: opens ? showsComments : undefined }),
    {
      ...words,
      // Closing it also stops the links of the folders above, which nobody would guess.
      when: (preview) => widens(preview) || preview.linkChanges.totalCount > 0,
      body: ({ options: { showsComments }, choose }) =>
        opens && <Checkbox label={commentsChoice} checked={showsComments} onChange={() => choose({ showsComments: !showsComments })} />,
    },
  );
  if (outcome && widens(outcome)) {
    offerUndo(opens ? `${it} is open to ${whom}.` : `${it} follows its folder.`, () => restoreGeneral(resource, general));
  } else if (outcome && resource.kind === "DIRECTORY") {
    await reportStillOpen(resource, general, visibility === "UNSET" ? general.above : visibility);
  }
}

/** After a folder is closed, shows what inside it is still open to more than its new audience. */
async function reportStillOpen(resource: Shared, { everyone, signedIn }: General, audience: Visibility): Promise<void> {
  const entity = (everyone ?? signedIn)?.entity;
  if (!entity || audience === "PUBLIC") return;
  const [handle, whom] = audience === "PROTECTED" ? ["anonymous", "the internet"] : ["authenticated", "everyone"];
  const ways = await fetchWaysIn(resource.id, handle);
  const place = `“${resource.name}”`;
  if (ways.nodes.some(({ kind }) => kind === "PUBLIC"))
    await showWaysIn(`Parts of ${place} are still open`, { entity, place, allClosed: `Nothing in ${place} is open to ${whom}.` }, ways);
}

export type Adjustment = { permission?: PermissionLevel; filesOnly?: boolean; showsComments?: boolean };

/** Changes one of the terms of the entry that opens a resource. */
export async function adjustGeneral(resource: Shared, open: Entry, adjustment: Adjustment): Promise<void> {
  const outcome = await previewAndCommit(
    accessMutation(setPermission, { path: resource.id, entity: open.entity.id, ...entryArguments(open), ...adjustment }),
  );
  if (outcome && widens(outcome)) offerUndo("General access now gives more.", () => restoreEntry(resource, open.entity, open));
}
