import { graphql } from "../gql";
import type { EntryFragment, OutcomeFragment, SharedFragment } from "../gql/graphql";

graphql(`
  fragment Entry on Permission {
    path permission inherited filesOnly expiresAt builtIn inTrash
    entity { ...Who }
    grantedBy { ...Who }
    overrides { path permission builtIn entity { id } }
  }
`);

graphql(`
  fragment Outcome on AccessPayload {
    changes(first: 1000) { totalCount nodes { entity { ...Who } path filesOnly before after } }
    removed { totalCount nodes { ...Entry } }
    remaining { totalCount nodes { ...Entry } }
    granted { totalCount nodes { ...Entry } }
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
export type Outcome = OutcomeFragment;
/** The resource that the sharing dialog is about. */
export type Shared = SharedFragment;

export const setPermission = graphql(`
  mutation SetPermission(
    $path: String!, $entity: ID!, $permission: PermissionLevel!, $expiresAt: DateTime, $filesOnly: Boolean,
    $recursive: Boolean, $revokeGranted: Boolean, $dryRun: Boolean!
  ) {
    outcome: setPermission(
      path: $path, entity: $entity, permission: $permission, expiresAt: $expiresAt, filesOnly: $filesOnly,
      recursive: $recursive, revokeGranted: $revokeGranted, dryRun: $dryRun
    ) { ...Outcome }
  }
`);

export const removePermission = graphql(`
  mutation RemovePermission($path: String!, $entity: ID!, $recursive: Boolean, $dryRun: Boolean!) {
    outcome: removePermission(path: $path, entity: $entity, recursive: $recursive, dryRun: $dryRun) { ...Outcome }
  }
`);

export const setRestriction = graphql(`
  mutation SetRestriction($path: String!, $user: ID!, $atMost: PermissionLevel!, $reason: String!, $dryRun: Boolean!) {
    outcome: setRestriction(path: $path, user: $user, atMost: $atMost, reason: $reason, dryRun: $dryRun) { ...Outcome }
  }
`);

export const transferOwnership = graphql(`
  mutation TransferOwnership($path: String!, $to: ID!, $dryRun: Boolean!) {
    outcome: transferOwnership(path: $path, to: $to, dryRun: $dryRun) { ...Outcome }
  }
`);
