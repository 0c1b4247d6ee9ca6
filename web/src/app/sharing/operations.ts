import { graphql } from "../gql";
import type { EntryFragment, SharedFragment } from "../gql/graphql";

graphql(`
  fragment Entry on Permission {
    path permission inherited filesOnly expiresAt builtIn byRole showsComments
    entity { ...Who }
    grantedBy { ...Who }
    overrides { path permission byRole filesOnly showsComments }
  }
`);

graphql(`
  fragment Shared on Resource {
    id kind name path level inheritsPermissions visibility hasPassword locked
    owner { ...Who }
    settings { writersCanOrganize writersCanShare creatorOwns }
    capabilities { canShare canManageAccess canTransferOwnership canSetPassword canSetCreatorOwns }
  }
`);

export type Entry = EntryFragment;
/** The resource that the sharing dialog is about. */
export type Shared = SharedFragment;

export const setPermission = graphql(`
  mutation SetPermission(
    $path: String!, $entity: ID!, $permission: PermissionLevel!, $expiresAt: DateTime, $filesOnly: Boolean, $showsComments: Boolean,
    $dryRun: Boolean!, $ifPreview: String
  ) {
    outcome: setPermission(
      path: $path, entity: $entity, permission: $permission, expiresAt: $expiresAt, filesOnly: $filesOnly, showsComments: $showsComments,
      dryRun: $dryRun, ifPreview: $ifPreview
    ) { ...Outcome }
  }
`);

export const removePermission = graphql(`
  mutation RemovePermission($path: String!, $entity: ID!, $dryRun: Boolean!, $ifPreview: String) {
    outcome: removePermission(path: $path, entity: $entity, dryRun: $dryRun, ifPreview: $ifPreview) { ...Outcome }
  }
`);

export const setRestriction = graphql(`
  mutation SetRestriction($path: String!, $user: ID!, $atMost: PermissionLevel!, $reason: String!, $dryRun: Boolean!, $ifPreview: String) {
    outcome: setRestriction(path: $path, user: $user, atMost: $atMost, reason: $reason, dryRun: $dryRun, ifPreview: $ifPreview) { ...Outcome }
  }
`);
