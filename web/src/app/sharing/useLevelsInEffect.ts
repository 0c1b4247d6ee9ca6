import { skipToken, useQuery } from "@apollo/client/react";
import { useState } from "react";
import type { PermissionLevel } from "../api/types";
import { graphql } from "../gql";
import type { Entry, Shared } from "./operations";

const levelsQuery = graphql(`
  query LevelsInEffect($checks: [AccessCheckInput!]!) { checkAccess(checks: $checks) }
`);

const maxChecks = 1000;

type Levels = Record<string, PermissionLevel | undefined>;

/** By user id, the real level of those for whom a group or a restriction makes it differ from their entry. */
export function useLevelsInEffect(resource: Shared, entries: Entry[], refreshing: boolean): Levels {
  const people = entries.filter(({ entity }) => entity.__typename === "User" && entity.handle).slice(0, maxChecks);
  const checks = people.map(({ entity }) => ({ path: resource.id, entity: entity.id }));
  const { data, loading } = useQuery(
    levelsQuery,
    resource.capabilities.canManageAccess && checks.length > 0 ? { variables: { checks } } : skipToken,
  );
  const differing: Levels = {};
  people.forEach(({ entity, permission }, index) => {
    if (data?.checkAccess[index] !== permission) differing[entity.id] = data?.checkAccess[index];
  });
  // The two answers arrive apart, and an old one beside a new one would show a difference that is not there.
  const [settled, setSettled] = useState<Levels>({});
  if (!loading && !refreshing && JSON.stringify(differing) !== JSON.stringify(settled)) setSettled(differing);
  return settled;
}
