package model_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

const docs = "/storage/alice/docs/"

func withDocs(t *testing.T) (*servertest.Server, *servertest.Client) {
	t.Parallel()
	s := servertest.Start(t)
	s.Users("alice", "bob", "carol")
	s.As("alice").Create(docs, docs+"f")
	return s, s.As("alice")
}

func hoursFromNow(s *servertest.Server, hours time.Duration) string {
	return s.Now().Add(hours * time.Hour).UTC().Format(time.RFC3339)
}

// grant sets an entry on docs and returns its filesOnly and expiresAt as stored.
func grant(c *servertest.Client, entity string, arguments ...any) []string {
	field := call("setPermission", append([]any{"path", docs, "entity", entity}, arguments...)...)
	entries := c.Must(mutation(field, "resource { permissions { nodes { entity { handle } filesOnly expiresAt } } }"))
	return values(entries.Get(`result.resource.permissions.nodes.#(entity.handle=="`+entity+`")`), "filesOnly",
		"expiresAt")
}

func TestAnExpiredEntryIsNotThere(t *testing.T) {
	s, alice := withDocs(t)
	grant(alice, "bob", "permission", write, "expiresAt", hoursFromNow(s, 2))
	change(alice, "setPermission", "path", docs+"f", "entity", "bob", "permission", hidden, "expiresAt",
		hoursFromNow(s, 1))
	for _, want := range []string{"HIDDEN", "WRITE", "HIDDEN"} {
		require.Equal(t, want, levelOf(s.As("bob"), docs+"f"))
		s.Advance(time.Hour)
	}
	assert.Equal(t, []string{"false", ""}, grant(alice, "bob"), "a new entry takes nothing from the expired one")
	for _, past := range []string{hoursFromNow(s, -1), "1970-01-01T00:00:00Z", "0001-01-01T00:00:00Z"} {
		field := call("setPermission", "path", docs, "entity", "bob", "expiresAt", past)
		assert.Equal(t, invalid, alice.Do(mutation(field, "__typename")).Code(), past)
	}
}

func TestAGrantIsCutShortToTheGrantersOwn(t *testing.T) {
	s, alice := withDocs(t)
	bob, soon, his, late := s.As("bob"), hoursFromNow(s, 1), hoursFromNow(s, 2), hoursFromNow(s, 3)
	grant(alice, "bob", "permission", admin, "expiresAt", his)
	assert.Equal(t, soon, grant(bob, "carol", "expiresAt", soon)[1])
	assert.Equal(t, his, grant(bob, "carol", "expiresAt", late)[1])
	assert.Equal(t, his, grant(bob, "carol", "expiresAt", nil)[1])
	assert.Equal(t, his, grant(bob, "bob", "permission", admin, "expiresAt", nil)[1], "nobody extends their own entry")
	change(bob, "setVisibility", "path", docs, "visibility", raw("PUBLIC"))
	s.Advance(2 * time.Hour)
	for _, who := range []string{"bob", "carol", "anonymous"} {
		assert.Equal(t, "HIDDEN", levelOf(s.As(who), docs), who)
	}
}

func TestLeftOutStaysAndNullClears(t *testing.T) {
	s, alice := withDocs(t)
	at := hoursFromNow(s, 1)
	assert.Equal(t, []string{"true", at}, grant(alice, "bob", "filesOnly", true, "expiresAt", at))
	assert.Equal(t, []string{"true", at}, grant(alice, "bob", "permission", write))
	alice.Must(`mutation($at: DateTime, $only: Boolean) { setPermission(path: "` + docs +
		`", entity: "bob", expiresAt: $at, filesOnly: $only) { __typename } }`)
	assert.Equal(t, []string{"true", at}, grant(alice, "bob"), "a variable that is not given is left out")
	assert.Equal(t, []string{"true", ""}, grant(alice, "bob", "expiresAt", nil))
	assert.Equal(t, []string{"true", ""}, grant(alice, "bob", "filesOnly", nil), "null opens no listing")
	assert.Equal(t, []string{"false", ""}, grant(alice, "bob", "filesOnly", false))
}
