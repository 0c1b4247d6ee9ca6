import { useQuery } from "@apollo/client/react";
import { Button, Text, UnstyledButton } from "@mantine/core";
import { IconChevronRight, IconPlus, IconUsers } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { Link, useNavigate } from "react-router";
import { mutate } from "../api/calls";
import { useSession } from "../api/session";
import { usePages } from "../api/usePages";
import { NameAndHandle } from "../entities/NameAndHandle";
import { graphql } from "../gql";
import { useNavigationItems } from "../shell/navigation";
import { Page } from "../shell/Page";
import { openForm } from "../ui/dialogs";
import { roleWords } from "../ui/levels";
import { Section, Settings } from "../ui/Settings";
import { Notice, ShowMore } from "../ui/states";
import { type Entity, Who } from "../ui/Who";

const createMutation = graphql(`
  mutation CreateGroup($handle: String!, $name: String!) { createGroup(handle: $handle, name: $name) { handle } }
`);

const allGroupsQuery = graphql(`
  query AllGroups($first: Int, $after: String) {
    groups(first: $first, after: $after) { nodes { ...Who } pageInfo { hasNextPage endCursor } }
  }
`);

export function GroupsPage(): ReactNode {
  const navigate = useNavigate();
  const groups = useNavigationItems().flatMap((navigationItem) => (navigationItem.kind === "GROUP_FILES" && navigationItem.group) || []);
  const siteAdmin = useSession().me?.siteAdmin;
  const create = () =>
    openForm({
      title: "New group",
      submit: "Create group",
      body: <NameAndHandle hint="It names the group's folder, and cannot be changed." />,
      onSubmit: async (field) => {
        const { createGroup } = await mutate(createMutation, { handle: field("handle"), name: field("name") });
        navigate(`/groups/${createGroup.handle}`);
      },
    });
  return (
    <Page crumbs={[{ label: "Groups" }]}>
      <Settings>
        <Section
          title="Your groups"
          text="A group has files of its own, and you can share with all its members at once."
          action={
            <Button leftSection={<IconPlus size={16} />} onClick={create}>
              New group
            </Button>
          }
        >
          {groups.length === 0 && <Notice icon={IconUsers} title="You are in no group yet" />}
          <div>
            {groups.map((group) => (
              <GroupLink key={group.id} group={group} note={group.role ? roleWords[group.role].label : ""} />
            ))}
          </div>
        </Section>
        {siteAdmin && <AllGroups />}
      </Settings>
    </Page>
  );
}

function AllGroups(): ReactNode {
  const query = useQuery(allGroupsQuery);
  const more = usePages(query, query.data?.groups, 0);
  return (
    <Section title="All groups" text="You can see these because you are a site admin.">
      <div>
        {query.data?.groups.nodes.map((group) => (
          <GroupLink key={group.id} group={group} />
        ))}
      </div>
      <ShowMore more={more} />
    </Section>
  );
}

function GroupLink({ group, note }: { group: Entity; note?: string }): ReactNode {
  return (
    <UnstyledButton
      component={Link}
      to={`/groups/${group.handle}`}
      display="block"
      py={4}
      style={{ borderBottom: "1px solid var(--line)" }}
    >
      <Who entity={group}>
        <Text size="sm" c="dimmed" pr="xs">
          {note}
        </Text>
        <IconChevronRight size={16} />
      </Who>
    </UnstyledButton>
  );
}
