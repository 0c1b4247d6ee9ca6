package features_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

const changes = `{ changes { nodes { entity { id } path before after } } }`

func TestSuccessorTakesOverFromADeletedUser(t *testing.T) {
	w := start(t)
	const abroad, inherited = "/storage/carol/abroad", "/storage/bob/alice/docs/plan.txt"
	w.carol.Create(abroad)
	w.carol.change(`transferOwnership(path: %q, to: "alice") { __typename }`, abroad)
	w.alice.change(`createGroup(handle: "team") { id }`)
	w.alice.change(addComment, plan, "hello")
	w.alice.grant(plan, "carol", "READ")
	w.bob.grant("/storage/bob/", "carol", "WRITE")
	w.bob.cannot("FORBIDDEN", `deleteUser(user: "alice", successor: "bob") { __typename }`)
	for _, disposal := range []string{
		``, `successor: "bob", purge: true`, `successor: "alice"`, `successor: "anonymous"`,
	} {
		w.root.cannot("INVALID_INPUT", `deleteUser(user: "alice" %s) { __typename }`, disposal)
	}
	w.root.cannot("CONFLICT", `deleteUser(user: "alice", purge: true) { __typename }`)

	preview := w.root.change(`deleteUser(user: "alice", successor: "bob", dryRun: true) %s`, changes)
	require.Contains(t, each(preview.Get("changes"), "path"), abroad)
	require.Equal(t, plan, w.alice.read(plan))
	require.Equal(t, preview.Raw, w.root.change(`deleteUser(user: "alice", successor: "bob") %s`, changes).Raw)

	refused(t, "UNAUTHENTICATED", w.alice.Get(abroad))
	require.Equal(t, plan, w.bob.read(inherited))
	require.Equal(t, "OWNER", w.bob.level(abroad))
	require.Equal(t, "READ", w.carol.level(inherited), "sharing his own home must not open what he inherits")
	require.Equal(t, "bob", w.bob.ask(`entity(id: "team") { ... on Group { owner { handle } } }`).Get("owner.handle").
		String())
	require.JSONEq(t, `[{"author":{"handle":"","name":""}}]`,
		w.bob.field(inherited, `comments { nodes { author { handle name } } }`).Get("nodes").Raw)
	require.EqualValues(t, len(plan), w.used("bob"))
	w.bob.purge("/storage/bob/alice/")
	require.Zero(t, w.used("bob"))
}

func TestNewUserWithAnOldHandleInheritsNothing(t *testing.T) {
	w := start(t)
	const shared = "/storage/bob/shared"
	w.bob.Create(shared)
	w.bob.change(`transferOwnership(path: %q, to: "alice") { __typename }`, shared)
	w.bob.change(`createGroup(handle: "team") { id }`)
	w.bob.change(`addGroupMember(group: "team", member: "alice") { __typename }`)
	w.alice.grant(home, "carol", "READ")
	w.alice.Create(home + "trashed")
	w.alice.trash(home + "trashed")
	w.alice.lock(docs, "sesame")
	preview := w.root.change(`deleteUser(user: "alice", purge: true, dryRun: true) %s`, changes)
	require.EqualValues(t, len(shared+plan+home+"trashed"), w.onDisk())
	require.Equal(t, preview.Raw, w.root.change(`deleteUser(user: "alice", purge: true) %s`, changes).Raw)
	require.EqualValues(t, len(shared), w.onDisk())
	require.Equal(t, "bob", w.bob.field(shared, `owner { handle }`).Get("handle").String())

	w.Users("alice")
	namesake := caller{w.guest.SignIn("alice", servertest.Password), t}
	refused(t, "UNAUTHENTICATED", w.alice.Get(home))
	require.Equal(t, "HIDDEN", namesake.level(shared))
	require.Equal(t, "HIDDEN", namesake.level("/storage/team/"))
	require.Equal(t, "HIDDEN", w.carol.level(home))
	require.Empty(t, namesake.zipped(home))
	require.Empty(t, each(namesake.ask(`trash { nodes { id } }`), "id"))
	require.Zero(t, w.used("alice"))
}

func TestTransferAndDeleteAGroup(t *testing.T) {
	w := start(t)
	const notes = "/storage/team/notes"
	w.alice.change(`createGroup(handle: "team") { id }`)
	w.alice.Create(notes)
	w.alice.change(`addGroupMember(group: "team", member: "carol", role: ADMIN) { __typename }`)
	w.alice.grant(docs, "team", "READ")
	w.carol.cannot("FORBIDDEN", `transferGroup(group: "team", to: "carol") { __typename }`)
	w.alice.cannot("INVALID_INPUT", `transferGroup(group: "team", to: "team") { __typename }`)
	w.alice.change(`transferGroup(group: "team", to: "bob") { __typename }`)
	require.Equal(t, []string{"OWNER", "ADMIN"}, []string{w.bob.level(notes), w.alice.level(notes)})

	w.alice.cannot("FORBIDDEN", `deleteGroup(group: "team", purge: true) { __typename }`)
	w.bob.cannot("FORBIDDEN", `deleteGroup(group: "team", successor: "carol") { __typename }`)
	w.root.change(`setQuota(entity: "bob", limitBytes: 1) { id }`)
	w.bob.cannot("QUOTA_EXCEEDED", `deleteGroup(group: "team", successor: "bob") { __typename }`)
	w.root.change(`setQuota(entity: "bob", limitBytes: null) { id }`)
	w.bob.Create("/storage/bob/team/")
	id := w.bob.id(notes)
	preview := w.bob.change(`deleteGroup(group: "team", successor: "bob", dryRun: true) %s`, changes)
	require.NotEmpty(t, each(preview.Get("changes"), "path"))
	require.NotContains(t, preview.Raw, docs, "he does not administer it")
	require.Equal(t, preview.Raw, w.bob.change(`deleteGroup(group: "team", successor: "bob") %s`, changes).Raw)
	require.Equal(t, []string{"OWNER", "HIDDEN"}, []string{w.bob.level(id), w.carol.level(id)})
	require.EqualValues(t, len(notes), w.used("bob"))
	w.carol.change(`createGroup(handle: "team") { id }`)
	require.Equal(t, "HIDDEN", w.carol.level(docs))
}
