package features_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/app/server"
	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

const setUp = `
	a: createDirectory(path: "/storage/alice/new") { name }
	b: writeFile(path: "/storage/alice/new/file", text: "content") { size parent { children { totalCount } } }
	c: setPermission(path: "/storage/alice/new", entity: "bob") { previewId changes { nodes { path after } } }
	d: deleteResource(path: "/storage/alice/docs") { __typename }`

func TestAnAtomicOperationHappensWholeOrNotAtAll(t *testing.T) {
	w := start(t)
	sibling, events, stored := caller{w.Sibling().As("bob"), t}, w.eventCount(), w.onDisk()
	requireUnchanged := func() {
		t.Helper()
		require.Equal(t, []string{"HIDDEN", "OWNER"}, []string{w.alice.level(home + "new"), w.alice.level(plan)})
		require.Equal(t, []int64{events, stored}, []int64{w.eventCount(), w.onDisk()})
	}
	failed := w.alice.Do(`mutation @atomic {` + setUp + ` e: createDirectory(path: "/storage/bob/no") { id } }`)
	require.Equal(t, []string{"NOT_FOUND", "e", "null"},
		[]string{failed.Code(), failed.JSON("errors.0.path.0").String(), failed.JSON("data").Raw})
	requireUnchanged()

	preview := w.alice.Must(`mutation($d: Boolean) @atomic(dryRun: $d) {`+setUp+` }`, servertest.Vars{"d": true})
	requireUnchanged()
	require.Equal(t, preview.Raw, w.alice.Must(`mutation @atomic {`+setUp+` }`).Raw)
	require.EqualValues(t, 1, preview.Get("b.parent.children.totalCount").Int())
	require.Equal(t, "content", sibling.read(home+"new/file"))
	require.Equal(t, "HIDDEN", w.alice.level(plan))
}

func TestWhatIsRolledBackLosesNoContent(t *testing.T) {
	w := start(t, func(c *server.Config) { c.KeepVersions = 1 })
	w.alice.Create(home + "old")
	old, stored := w.alice.trash(home+"old"), w.onDisk()
	fields := fmt.Sprintf(`writeFile(path: %q, text: "x") { id } purgeResource(id: %q) { id }`, plan, old)
	w.alice.Must(`mutation @atomic(dryRun: true) { ` + fields + ` }`)
	require.Equal(t, plan, w.alice.read(plan))
	require.Equal(t, stored, w.onDisk())
	w.alice.Must(`mutation @atomic { ` + fields + ` }`)
	require.EqualValues(t, 1, w.onDisk())
}

func TestAFieldsOwnDryRunInsideAnAtomicOperationIsUndoneAlone(t *testing.T) {
	w := start(t)
	w.alice.Must(fmt.Sprintf(`mutation @atomic {
		a: setPermission(path: %[1]q, entity: "bob", dryRun: true) { __typename }
		b: setPermission(path: %[1]q, entity: "carol") { __typename }
	}`, plan))
	require.Equal(t, []string{"HIDDEN", "READ"}, []string{w.bob.level(plan), w.carol.level(plan)})
}

func TestWhatCannotBeRolledBackIsNotAtomic(t *testing.T) {
	box := servertest.StartMailbox(t, "", "")
	w := start(t, mailingTo(box, ""))
	refused(t, "UNAUTHENTICATED",
		w.guest.Do(`mutation @atomic { signIn(login: "bob", password: "a guess") { token } }`))
	refused(t, "INVALID_INPUT",
		w.alice.Do(`mutation @atomic { ... { signIn(login: "bob", password: "a guess") { token } } }`))
	invited := w.alice.Must(fmt.Sprintf(`mutation @atomic { invite(path: %q, email: "x@example.org") {
		mailed token } }`, plan))
	require.False(t, invited.Get("invite.mailed").Bool())
	w.bob.change(`acceptInvitation(token: %s) { __typename }`, invited.Get("invite.token").Raw)
}

func TestALargeCopyIsNotAtomic(t *testing.T) {
	t.Parallel()
	s := largeTree(t)
	refused(t, "LIMIT_EXCEEDED", s.As("bob").Do(strings.Replace(copyBig, "mutation", "mutation @atomic", 1)))
	require.JSONEq(t, bobHasNot, s.As("bob").Must(bobsState).Raw)
}

func TestNothingRunsAfterAFieldHasFailed(t *testing.T) {
	w := start(t)
	for _, failing := range []string{
		`copyResource(path: %q, into: "/storage/bob") { id }`, `writeFile(path: %q, file: "no upload") { id }`,
	} {
		answer := w.alice.Do(fmt.Sprintf(`mutation { `+failing+` deleteResource(path: %[1]q) { id } }`, plan))
		require.Len(t, answer.JSON("errors").Array(), 1)
		require.Equal(t, plan, w.alice.read(plan))
	}
}
