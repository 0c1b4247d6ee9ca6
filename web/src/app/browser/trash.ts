import { mutate } from "../api/calls";
import { graphql } from "../gql";
import type { Item } from "../resources/item";
import { openForm } from "../ui/dialogs";
import { count } from "../ui/format";
import { notify, runAndRefresh } from "../ui/notify";
import { offerUndo } from "../ui/undo";
import { describeItems, withFreeName } from "./names";

export const trashMutation = graphql(`
  mutation Trash($id: String!) { deleteResource(path: $id) { id } }
`);
const restoreMutation = graphql(`
  mutation Restore($id: ID!, $name: String) { restoreResource(id: $id, name: $name) { id name } }
`);
const purgeMutation = graphql(`
  mutation Purge($id: ID!) { purgeResource(id: $id) { id } }
`);
export function restore(items: Item[]): Promise<void> {
  return runAndRefresh("Could not restore", async () => {
    const renamed: string[] = [];
    // Folders go back before what was in them.
    for (const item of items.toSorted((a, b) => a.path.length - b.path.length)) {
      const { restoreResource } = await withFreeName(item.name, (name) => mutate(restoreMutation, { id: item.id, name }));
      if (restoreResource.name !== item.name) renamed.push(`“${item.name}” was taken, so it is back as “${restoreResource.name}”.`);
    }
    const others = renamed.length > 1 ? [`${count(renamed.length - 1, "other")} got a number too.`] : [];
    notify([`Restored ${describeItems(items)}.`, ...renamed.slice(0, 1), ...others].join(" "));
  });
}

/** Acts on what is deepest first, since a folder takes its contents with it. */
function deepestFirst(items: Item[]): Item[] {
  return items.toSorted((a, b) => b.path.length - a.path.length);
}

export async function trash(items: Item[]): Promise<void> {
  const trashed: Item[] = [];
  await runAndRefresh("Could not move it to the trash", async () => {
    for (const item of deepestFirst(items)) {
      await mutate(trashMutation, { id: item.id });
      trashed.push(item);
    }
  });
  if (trashed.length > 0) offerUndo(`Moved ${describeItems(trashed)} to the trash.`, () => restore(trashed));
}

export function purge(items: Item[]): Promise<boolean> {
  const left = deepestFirst(items);
  return openForm({
    title: `Delete ${describeItems(items)} forever?`,
    body: "Every version and comment goes too. This cannot be undone.",
    submit: "Delete forever",
    danger: true,
    onSubmit: async () => {
      // After a failure, the next try starts where this one stopped.
      while (left[0]) {
        await mutate(purgeMutation, { id: left[0].id });
        left.shift();
      }
    },
  });
}
