import { useQuery } from "@apollo/client/react";
import { useEffect } from "react";
import { refresh } from "../api/client";
import { follow } from "../api/follow";
import { graphql } from "../gql";
import type { NavigationQuery } from "../gql/graphql";
import { appUrl } from "../ui/paths";

const navigationQuery = graphql(`
  query Navigation {
    navigation { kind label path group { ...Who role } }
  }
`);

const navigationChanged = graphql(`
  subscription NavigationChanged {
    navigationChanged { changed { kind } }
  }
`);

export type Section = NavigationQuery["navigation"][number];

export function useSections(): Section[] {
  return useQuery(navigationQuery, { fetchPolicy: "cache-first" }).data?.navigation ?? [];
}

export function useLiveSidebar(): void {
  useEffect(() => {
    const subscription = follow(navigationChanged, {}).subscribe(() => void refresh());
    return () => subscription.unsubscribe();
  }, []);
}

export function sectionUrl(section: Section): string {
  if (section.path) return appUrl(section.path);
  return section.group ? `/shared/${section.group.handle}` : "/shared";
}
