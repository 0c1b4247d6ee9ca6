import { type HotkeyItem, useHotkeys } from "@mantine/hooks";
import type { Action } from "./actions";

/** Runs an action by its key, unless a dialog or a menu has the keyboard. */
export function useActionKeys(actions: Action[]): void {
  const overlays = "[role=dialog], [role=menu]";
  // The Escape that closed a dialog arrives here after the dialog has left the page.
  const free = ({ target, repeat }: KeyboardEvent) =>
    !repeat && !document.querySelector(overlays) && !(target as Element).closest(overlays);
  useHotkeys(actions.flatMap(({ key, run }): HotkeyItem[] => (key ? [[key, (event) => free(event) && run()]] : [])));
}
