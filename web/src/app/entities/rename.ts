import { graphql } from "../gql";

export const renameMutation = graphql(`
  mutation RenameEntity($entity: ID!, $name: String!) { renameEntity(entity: $entity, name: $name) { id } }
`);
