import { notifications } from "@mantine/notifications";
import { refresh } from "../api/client";
import { messageOf } from "../api/errors";

let lastMessageId = "";

/** Shows a passing message, in place of the one before. */
export function notify(message: string): void {
  notifications.hide(lastMessageId);
  lastMessageId = notifications.show({ message, role: "status" });
}

/** Does something for the user, tells them if it fails, and brings the screen up to date either way. */
export async function runAndRefresh(failure: string, work: () => Promise<unknown>): Promise<void> {
  try {
    await work();
  } catch (error) {
    notifications.show({ title: failure, message: messageOf(error), color: "red", autoClose: 10_000 });
  }
  await refresh();
}
