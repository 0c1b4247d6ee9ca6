import { codeOf } from "../api/errors";
import type { Item } from "../resources/item";
import { count } from "../ui/format";
import { numbered } from "../ui/paths";

export function describeItems(items: Item[]): string {
  return items.length === 1 ? `“${items[0]?.name}”` : count(items.length, "item");
}

/** Tries a name, and then numbered ones like it, until one is free. */
export async function withFreeName<T>(name: string, work: (name: string) => Promise<T>): Promise<T> {
  for (let n = 1; ; n++) {
    try {
      return await work(numbered(name, n));
    } catch (error) {
      if (codeOf(error) !== "NAME_TAKEN" || n === 100) throw error;
    }
  }
}
