import { Button, Group, Text } from "@mantine/core";
import { notifications } from "@mantine/notifications";
import { runAndRefresh } from "./notify";

let lastOffer = "";

/** Hides the Undo button, which would also take back whatever is done next. */
export function withdrawUndo(): void {
  notifications.hide(lastOffer);
}

/** Says what was done, with a button that takes it back. */
export function offerUndo(message: string, undo: () => Promise<unknown>): void {
  const take = () => {
    notifications.hide(id);
    void runAndRefresh("Could not undo that", undo);
  };
  withdrawUndo();
  const id = notifications.show({
    autoClose: 10_000,
    role: "status",
    message: (
      <Group justify="space-between" wrap="nowrap">
        <Text inherit className="wraps">
          {message}
        </Text>
        <Button size="compact-sm" variant="light" flex="none" onClick={take}>
          Undo
        </Button>
      </Group>
    ),
  });
  lastOffer = id;
}
