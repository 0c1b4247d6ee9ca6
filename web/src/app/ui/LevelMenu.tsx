import { Button, Menu, Text } from "@mantine/core";
import { IconCheck, IconChevronDown } from "@tabler/icons-react";
import type { ReactNode } from "react";
import type { PermissionLevel } from "../api/types";
import { type LevelWords, levelWords } from "./levels";

type Props = {
  /** What the level is of, for screen readers. */
  label: string;
  value: PermissionLevel;
  choices: PermissionLevel[];
  onChange: (level: PermissionLevel) => void;
  words?: LevelWords;
  /** Words to show in place of the level, which is then not ticked. */
  shown?: string;
  outlined?: boolean;
  /** More items, after the levels. */
  children?: ReactNode;
};

export function LevelMenu({ label, value, choices, onChange, words = levelWords, shown, outlined, children }: Props): ReactNode {
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button
          variant={outlined ? "default" : "subtle"}
          color={value === "HIDDEN" ? "red" : "gray"}
          c={value === "HIDDEN" ? "var(--mantine-color-error)" : undefined}
          size={outlined ? "sm" : "compact-sm"}
          className="level-button"
          rightSection={<IconChevronDown size={14} />}
          aria-label={`${label}: ${shown ?? words[value].label}`}
        >
          {shown ?? words[value].label}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {choices.map((level) => (
          <Menu.Item
            key={level}
            color={level === "HIDDEN" ? "red" : undefined}
            leftSection={<IconCheck size={16} opacity={level === value && !shown ? 1 : 0} />}
            onClick={() => onChange(level)}
          >
            {words[level].label}
            <Text size="xs" c="dimmed">
              {words[level].hint}
            </Text>
          </Menu.Item>
        ))}
        {children}
      </Menu.Dropdown>
    </Menu>
  );
}
