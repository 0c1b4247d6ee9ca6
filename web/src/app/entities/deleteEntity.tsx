import { apply } from "../access/confirm";
import { changeOf } from "../access/mutation";
import { type Cascade, confirmRemoval, type Removal } from "../access/removal";
import { reportWaysIn } from "../access/waysIn";
import { graphql } from "../gql";
import { openForm } from "../ui/dialogs";
import { chosen, EntityField } from "../ui/EntityPicker";
import { Choice, type ChoiceProps } from "../ui/RadioField";
import { type Entity, nameOf } from "../ui/Who";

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
