import { Badge, Text } from "@mantine/core";
import { IconArrowRight } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { accessWords, levelWords, rank } from "../ui/levels";
import { shortPath } from "../ui/paths";
import { Who } from "../ui/Who";
import type { Entry, Outcome } from "./operations";
import "./sharing.css";

function Boxed({ label, hidden, children }: { label: string; hidden: number; children: ReactNode }): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <ul className="plain-list boxed-list" aria-label={label} tabIndex={0}>
      {children}
      {hidden > 0 && (
        <Text component="li" size="xs" c="dimmed" py={6}>
          and {hidden.toLocaleString()} more
        </Text>
      )}
    </ul>
  );
}

export function placeOf(entry: Entry): string {
  return shortPath(entry.path) + (entry.inTrash ? " (in the trash)" : "");
}

type EntriesProps = { label: string; entries: Entry[]; total: number; control?: (entry: Entry) => ReactNode };

/** Entries from anywhere in the tree, each with its place. */
export function Entries({ label, entries, total, control }: EntriesProps): ReactNode {
  return (
    <Boxed label={label} hidden={total - entries.length}>
      {entries.map((entry) => (
        <li key={`${entry.path} ${entry.entity.id} ${entry.inTrash}`}>
          <Who entity={entry.entity} note={`${levelWords[entry.permission].label} on ${placeOf(entry)}`}>
            {control?.(entry)}
          </Who>
        </li>
      ))}
    </Boxed>
  );
}

const changesShown = 50;

/** Who gains and who loses. */
export function Changes({ outcomes }: { outcomes: Outcome[] }): ReactNode {
  const all = outcomes.flatMap((outcome) => outcome.changes.nodes);
  const unlisted = outcomes.reduce((sum, outcome) => sum + outcome.changes.totalCount, 0) - all.length;
  const sides = [
    { label: "Gains access", color: "brand", changes: all.filter((change) => rank(change.after) > rank(change.before)) },
    { label: "Loses access", color: "red", changes: all.filter((change) => rank(change.after) < rank(change.before)) },
  ];
  return (
    <>
      {sides
        .filter((side) => side.changes.length > 0)
        .map(({ label, color, changes }) => (
          <div key={label}>
            <Text size="sm" fw={600} mb={4}>
              {label}
            </Text>
            <Boxed label={label} hidden={changes.length - changesShown}>
              {changes.slice(0, changesShown).map(({ entity, path, filesOnly, before, after }) => (
                <li key={`${entity.id} ${path} ${filesOnly}`}>
                  <Who entity={entity} note={(filesOnly ? "Files in " : "") + shortPath(path)}>
                    <div className="level-change">
                      <Text size="xs" c="dimmed">
                        {accessWords(before)} <IconArrowRight size={12} role="img" aria-label="becomes" />
                      </Text>
                      <Badge variant="light" color={color} tt="none" fw={600}>
                        {accessWords(after)}
                      </Badge>
                    </div>
                  </Who>
                </li>
              ))}
            </Boxed>
          </div>
        ))}
      {unlisted > 0 && (
        <Text size="sm" c="dimmed">
          {unlisted.toLocaleString()} more changes are not listed.
        </Text>
      )}
    </>
  );
}
