import { Button, Group, Text } from "@mantine/core";
import { Children, type ReactNode, useState } from "react";

const atFirst = 50;

type Props = {
  label: string;
  /** Shows the label above the list, not only to screen readers. */
  titled?: boolean;
  rows: ReactNode[];
  /** The length of the whole list, where the rows are only its start. */
  total?: number;
  height?: number | string;
};

/** A list that scrolls in a frame, and says how much of it is not shown. */
export function BoxedList({ label, titled, rows, total = rows.length, height }: Props): ReactNode {
  const [whole, setWhole] = useState(false);
  const shown = whole ? rows : rows.slice(0, atFirst);
  return (
    <div>
      {titled && (
        <Text size="sm" fw={600} mb={4}>
          {label}{" "}
          <Text span inherit fw={400} c="dimmed">
            {total > 3 && `(${total.toLocaleString()})`}
          </Text>
        </Text>
      )}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <ul className="plain-list boxed-list" aria-label={label} tabIndex={0} style={{ maxHeight: height }}>
        {Children.map(shown, (row) => (
          <li>{row}</li>
        ))}
      </ul>
      {total > shown.length && (
        <Group gap="xs" mt={4}>
          <Text size="xs" c="dimmed">
            and {(total - shown.length).toLocaleString()} more
          </Text>
          {rows.length > shown.length && (
            <Button variant="subtle" size="compact-xs" onClick={() => setWhole(true)}>
              Show more
            </Button>
          )}
        </Group>
      )}
    </div>
  );
}
