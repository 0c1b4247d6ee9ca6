import { Box, Drawer } from "@mantine/core";
import type { ReactNode } from "react";
import { Outlet } from "react-router";
import { linkToken } from "../api/credentials";
import { useSession } from "../api/session";
import { createStore } from "../ui/store";
import { useLiveSidebar } from "./navigation";
import { Sidebar } from "./Sidebar";

/** Whether the sidebar is out, on a screen too narrow to keep it beside the page. */
export const drawer = createStore(false);

/** A visitor sees one shared thing, with no sidebar and no search. */
export function useIsVisitor(): boolean {
  return !useSession().me || linkToken !== undefined;
}

export function Shell(): ReactNode {
  return (
    <>
      {!useIsVisitor() && <Navigation />}
      <Outlet />
    </>
  );
}

function Navigation(): ReactNode {
  useLiveSidebar();
  const close = () => drawer.set(false);
  return (
    <>
      <Box visibleFrom="sm">
        <Sidebar onNavigate={close} />
      </Box>
      <Drawer.Root opened={drawer.use()} onClose={close} size={252}>
        <Drawer.Overlay />
        <Drawer.Content aria-label="Menu">
          <Sidebar onNavigate={close} />
        </Drawer.Content>
      </Drawer.Root>
    </>
  );
}
