import { NumberInput, Radio, Stack } from "@mantine/core";
import { type ReactNode, useState } from "react";
import { apply } from "../access/confirm";
import { changeOf } from "../access/mutation";
import { type Cascade, confirmRemoval, type Removal } from "../access/removal";
import { reportWaysIn } from "../access/waysIn";
import { mutate } from "../api/calls";
import type { Me } from "../api/session";
import { graphql } from "../gql";
import { openForm } from "../ui/dialogs";
import { chosen, EntityField } from "../ui/EntityPicker";
import { formatSize } from "../ui/format";
import { type Entity, nameOf } from "../ui/Who";

// What can be done to a user and to a group alike.

const quotaMutation = graphql(`
  mutation SetQuota($entity: ID!, $limitBytes: Int64) { setQuota(entity: $entity, limitBytes: $limitBytes) { id } }
`);
const deleteUserMutation = graphql(`
  mutation DeleteUser($id: ID!, $successor: ID, $purge: Boolean, $revokeGranted: Boolean, $keep: [ID!], $dryRun: Boolean!, $ifPreview: String) {
    outcome: deleteUser(
      user: $id, successor: $successor, purge: $purge, revokeGranted: $revokeGranted, keep: $keep, dryRun: $dryRun, ifPreview: $ifPreview
    ) { ...Removal }
  }
`);
const deleteGroupMutation = graphql(`
  mutation DeleteGroup($id: ID!, $successor: ID, $purge: Boolean, $dryRun: Boolean!, $ifPreview: String) {
    outcome: deleteGroup(group: $id, successor: $successor, purge: $purge, dryRun: $dryRun, ifPreview: $ifPreview) { ...Outcome }
  }
`);

type Quota = NonNullable<Me["quota"]>;

export function describeQuota({ usedBytes, limitBytes }: Quota): string {
  return `${formatSize(usedBytes)}${limitBytes ? ` of ${formatSize(limitBytes)}` : ""} used`;
}

type ChoiceProps = { name: string; label: string; initial: string; options: [value: string, label: string, more?: ReactNode][] };

/** Radio buttons, any of which can bring up a further field. */
function Choice({ name, label, initial, options }: ChoiceProps): ReactNode {
  const [value, setValue] = useState(initial);
  return (
    <>
      <Radio.Group name={name} label={label} value={value} onChange={setValue}>
        <Stack gap="xs" mt="xs">
          {options.map(([option, text]) => (
            <Radio key={option} value={option} label={text} />
          ))}
        </Stack>
      </Radio.Group>
      {options.find(([option]) => option === value)?.[2]}
    </>
  );
}

const gigabyte = 1e9;

export function editQuota(entity: Entity, quota: Quota | null): Promise<boolean> {
  const size = (
    <NumberInput
      key="size"
      name="gigabytes"
      label="Gigabytes"
      min={0.001}
      required
      withAsterisk={false}
      hideControls
      defaultValue={(quota?.limitBytes ?? 10 * gigabyte) / gigabyte}
    />
  );
  const options: ChoiceProps["options"] = [
    ["default", "The server's default"],
    ["none", "No limit"],
    ["own", "A limit of its own", size],
  ];
  return openForm({
    title: `Quota of ${nameOf(entity)}`,
    submit: "Save",
    body: (
      <Choice
        name="kind"
        label="Space for files, old versions and the trash"
        initial={quota?.isDefault ? "default" : quota?.limitBytes ? "own" : "none"}
        options={options}
      />
    ),
    onSubmit: (field) => {
      const limitBytes = { none: 0, own: Math.round(Number(field("gigabytes")) * gigabyte) }[field("kind")] ?? null;
      return mutate(quotaMutation, { entity: entity.id, limitBytes });
    },
  });
}

export async function deleteEntity(entity: Entity, onDeleted?: () => void): Promise<void> {
  const options: ChoiceProps["options"] = [
    [
      "successor",
      "Give them to a successor",
      <EntityField key="successor" name="successor" label="Successor" placeholder="A person or a group" />,
    ],
    ["purge", "Destroy them"],
  ];
  let removal: Removal | undefined;
  await openForm({
    title: `Delete ${nameOf(entity)}`,
    submit: "Continue",
    body: <Choice name="estate" label="What becomes of the files?" initial="successor" options={options} />,
    onSubmit: async (field) => {
      const purge = field("estate") === "purge";
      const variables = { id: entity.id, purge, successor: purge ? null : chosen(field, "successor") };
      const words = {
        title: `Delete ${nameOf(entity)} forever?`,
        submit: "Delete forever",
        destroys: purge,
        text: `${purge ? "All of the files in the home are destroyed." : "The files become a folder in the successor's home."} This cannot be undone.`,
      };
      if (entity.__typename === "Group") {
        if (await apply(changeOf(deleteGroupMutation, variables), { ...words, danger: true })) onDeleted?.();
      } else {
        const change = (cascade: Cascade) => changeOf(deleteUserMutation, { ...variables, ...cascade });
        removal = (await confirmRemoval({ ...words, entity, options: {}, change }))?.removal;
        if (removal) onDeleted?.();
      }
    },
  });
  await reportWaysIn({ entity, place: "this server" }, removal?.waysIn);
}
