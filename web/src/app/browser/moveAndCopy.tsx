import { Checkbox } from "@mantine/core";
import { apply, applyWith } from "../access/confirm";
import { type Change, changeEach, changeOf, changesAccess, type Outcome, widens } from "../access/mutation";
import { ask, mutate } from "../api/calls";
import { codeOf, Refusal } from "../api/errors";
import { graphql } from "../gql";
import type { Item } from "../resources/item";
import { rank } from "../ui/levels";
import { tell } from "../ui/notify";
import { parentPath } from "../ui/paths";
import { offerUndo } from "../ui/undo";
import { pickFolder } from "./FolderPicker";
import { describe, withFreeName } from "./names";
import { trashMutation } from "./trash";

const moveMutation = graphql(`
  mutation Move($id: String!, $into: String!, $dryRun: Boolean!, $ifPreview: String) {
    outcome: moveResource(path: $id, into: $into, dryRun: $dryRun, ifPreview: $ifPreview) { ...Outcome }
  }
`);
const copyPreviewQuery = graphql(`
  query CopyPreview($id: String!, $into: String!, $name: String!) {
    narrow: copyPreview(path: $id, into: $into, name: $name, keepNarrowing: true) { ...Outcome }
    plain: copyPreview(path: $id, into: $into, name: $name, keepNarrowing: false) { ...Outcome }
  }
`);
const copyMutation = graphql(`
  mutation Copy($id: String!, $into: String!, $name: String!, $keepNarrowing: Boolean!, $ifPreview: String!) {
    copyResource(path: $id, into: $into, name: $name, keepNarrowing: $keepNarrowing, ifPreview: $ifPreview) { id }
  }
`);

/** A preview names only what the user administers, so for anything else an empty one proves nothing. */
const isBlind = (items: Item[]) => items.some((item) => rank(item.level) < rank("ADMIN"));

/** Moves items, after showing who would gain or lose access by it. */
export function moveItems(items: Item[]): Promise<void> {
  const moved = new Map<Item, Outcome>();
  const move = (item: Item, into: string) => changeOf(moveMutation, { id: item.id, into });
  return pickFolder("Move", items, async ({ path, label }) => {
    const blind = isBlind(items);
    const done = await apply(
      changeEach(items, (item) => move(item, path), moved),
      {
        title: blind ? "This move may change who has access" : "This move changes who has access",
        submit: "Move",
        text: blind ? `Whoever can see “${label}” will see what you move there. Only its admins can be shown who gains.` : undefined,
        when: (preview) => blind || changesAccess(preview),
      },
    );
    if (!done) return false;
    const message = `Moved ${describe(items)} to “${label}”.`;
    const back = changeEach(items, (item) => move(item, parentPath(item.path)), new Map());
    if (blind || [...moved.values()].some(widens)) offerUndo(message, () => apply(back));
    else tell(message);
    return true;
  });
}

/** `narrowed` is whether keeping what narrows the item makes any difference. */
type CopyPreview = Outcome & { name: string; narrowed: boolean };

function copy({ id, name: wanted }: Item, into: string, keepNarrowing: boolean): Change<CopyPreview, { id: string; widened: boolean }> {
  return {
    preview: () =>
      withFreeName(wanted, async (name) => {
        const { narrow, plain } = await ask(copyPreviewQuery, { id, into, name });
        return { ...(keepNarrowing ? narrow : plain), name, narrowed: narrow.previewId !== plain.previewId };
      }),
    commit: async (preview) => {
      try {
        const { copyResource } = await mutate(copyMutation, { id, into, name: preview.name, keepNarrowing, ifPreview: preview.previewId });
        return { id: copyResource.id, widened: widens(preview) };
      } catch (error) {
        // The name was free in the preview, so that is out of date.
        throw codeOf(error) === "NAME_TAKEN" ? new Refusal("PRECONDITION_FAILED", "the name is taken") : error;
      }
    },
  };
}

/** Copies items, after showing who would see more in the copy than in the original. */
export function copyItems(items: Item[]): Promise<void> {
  const copies = new Map<Item, { id: string; widened: boolean }>();
  return pickFolder("Copy", items, async ({ path, label }) => {
    const blind = isBlind(items);
    const narrowed = ({ parts }: { parts: { preview: CopyPreview }[] }) => parts.some(({ preview }) => preview.narrowed);
    const done = await applyWith(
      { keepNarrowing: true },
      ({ keepNarrowing }) => changeEach(items, (item) => copy(item, path, keepNarrowing), copies),
      {
        title: "Who will see the copy",
        submit: "Copy",
        text: blind
          ? `Whoever can see “${label}” will see all of the copy. Only an admin of the original can be shown who gains.`
          : undefined,
        when: (preview) => blind || widens(preview) || narrowed(preview),
        body: ({ options: { keepNarrowing }, choose, preview }) =>
          (narrowed(preview) || !keepNarrowing) && (
            <Checkbox
              label="Keep hidden what is hidden"
              description="The copy gets the original's Hidden entries and restrictions, and stops inheriting where that does."
              checked={keepNarrowing}
              onChange={() => choose({ keepNarrowing: !keepNarrowing })}
            />
          ),
      },
    );
    if (!done) return false;
    const message = `Copied ${describe(items)} to “${label}”.`;
    const undo = async () => {
      for (const { id } of copies.values()) await mutate(trashMutation, { id });
    };
    if (blind || [...copies.values()].some(({ widened }) => widened)) offerUndo(message, undo);
    else tell(message);
    return true;
  });
}
