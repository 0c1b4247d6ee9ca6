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

/** A change of access that is tried first. `commit` is PRECONDITION_FAILED unless it would still do what that preview showed. */
export type Change<Preview extends Effects = Outcome, Result = Preview> = {
  preview: () => Promise<Preview>;
  commit: (preview: Preview) => Promise<Result>;
};

export function changeOf<Payload extends Outcome, Variables extends OperationVariables & { dryRun: boolean; ifPreview?: string | null }>(
  mutation: TypedDocumentNode<{ outcome: Payload }, Variables>,
  variables: NoInfer<Omit<Variables, "dryRun" | "ifPreview">>,
): Change<Payload> {
  const run = async (dryRun: boolean, ifPreview?: string) =>
    (await mutate(mutation, { ...variables, dryRun, ifPreview } as Variables)).outcome;
  return {
    preview: () => run(true),
    commit: ({ previewId }) => {
      withdrawUndo();
      return run(false, previewId);
    },
  };
}

export type Batch<Item, Preview> = Effects & { parts: { item: Item; preview: Preview }[] };

/** One change for each item, shown as one. Each result goes into `done`, so that after a failure only the rest are tried again. */
export function changeEach<Item, Preview extends Effects, Result>(
  items: Item[],
  changeFor: (item: Item) => Change<Preview, Result>,
  done: Map<Item, Result>,
): Change<Batch<Item, Preview>, true> {
  return {
    preview: async () => {
      const parts = [];
      for (const item of items) if (!done.has(item)) parts.push({ item, preview: await changeFor(item).preview() });
      const previews = parts.map((part) => part.preview);
      return {
        parts,
        changes: { __typename: "AccessChangeConnection", ...joined(previews.map((preview) => preview.changes)) },
        linkChanges: { __typename: "LinkChangeConnection", ...joined(previews.map((preview) => preview.linkChanges)) },
      };
    },
    commit: async ({ parts }) => {
      for (const { item, preview } of parts) if (!done.has(item)) done.set(item, await changeFor(item).commit(preview));
      return true;
    },
  };
}

type List<Node> = { nodes: Node[]; totalCount: number };

function joined<Node>(lists: List<Node>[]): List<Node> {
  return { nodes: lists.flatMap((list) => list.nodes), totalCount: lists.reduce((sum, list) => sum + list.totalCount, 0) };
}

export type Step = Pick<Outcome["changes"]["nodes"][number], "before" | "after" | "showsComments">;

/** Where the level stays the same, it is the comments that come or go. */
export function isGain({ before, after, showsComments }: Step): boolean {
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
