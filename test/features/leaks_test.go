package features_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"
)

func TestHiddenDoesNotExpireWithTheGrantThatItReplaces(t *testing.T) {
	w := start(t)
	w.alice.grant(home, "bob", "READ")
	w.alice.grant(home, "anonymous", "READ")
	for _, entity := range []string{"bob", "anonymous"} {
		w.alice.change(`setPermission(path: %q, entity: %q, permission: WRITE, filesOnly: true, expiresAt: %q) {
			__typename }`, docs, entity, w.in(time.Hour))
		w.alice.grant(docs, entity, "HIDDEN")
	}
	require.JSONEq(t, `{"filesOnly": false, "expiresAt": null}`,
		w.alice.field(docs, `permissions { nodes { filesOnly expiresAt } }`).Get("nodes.0").Raw)
	w.Advance(2 * time.Hour)
	require.Equal(t, []string{"HIDDEN", "HIDDEN"}, []string{w.bob.level(plan), w.guest.level(plan)})
}

func TestALinkDoesNotLiftItsHoldersOwnHidden(t *testing.T) {
	w := start(t)
	l, drop := w.alice.link(docs, "permission: WRITE"), w.alice.link(docs, "uploadOnly: true")
	w.alice.grant(docs, "bob", "HIDDEN")
	w.alice.grant(plan, "carol", "HIDDEN")
	for _, address := range []string{l.address, l.address + "/plan.txt", drop.address} {
		refused(t, "NOT_FOUND", w.bob.Get(address))
	}
	refused(t, "NOT_FOUND", w.bob.Put(drop.address+"/new", "dropped"))
	require.Equal(t, []string{"WRITE", "HIDDEN"},
		[]string{w.carol.holding(l.token).level(docs), w.carol.holding(l.token).level(plan)})
	require.Empty(t, w.carol.zipped(l.address))
}

func TestActivityKeepsFormerNamesToWriters(t *testing.T) {
	w := start(t)
	w.alice.Create(home + "Layoffs.txt")
	w.alice.change(`restoreResource(id: %q) { id }`, w.alice.trash(home+"Layoffs.txt"))
	w.alice.change(`renameResource(path: %q, name: "Next.txt") { id }`, home+"Layoffs.txt")
	w.alice.move(home+"Next.txt", docs)
	w.alice.grant(home, "bob", "READ")
	w.alice.grant(docs, "anonymous", "WRITE")
	activity := func(c caller) gjson.Result {
		return c.field(docs+"Next.txt", `activity { totalCount nodes { path before after } }`)
	}
	for _, stranger := range []caller{w.guest, w.carol} {
		require.Zero(t, activity(stranger).Get("totalCount").Int())
		require.NotContains(t, stranger.read("/reports/activity.csv?path="+docs), "alice")
	}
	require.Contains(t, activity(w.bob).Raw, "Layoffs")

	w.alice.grant(docs, "anonymous", "READ")
	require.EqualValues(t, 5, activity(w.bob).Get("totalCount").Int())
	require.NotContains(t, activity(w.bob).Raw+w.bob.read("/reports/activity.csv?path="+docs), "Layoffs")
}

func TestCommentsGoOutOnlyByChoice(t *testing.T) {
	w := start(t)
	id := w.alice.change(addComment, plan, "between us").Get("id").String()
	sees := func(c caller) bool {
		t.Helper()
		can := c.field(plan, `capabilities { canReadComments }`).Get("canReadComments").Bool()
		require.Equal(t, can, c.field(plan, `comments { totalCount }`).Get("totalCount").Int() == 1)
		require.Equal(t, can, c.Do(fmt.Sprintf(`{ node(id: %q) { id } }`, id)).Code() == "")
		return can
	}
	quiet := w.alice.link(docs, "permission: COMMENT, showsComments: false")
	require.True(t, sees(w.guest.holding(w.alice.link(plan, "").token)))
	require.False(t, sees(w.bob.holding(quiet.token)))
	w.bob.holding(quiet.token).cannot("FORBIDDEN", addComment, plan, "blind")

	const publish = `setVisibility(path: %q, visibility: %s) { changes { nodes { before after showsComments } } }`
	require.Equal(t, []string{"false", "false"},
		each(w.alice.change(publish, docs, "PUBLIC, showsComments: false").Get("changes"), "showsComments"))
	w.alice.grant(docs, "carol", "READ")
	require.Equal(t, []bool{false, false, true}, []bool{sees(w.guest), sees(w.bob), sees(w.carol)})
	w.alice.change(publish, docs, "PROTECTED")
	require.False(t, sees(w.bob))
	require.JSONEq(t, `[{"before": "READ", "after": "READ", "showsComments": true}]`,
		w.alice.change(publish, docs, "PROTECTED, showsComments: true").Get("changes.nodes").Raw)
	require.True(t, sees(w.bob))
	w.alice.cannot("INVALID_INPUT", `setPermission(path: %q, entity: "bob", showsComments: false) { __typename }`, docs)
}

func TestWhatAWriterTrashesUnseenIsInItsAdminsTrash(t *testing.T) {
	w := start(t)
	const folder, secret = docs + "folder/", docs + "folder/secret"
	w.alice.grant(docs, "bob", "WRITE")
	w.bob.Create(folder, folder+"own")
	w.alice.Create(secret)
	w.alice.grant(secret, "bob", "HIDDEN")
	w.alice.grant(secret, "carol", "ADMIN")
	trash := func(c caller) []string { return each(c.ask(`trash { nodes { name } }`), "name") }
	id := w.alice.id(secret)

	folderID := w.bob.trash(folder)
	require.Equal(t, [][]string{{"folder"}, {"secret"}}, [][]string{trash(w.bob), trash(w.carol)})
	w.bob.change(`restoreResource(id: %q) { id }`, folderID)
	require.Equal(t, secret, w.carol.read(secret))

	// carol cannot see the folder, and its name has been taken since.
	w.bob.trash(folder)
	w.bob.Create(folder)
	require.Equal(t, docs+"folder (2)/secret",
		w.carol.change(`restoreResource(id: %q) { path }`, id).Get("path").String())
	require.Empty(t, trash(w.alice))
	require.Equal(t, []string{"HIDDEN", "HIDDEN"}, []string{w.bob.level(id), w.carol.level(folderID)})
}
