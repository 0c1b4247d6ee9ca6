import { ActionIcon, Button, Group, TextInput, Tooltip } from "@mantine/core";
import { useClipboard } from "@mantine/hooks";
import type { Icon } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { dayOf } from "./format";

type IconButtonProps = { label: string; icon: Icon; onClick: () => void; pressed?: boolean };

export function IconButton({ label, icon: Picture, onClick, pressed }: IconButtonProps): ReactNode {
  return (
    <Tooltip label={label} multiline maw={300} openDelay={300} events={{ hover: true, focus: true, touch: false }}>
      <ActionIcon
        variant={pressed ? "light" : "subtle"}
        color={pressed ? undefined : "gray"}
        size={34}
        aria-label={label}
        aria-pressed={pressed}
        onClick={onClick}
      >
        <Picture size={18} />
      </ActionIcon>
    </Tooltip>
  );
}

/** Text to copy. It can be selected too, since there is no clipboard API over plain HTTP. */
export function CopyField({ label, value }: { label: string; value: string }): ReactNode {
  const clipboard = useClipboard();
  return (
    <Group gap="xs" wrap="nowrap">
      <TextInput flex={1} readOnly aria-label={label} value={value} onFocus={(event) => event.currentTarget.select()} />
      {navigator.clipboard && (
        <Button variant="default" w={84} px={0} onClick={() => clipboard.copy(value)}>
          {clipboard.copied ? "Copied" : "Copy"}
        </Button>
      )}
    </Group>
  );
}

/** The form field "until": a day to read with endOfDay, or empty for never. */
export function ExpiryInput({ label, current }: { label: string; current?: string | null }): ReactNode {
  return (
    <TextInput
      type="date"
      name="until"
      label={label}
      description="Leave it empty for no end."
      min={dayOf(new Date())}
      max="9999-12-30"
      defaultValue={current ? dayOf(current) : ""}
    />
  );
}
