package features_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/app/maintenance"
	"github.com/sharetree/sharetree/internal/app/server"
	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

const erase = `eraseUser(user: %q)`

// log returns the audit log, an event a line, the latest first.
func (w *world) log() (lines []string) {
	w.t.Helper()
	for _, e := range w.root.ask(`auditLog(first: 1000) { nodes { action path before after } }`).Get("nodes").Array() {
		line := fmt.Sprintf("%s|%s|%s|%s", e.Get("action"), e.Get("path"), e.Get("before"), e.Get("after"))
		lines = append(lines, line)
	}
	return lines
}

func (w *world) requireLogIsClosed() {
	w.t.Helper()
	for _, statement := range []string{"UPDATE events SET path = ''", "DELETE FROM events"} {
		_, err := w.Store.DB.Writer.ExecContext(w.t.Context(), statement)
		require.ErrorContains(w.t, err, "append-only")
	}
}

func TestErasingLeavesNoTraceOfAUser(t *testing.T) {
	w := start(t)
	const invite = `invite(path: %q, email: %q, permission: ADMIN) { token }`
	w.bob.Create("/storage/bob/notes/", "/storage/bob/notes/a.txt")
	w.bob.change(`renameEntity(entity: "bob", name: "Bobby Tables") { id }`)
	w.alice.change(invite, plan, "bob@example.com")
	w.bob.change(`changeEmail(email: "bob@new.example", currentPassword: %q) { id }`, servertest.Password)
	w.bob.change(`createApiToken(name: "bob's laptop") { token }`)
	token := w.alice.change(invite, docs, "bob@private.example").Get("token").String()
	w.bob.change(`acceptInvitation(token: %q) { __typename }`, token)
	w.alice.change(invite, docs, "bob@unknown.example")
	w.alice.change(invite, docs, "dora@example.com")
	w.alice.change(`setRestriction(path: %q, user: "bob", reason: "Bob is leaving") { __typename }`, plan)
	w.bob.grant(docs, "carol", "READ")
	w.bob.change(`copyResource(path: "/storage/bob/notes/", into: %q) { id }`, docs)
	w.bob.change(`createGroup(handle: "team") { id }`)
	w.root.change(`deleteUser(user: "bob", successor: "carol", revokeGranted: true, keep: ["carol"]) { __typename }`)
	w.carol.Create("/storage/carol/old/")
	w.carol.move("/storage/carol/bob/", "/storage/carol/old/")
	w.carol.change(`renameResource(path: "/storage/carol/old/", name: "older") { id }`)
	w.carol.write("/storage/carol/older/bob/notes/a.txt", "changed")
	w.carol.change(`renameResource(path: "/storage/carol/older/bob/", name: "archive") { id }`)
	before := w.log()
	require.Contains(t, strings.Join(before, "\n"), "made by bob")

	changed := w.root.change(`eraseUser(user: "Bob", emails: ["Bob@unknown.example"])`).Int()
	after := w.log()
	require.Equal(t, "ENTITY_CHANGED|||erased from the audit log", after[0])
	require.Len(t, after[1:], len(before))
	for i, line := range after[1:] {
		require.NotContains(t, strings.ToLower(line), "bob")
		if strings.Contains(strings.ToLower(before[i]), "bob") {
			changed--
		} else {
			require.Equal(t, before[i], line)
		}
	}
	require.Zero(t, changed, "it counts the events that it changed")
	require.Contains(t, after, "CREATED|/storage/(erased)/notes/a.txt||a.txt")
	w.requireLogIsClosed()
}

func TestErasingSparesOthersWithTheSameHandle(t *testing.T) {
	w := start(t)
	const remove = `deleteUser(user: "bob", purge: true) { __typename }`
	w.alice.Create(home + "bob/")
	var ids []string
	for _, name := range []string{"first", "second", "third"} {
		if name != "first" {
			w.root.change(remove)
			w.Users("bob")
		}
		ids = append(ids, w.root.ask(`entity(id: "bob") { id }`).Get("id").String())
		w.root.Create("/storage/bob/" + name)
	}
	w.alice.cannot("FORBIDDEN", erase, ids[1])
	w.guest.cannot("UNAUTHENTICATED", erase, ids[1])
	w.root.cannot("CONFLICT", erase, "bob")
	w.root.cannot("INVALID_INPUT", erase, ids[2])
	w.root.cannot("NOT_FOUND", erase, "nobody")
	w.root.cannot("INVALID_INPUT", `eraseUser(user: %q, emails: ["no address"])`, ids[1])

	w.root.change(erase, ids[1])
	require.Subset(t, w.log(), []string{
		"CREATED|/storage/alice/bob/||bob", "CREATED|/storage/bob/first||first",
		"CREATED|/storage/(erased)/second||second", "CREATED|/storage/bob/third||third",
	})
	require.Zero(t, w.root.change(erase, ids[1]).Int())
}

func TestOldEventsAreDeleted(t *testing.T) {
	const day = 24 * time.Hour
	w := start(t, func(config *server.Config) { config.KeepEvents = 2 * day })
	upkeepAfter := func(d time.Duration) {
		w.Advance(d)
		require.NoError(t, maintenance.Upkeep(t.Context(), w.Server.Server))
	}
	waysIn := func() []string {
		return each(w.alice.ask(`waysIn(path: %q, entity: "bob") { nodes { kind } }`, docs), "kind")
	}
	w.alice.change(`createGroup(handle: "team") { id }`)
	w.alice.change(`addGroupMember(group: "team", member: "carol") { __typename }`)
	w.alice.change(`removeGroupMember(group: "team", member: "carol") { __typename }`)
	w.alice.grant(docs, "bob", "ADMIN")
	link := w.alice.change(`createShareLink(path: %q) { id }`, docs).Get("id").String()
	w.alice.change(`rotateShareLink(id: %q) { id }`, link)
	w.alice.change(`removePermission(path: %q, entity: "bob") { __typename }`, docs)
	all := w.log()
	upkeepAfter(day)
	require.Equal(t, all, w.log())

	w.alice.Create(home + "new")
	kept := []string{"CREATED|/storage/alice/new||new", "MEMBERSHIP_CHANGED||READ|"}
	upkeepAfter(day + time.Hour)
	require.Equal(t, kept, w.log())
	require.Equal(t, []string{"LINK"}, waysIn(), "bob saw the link, though the log no longer tells")
	upkeepAfter(3 * day)
	require.Equal(t, kept, w.log(), "the newest event stays")

	w.alice.change(`rotateShareLink(id: %q) { id }`, link)
	upkeepAfter(0)
	require.Empty(t, waysIn())
	w.requireLogIsClosed()
}
