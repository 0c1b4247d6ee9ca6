import { useQuery } from "@apollo/client/react";
import { Stack, Text, Textarea } from "@mantine/core";
import { IconPencil, IconTrash } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { mutate } from "../api/calls";
import { usePages } from "../api/usePages";
import { graphql } from "../gql";
import type { Item } from "../resources/item";
import { IconButton } from "../ui/controls";
import { openForm } from "../ui/dialogs";
import { Form } from "../ui/Form";
import { formatInstant } from "../ui/format";
import { Row } from "../ui/Row";
import { Pending } from "../ui/states";
import { EntityAvatar, nameOf } from "../ui/Who";

const commentsQuery = graphql(`
  query Comments($id: String!, $first: Int, $after: String) {
    resource(path: $id) {
      id
      comments(first: $first, after: $after) {
        nodes { id body createdAt editedAt canEdit canDelete author { ...Who } }
        pageInfo { hasNextPage endCursor }
      }
    }
  }
`);
const addMutation = graphql(`
  mutation AddComment($id: String!, $body: String!) { addComment(path: $id, body: $body) { id } }
`);
const editMutation = graphql(`
  mutation EditComment($id: ID!, $body: String!) { editComment(id: $id, body: $body) { id } }
`);
const deleteMutation = graphql(`
  mutation DeleteComment($id: ID!) { deleteComment(id: $id) { id } }
`);

function edit(id: string, body: string): Promise<boolean> {
  return openForm({
    title: "Edit comment",
    submit: "Save",
    body: <Textarea name="body" aria-label="Comment" rows={5} required defaultValue={body} data-autofocus />,
    onSubmit: (field) => mutate(editMutation, { id, body: field("body") }),
  });
}

function remove(id: string): Promise<boolean> {
  return openForm({
    title: "Delete this comment?",
    body: "This cannot be undone.",
    submit: "Delete",
    danger: true,
    onSubmit: () => mutate(deleteMutation, { id }),
  });
}

export function Comments({ item }: { item: Item }): ReactNode {
  const query = useQuery(commentsQuery, { variables: { id: item.id } });
  const comments = query.data?.resource?.comments;
  usePages(query, comments);
  if (!comments) return <Pending error={query.error} />;
  return (
    <Stack gap="sm">
      {comments.nodes.length === 0 && (
        <Text size="sm" c="dimmed">
          {item.capabilities.canReadComments ? "No comments yet." : "Its comments are not shared with you, but you can leave one."}
        </Text>
      )}
      {comments.nodes.map((comment) => (
        <article key={comment.id}>
          <Row
            icon={<EntityAvatar entity={comment.author} size={28} />}
            title={nameOf(comment.author)}
            note={formatInstant(comment.createdAt) + (comment.editedAt ? " · edited" : "")}
          >
            {comment.canEdit && <IconButton label="Edit comment" icon={IconPencil} onClick={() => edit(comment.id, comment.body)} />}
            {comment.canDelete && <IconButton label="Delete comment" icon={IconTrash} onClick={() => remove(comment.id)} />}
          </Row>
          <Text size="sm" pl={40} className="wraps" style={{ whiteSpace: "pre-wrap" }}>
            {comment.body}
          </Text>
        </article>
      ))}
      {item.capabilities.canComment && (
        <Form
          submit="Comment"
          resets
          onSubmit={(field) => mutate(addMutation, { id: item.id, body: field("body") }).then(() => query.refetch())}
        >
          <Textarea name="body" aria-label="New comment" placeholder="Write a comment" rows={3} required />
        </Form>
      )}
    </Stack>
  );
}
