import { Box, Burger, Button, Group, Stack, Text, Title } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import type { ReactNode } from "react";
import { useSession } from "../api/session";
import { useSignInUrl } from "../ui/states";
import { Brand } from "./Brand";
import { type Crumb, LocationBar } from "./LocationBar";
import { drawer, useIsVisitor } from "./Shell";
import { UserMenu } from "./UserMenu";

/** The top bar and the main panel. The last crumb is the page's title. */
export function Page({ crumbs, children }: { crumbs: Crumb[]; children: ReactNode }): ReactNode {
  const { me } = useSession();
  const visitor = useIsVisitor();
  const signIn = useSignInUrl();
  useDocumentTitle([crumbs.at(-1)?.label, "Sharetree"].filter(Boolean).join(" – "));
  return (
    <div className="page">
      <Group component="header" h={64} flex="none" gap="sm" wrap="nowrap">
        {visitor ? <Brand compact /> : <Burger hiddenFrom="sm" size="sm" aria-label="Open the menu" onClick={() => drawer.set(true)} />}
        <LocationBar crumbs={crumbs} searchable={!visitor} />
        {me ? (
          <UserMenu me={me} />
        ) : (
          <Button component="a" href={signIn} variant="default" flex="none">
            Sign in
          </Button>
        )}
      </Group>
      <main className="sheet">{children}</main>
    </div>
  );
}

/** A scrolling column of settings. */
export function Settings({ children }: { children: ReactNode }): ReactNode {
  return (
    <Box flex={1} miw={0} p="lg" style={{ overflowY: "auto" }}>
      <Stack maw={720} mx="auto" gap={36} py="sm">
        {children}
      </Stack>
    </Box>
  );
}

export function Section({
  title,
  text,
  action,
  children,
}: {
  title: string;
  text?: string;
  action?: ReactNode;
  children?: ReactNode;
}): ReactNode {
  return (
    <Stack component="section" aria-label={title} gap="sm">
      <Group justify="space-between" wrap="nowrap" align="flex-start">
        <div>
          <Title order={2} size="h4" className="wraps">
            {title}
          </Title>
          <Text size="sm" c="dimmed">
            {text}
          </Text>
        </div>
        <Box flex="none">{action}</Box>
      </Group>
      {children}
    </Stack>
  );
}
