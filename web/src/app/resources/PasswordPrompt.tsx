import { Box, Button, PasswordInput } from "@mantine/core";
import { IconLock } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { mutate } from "../api/calls";
import { applyUnlock, refresh } from "../api/client";
import { graphql } from "../gql";
import { openForm } from "../ui/dialogs";
import { Form } from "../ui/Form";
import { Notice } from "../ui/states";

export const unlockMutation = graphql(`
  mutation Unlock($path: String!, $password: String!) { unlockResource(path: $path, password: $password) { token expiresAt } }
`);

export const setPasswordMutation = graphql(`
  mutation SetPassword($path: String!, $password: String) { setResourcePassword(path: $path, password: $password) { id } }
`);

type Props = { title: string; unlock: (password: string) => Promise<{ token: string; expiresAt: string }>; children?: ReactNode };

export function PasswordPrompt({ title, unlock, children }: Props): ReactNode {
  return (
    <Notice icon={IconLock} title={title} text="Enter the password that you were given.">
      <Box w="100%" maw={300}>
        <Form submit="Unlock" wide onSubmit={async (field) => applyUnlock(await unlock(field("password")))}>
          <PasswordInput name="password" aria-label="Password" placeholder="Password" required autoComplete="off" autoFocus />
        </Form>
      </Box>
      {children}
    </Notice>
  );
}

export function ResourcePassword({ path, name, removable }: { path: string; name?: string; removable?: boolean }): ReactNode {
  const remove = () =>
    openForm({
      title: "Remove the password?",
      body: "As an owner you can do this without knowing it. Everyone who has access can then open it.",
      submit: "Remove password",
      danger: true,
      onSubmit: () => mutate(setPasswordMutation, { path, password: null }).then(() => refresh({ everything: true })),
    });
  return (
    <PasswordPrompt
      title={name ? `“${name}” has a password` : "This has a password"}
      unlock={async (password) => (await mutate(unlockMutation, { path, password })).unlockResource}
    >
      {removable && (
        <Button variant="subtle" size="xs" onClick={remove}>
          Forgot it? Remove the password
        </Button>
      )}
    </PasswordPrompt>
  );
}
