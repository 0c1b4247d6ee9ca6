import type { OperationVariables, TypedDocumentNode } from "@apollo/client";
import { mutate } from "../api/calls";
import { graphql } from "../gql";
import type { OutcomeFragment } from "../gql/graphql";
import { rank } from "../ui/levels";
import { withdrawUndo } from "../ui/undo";

graphql(`
  fragment Outcome on AccessPayload {
    previewId
    changes(first: 1000) { totalCount nodes { entity { ...Who } path filesOnly before after showsComments } }
    linkChanges(first: 1000) { totalCount nodes { link { ...LinkName } path before after showsComments } }
  }
`);

export type Outcome = OutcomeFragment;

/** Whose access changes, and which links start or stop reaching what. */
export type Effects = Pick<Outcome, "changes" | "linkChanges">;

/** A mutation of access that is previewed first. `commit` is PRECONDITION_FAILED unless it would still do what that preview showed. */
export type AccessMutation<Preview extends Effects = Outcome, Result = Preview> = {
  preview: () => Promise<Preview>;
  commit: (preview: Preview) => Promise<Result>;
};

export function accessMutation<
  Payload extends Outcome,
  Variables extends OperationVariables & { dryRun: boolean; ifPreview?: string | null },
>(
  mutation: TypedDocumentNode<{ outcome: Payload }, Variables>,
  variables: NoInfer<Omit<Variables, "dryRun" | "ifPreview">>,
): AccessMutation<Payload> {
  const run = async (dryRun: boolean, ifPreview?: string) => {
    const { outcome } = await mutate(mutation, { ...variables, dryRun, ifPreview } as Variables);
    return outcome;
  };
  return {
    preview: () => run(true),
    commit: ({ previewId }) => {
      withdrawUndo();
      return run(false, previewId);
    },
  };
}

export type Batch<Item, Preview> = Effects & { parts: { item: Item; preview: Preview }[] };

/** One mutation for each item, previewed as one. Each result goes into `done`, so that after a failure only the rest are tried again. */
export function mutationForEach<Item, Preview extends Effects, Result>(
  items: Item[],
  mutationFor: (item: Item) => AccessMutation<Preview, Result>,
  done: Map<Item, Result>,
): AccessMutation<Batch<Item, Preview>, true> {
  return {
    preview: async () => {
      const parts = [];
      for (const item of items) {
        if (done.has(item)) continue;
        const preview = await mutationFor(item).preview();
        parts.push({ item, preview });
      }
      const previews = parts.map((part) => part.preview);
      return {
        parts,
        changes: { __typename: "AccessChangeConnection", ...joined(previews.map((preview) => preview.changes)) },
        linkChanges: { __typename: "LinkChangeConnection", ...joined(previews.map((preview) => preview.linkChanges)) },
      };
    },
    commit: async ({ parts }) => {
      for (const { item, preview } of parts) {
        if (done.has(item)) continue;
        const result = await mutationFor(item).commit(preview);
        done.set(item, result);
      }
      return true;
    },
  };
}

type List<Node> = { nodes: Node[]; totalCount: number };

function joined<Node>(lists: List<Node>[]): List<Node> {
  return { nodes: lists.flatMap((list) => list.nodes), totalCount: lists.reduce((sum, list) => sum + list.totalCount, 0) };
}

export type LevelChange = Pick<Outcome["changes"]["nodes"][number], "before" | "after" | "showsComments">;

/** Where the level stays the same, it is the comments that come or go. */
export function isGain({ before, after, showsComments }: LevelChange): boolean {
  return before === after ? showsComments : rank(after) > rank(before);
}

/** How many effects the server counted beyond those that it sent. */
export function unlisted({ changes, linkChanges }: Effects): number {
  return changes.totalCount - changes.nodes.length + linkChanges.totalCount - linkChanges.nodes.length;
}

export function changesAccess({ changes, linkChanges }: Effects): boolean {
  return changes.totalCount + linkChanges.totalCount > 0;
}

/** Whether anyone gains, or may: what is not listed could be a gain. */
export function widens(effects: Effects): boolean {
  return effects.changes.nodes.some(isGain) || effects.linkChanges.nodes.some(isGain) || unlisted(effects) > 0;
}

/** Whether it changes anything for someone other than this entity. */
export function affectsOthers(effects: Effects, entityId: string): boolean {
  return effects.changes.nodes.some(({ entity }) => entity.id !== entityId) || effects.linkChanges.totalCount + unlisted(effects) > 0;
}
