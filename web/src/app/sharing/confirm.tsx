import type { OperationVariables, TypedDocumentNode } from "@apollo/client";
import { Alert, Text } from "@mantine/core";
import { IconAlertTriangle } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { mutate } from "../api/calls";
import { client } from "../api/client";
import { sessionQuery } from "../api/session";
import { openForm } from "../ui/dialogs";
import { rank } from "../ui/levels";
import { Changes } from "./lists";
import type { Outcome } from "./operations";

/** Tells the user what a change would cost them, if it takes away their own right to undo it. */
export function lockOutWarning(outcomes: Outcome[]): ReactNode {
  const me = client.readQuery({ query: sessionQuery })?.me?.id;
  const losses = outcomes
    .flatMap((outcome) => outcome.changes.nodes)
    .filter(({ entity, before, after }) => entity.id === me && rank(before) >= rank("ADMIN") && rank(after) < rank("ADMIN"));
  if (losses.length === 0) return undefined;
  return (
    <Alert color="red" icon={<IconAlertTriangle size={18} />} py="xs">
      {losses.some(({ after }) => after === "HIDDEN") ? "You will be locked out" : "You will no longer be an admin here"}, and cannot undo
      this yourself.
    </Alert>
  );
}

/** Shows who would gain and lose, and asks. With no change of access there is nothing to ask. */
export async function confirmChanges(title: string, submit: string, outcomes: Outcome[], text?: string): Promise<boolean> {
  if (!text && outcomes.every((outcome) => outcome.changes.totalCount === 0)) return true;
  const warning = lockOutWarning(outcomes);
  const body = (
    <>
      {warning}
      {text && <Text size="sm">{text}</Text>}
      <Changes outcomes={outcomes} />
    </>
  );
  return openForm({ title, submit, danger: !!warning, body });
}

/** A change of access that can be tried first. */
export type Change = (dryRun: boolean) => Promise<Outcome>;

export function changeOf<Variables extends OperationVariables & { dryRun: boolean }>(
  mutation: TypedDocumentNode<{ outcome: Outcome }, Variables>,
  variables: NoInfer<Omit<Variables, "dryRun">>,
): Change {
  return async (dryRun) => (await mutate(mutation, { ...variables, dryRun } as Variables)).outcome;
}

/**
 * Tries a change, and makes it. It asks first if the user would be locked out or, given a question,
 * whenever anyone's access would change. Resolves to undefined if the user backs out.
 */
export async function apply(change: Change, question?: { title: string; submit: string; text?: string }): Promise<Outcome | undefined> {
  const preview = await change(true);
  const asked = question ?? (lockOutWarning([preview]) ? { title: "This change affects you", submit: "Change it anyway" } : undefined);
  if (asked && !(await confirmChanges(asked.title, asked.submit, [preview], question?.text))) return undefined;
  return change(false);
}
