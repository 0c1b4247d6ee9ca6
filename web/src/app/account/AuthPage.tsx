import { Anchor, Box, Paper, Stack, Text, Title } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import type { ReactNode } from "react";
import { Link, useLocation } from "react-router";
import { Brand } from "../shell/Brand";

/** The frame of the pages that come before signing in. */
export function AuthPage({ title, text, children }: { title: string; text?: ReactNode; children?: ReactNode }): ReactNode {
  useDocumentTitle(`${title} – Sharetree`);
  return (
    <Box component="main" flex={1} p="md" display="flex" style={{ overflowY: "auto" }}>
      <Stack m="auto" w="100%" maw={400} align="center" gap="lg" pb="xl">
        <Brand />
        <Paper withBorder radius="lg" p="xl" w="100%">
          <Stack gap="md">
            <div>
              <Title order={1} size="h3" className="wraps">
                {title}
              </Title>
              {text && (
                <Text size="sm" c="dimmed" mt={4} className="wraps">
                  {text}
                </Text>
              )}
            </div>
            {children}
          </Stack>
        </Paper>
      </Stack>
    </Box>
  );
}

/** A link to another of these pages, which keeps where the user was going. */
export function AuthLink({ to, children }: { to: string; children: ReactNode }): ReactNode {
  const { search, hash } = useLocation();
  return (
    <Anchor component={Link} to={to + search + (search && hash)} size="sm" ta="center">
      {children}
    </Anchor>
  );
}

/** The secret of a set-up, invitation or reset link. It is in the fragment, which browsers send to no server. */
export function useLinkSecret(): string {
  return useLocation().hash.slice(1);
}

/** Where to go after signing in: always a path on this server. */
export function useDestination(): string {
  const { search, hash } = useLocation();
  const next = new URLSearchParams(search).get("next");
  return next && /^\/(?![/\\\s])/.test(next) ? next + hash : "/";
}
