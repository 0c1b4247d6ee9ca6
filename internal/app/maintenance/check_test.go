package maintenance_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/app/server"
	"github.com/sharetree/sharetree/internal/testkit/dbtest"
)

func idOf(name string) string { return "(SELECT id FROM resources WHERE name = '" + name + "')" }

func set(change, name string) string {
	return "UPDATE resources SET " + change + " WHERE name = '" + name + "'"
}

func TestCheckNamesEachDamage(t *testing.T) {
	w := start(t)
	w.mutate(`createGroup(handle: "red") { id }`)
	w.mutate(`createGroup(handle: "blue") { id }`)
	w.mutate(`addGroupMember(group: "red", member: "blue") { __typename }`)
	w.As("alice").Create("/storage/alice/docs/old.txt", "/storage/alice/c.txt", "/storage/alice/d.txt",
		"/storage/alice/loop/", "/storage/alice/loop/in/")
	old := w.keyOf("old.txt")
	w.As("alice").Put("/storage/alice/docs/old.txt", "newer")
	link := w.mutate(`createShareLink(path: "/storage/alice/c.txt") { id }`).Get("id").String()
	w.mutate("deleteShareLink(id: %q) { __typename }", link)
	require.NoError(t, strict(t).Check(t.Context(), w.Config))

	const entry = "INSERT INTO entries (resource_id, entity_id, level, files_only, granted_by) SELECT "
	damages := [][2]string{
		{set("parent_id = "+idOf("in"), "loop"), "/in/loop/: it does not lead up to /storage/"},
		{set("parent_id = "+idOf("d.txt"), "c.txt"), "/storage/alice/d.txt/c.txt: its parent is a file"},
		{set("name_key = 'z'", "a.txt"), "/storage/alice/docs/a.txt: the keys by which"},
		{set("search_key = 'z'", "b.txt"), "/storage/alice/docs/b.txt: the keys by which"},
		{
			entry + idOf("docs") + ", id, 5, false, 1 FROM entities WHERE kind = 2",
			"/storage/alice/docs/: it has more than one owner",
		},
		{
			"DELETE FROM entries WHERE resource_id = " + idOf("red"),
			"/storage/red/: it is a home that lacks its built-in entry",
		},
		{set("trashed_at = 1", "blue"), "/storage/blue/: it is a home, but not"},
		{set("home_of = NULL", "root"), "root: it does not have exactly one home"},
		{"DELETE FROM accounts WHERE email = 'root@example.com'", "root: it is a user without an account"},
		{"INSERT INTO memberships (group_id, member_id, role, added_by) SELECT member_id, group_id, 1, 1 FROM " +
			"memberships " +
			"WHERE member_id IN (SELECT group_id FROM memberships)", "red: it is a member of itself"},
		{set("size = 1", "a.txt"), "/storage/alice/docs/a.txt: it differs from its newest version"},
		{"INSERT INTO versions (resource_id, blob_key, size, sha256, created_by) VALUES (" + idOf("blue") +
			", '', 0, '', 1)",
			"/storage/blue/: it is a directory that has versions"},
		{"", "/storage/blue/: it has a version whose content has no key"},
		{set("used_bytes = 7", "red"), "/storage/red/: its used bytes"},
		{set("no_inherit = true", "b.txt"), "/storage/alice/docs/b.txt: it lacks its mark for the access index"},
	}
	if !dbtest.OnPostgres() {
		damages = append(damages,
			[2]string{
				"DELETE FROM resource_trigrams WHERE docid = " + idOf("docs"),
				"/storage/alice/docs/: it is wrong in the search index",
			},
			[2]string{"PRAGMA foreign_keys = off; INSERT INTO comments (resource_id, author_id, body) VALUES (999, " +
				"1, '')",
				"the table comments: resource_id refers to nothing"})
	}
	require.NoError(t, w.Blobs.Delete(t.Context(), w.keyOf("a.txt")))
	w.replace(w.keyOf("b.txt"), "/storage/alice/docs/B.txt")
	w.replace(old, "/storage")
	damages = append(damages,
		[2]string{"", "/storage/alice/docs/a.txt: its content is missing"},
		[2]string{"", "/storage/alice/docs/b.txt: its content does not match"},
		[2]string{"", "/storage/alice/docs/old.txt: an earlier version's content does not match"})
	for _, damage := range damages {
		if damage[0] != "" {
			w.exec(damage[0])
		}
	}
	var found string
	require.NoError(t, noting(&found).Check(t.Context(), w.Config))
	for _, damage := range damages {
		assert.Contains(t, found, damage[1])
	}

	w.exec(set("indexed = false", "alice"))
	require.ErrorContains(t, noting(&found).Check(t.Context(), w.Config), "the content was not checked")
	require.Contains(t, found, "/storage/alice/: it lacks its mark for the access index",
		"a store that cannot load is checked too")
}

func TestCheckFindsADamagedDatabaseFile(t *testing.T) {
	dir := start(t).backup()
	file := filepath.Join(dir, "sharetree.db")
	bytes, err := os.ReadFile(file)
	require.NoError(t, err)
	// The address is in a table and in its index, which now disagree.
	require.NoError(t, os.WriteFile(file,
		[]byte(strings.Replace(string(bytes), "alice@example.com", "alicf@example.com", 1)), 0o600))
	var found string
	require.NoError(t, noting(&found).Check(t.Context(), server.Config{DataDir: dir}))
	require.Regexp(t, "the database: .*accounts_email_key", found)
}
