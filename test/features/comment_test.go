package features_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

const (
	addComment    = `addComment(path: %q, body: %q) { id }`
	editComment   = `editComment(id: %q, body: %q) { body editedAt }`
	deleteComment = `deleteComment(id: %q) { id }`
)

func TestWhoMayChangeComments(t *testing.T) {
	w := start(t)
	w.guest.cannot("UNAUTHENTICATED", addComment, plan, "hello")
	w.bob.cannot("NOT_FOUND", addComment, plan, "hello")
	w.alice.grant(docs, "bob", "READ")
	w.bob.cannot("FORBIDDEN", addComment, plan, "hello")
	w.alice.grant(docs, "bob", "COMMENT")
	first := w.bob.change(addComment, plan, "first").Get("id").String()
	second := w.bob.change(addComment, plan, "second").Get("id").String()

	w.carol.cannot("NOT_FOUND", deleteComment, first)
	w.alice.grant(docs, "carol", "WRITE")
	w.carol.cannot("FORBIDDEN", deleteComment, first)
	w.alice.cannot("FORBIDDEN", editComment, first, "words in his mouth")
	require.NotEmpty(t, w.bob.change(editComment, first, "edited").Get("editedAt").String())
	require.JSONEq(t, `[{"body":"edited","author":{"handle":"bob"},"canEdit":false,"canDelete":true},
		{"body":"second","author":{"handle":"bob"},"canEdit":false,"canDelete":true}]`,
		w.alice.field(plan, `comments { nodes { body author { handle } canEdit canDelete } }`).Get("nodes").Raw)

	w.bob.change(deleteComment, second)
	w.bob.cannot("NOT_FOUND", deleteComment, second)
	w.alice.grant(docs, "bob", "READ")
	w.bob.cannot("FORBIDDEN", editComment, first, "too late")
	require.Equal(t, []string{"edited"}, each(w.bob.field(plan, `comments { nodes { body } }`), "body"))
	w.alice.change(deleteComment, first)
	require.Zero(t, w.alice.field(plan, `comments { totalCount }`).Get("totalCount").Int())
}

func TestCommentsFollowTheirResource(t *testing.T) {
	w := start(t)
	for _, bad := range []string{"", "  "} {
		w.alice.cannot("INVALID_INPUT", addComment, plan, bad)
	}
	w.alice.cannot("LIMIT_EXCEEDED", addComment, plan, strings.Repeat("x", 20_001))
	comment := w.alice.change(addComment, plan, "two\nlines").Get("id").String()
	w.alice.change(`copyResource(path: %q, into: %q, name: "copy") { id }`, plan, docs)
	require.Empty(t, each(w.alice.field(docs+"copy", `comments { nodes { body } }`), "body"))
	id := w.alice.trash(plan)
	w.alice.cannot("NOT_FOUND", editComment, comment, "asleep")
	w.alice.change(`restoreResource(id: %q) { id }`, id)
	w.alice.move(plan, home)
	require.Equal(t, []string{"two\nlines"}, each(w.alice.field(id, `comments { nodes { body } }`), "body"))
}
