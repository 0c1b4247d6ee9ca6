package model_test

import (
	"fmt"
	"sync"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

const rounds = 8

type attempt struct {
	client *servertest.Client
	field  string
}

// race makes the attempts at once, and returns their error codes in order.
func race(attempts ...attempt) []string {
	codes, start := make([]string, len(attempts)), make(chan struct{})
	var running sync.WaitGroup
	for i, a := range attempts {
		running.Go(func() {
			<-start
			codes[i] = a.client.Do(mutation(a.field, "__typename")).Code()
		})
	}
	close(start)
	running.Wait()
	return codes
}

// racing plays rounds with both sides on one server, and then on two that share a store.
func racing(t *testing.T, round func(t *testing.T, one, other *servertest.Server, name string)) {
	t.Parallel()
	s := servertest.Start(t)
	s.Users("alice", "bob", "carol")
	for setup, other := range map[string]*servertest.Server{"one": s, "two": s.Sibling()} {
		for i := range rounds {
			round(t, s, other, fmt.Sprint(setup, i))
		}
	}
	// A new server reads the tree from the database, where the old one has only followed changes.
	everything := `{ accessibleResources(first: 1000) { totalCount nodes { path owner { handle } } } }`
	require.Equal(t, s.As("root").Must(everything).Raw, s.Sibling().As("root").Must(everything).Raw)
}

func TestRacingMovesMakeNoLoop(t *testing.T) {
	racing(t, func(t *testing.T, one, other *servertest.Server, name string) {
		alice, top := one.As("alice"), "/storage/alice/"+name+"/"
		alice.Create(top, top+"a/", top+"b/")
		a, b := idOf(alice, top+"a/"), idOf(alice, top+"b/")
		codes := race(attempt{alice, call("moveResource", "path", a, "into", b)},
			attempt{other.As("alice"), call("moveResource", "path", b, "into", a)})
		require.ElementsMatch(t, []string{"", invalid}, codes)
		want := []string{top + "a/", top + "a/b/"}
		if codes[0] == "" {
			want = []string{top + "b/", top + "b/a/"}
		}
		for _, s := range []*servertest.Server{one, other} {
			found := s.As("alice").Must("{" + call("search", "text", "", "under", top) + "{" + pathRows + "}}").
				Get("search")
			require.Equal(t, want, sorted(rows(t, found, "path")))
		}
	})
}

func TestRacingMembershipsMakeNoCycle(t *testing.T) {
	racing(t, func(t *testing.T, one, other *servertest.Server, name string) {
		a, b := name+"a", name+"b"
		change(one.As("alice"), "createGroup", "handle", a)
		change(other.As("bob"), "createGroup", "handle", b)
		codes := race(
			attempt{one.As("alice"), call("addGroupMember", "group", a, "member", b)},
			attempt{other.As("bob"), call("addGroupMember", "group", b, "member", a)})
		require.ElementsMatch(t, []string{"", invalid}, codes)
		require.Equal(t, codes[0] == "", levelOf(other.As("bob"), "/storage/"+a) == "READ")
		require.Equal(t, codes[1] == "", levelOf(one.As("alice"), "/storage/"+b) == "READ")
	})
}

func TestRacingCreatesOfOneName(t *testing.T) {
	racing(t, func(t *testing.T, one, other *servertest.Server, name string) {
		top := "/storage/alice/" + name + "/"
		one.As("alice").Create(top)
		codes := race(
			attempt{one.As("alice"), call("createDirectory", "path", top+"été")},
			attempt{other.As("alice"), call("createDirectory", "path", top+"été")},
			attempt{other.As("alice"), call("writeFile", "path", top+"ÉTÉ", "text", "x")})
		require.ElementsMatch(t, []string{"", nameTaken, nameTaken}, codes)
		children := one.As("alice").Must("{" + call("resource", "path", top) + "{ children {" + pathRows + "}}}").
			Get("resource.children")
		require.Len(t, rows(t, children, "path"), 1)
	})
}

func TestRevocationOutrunsTheRevokedAdminsGrants(t *testing.T) {
	racing(t, func(t *testing.T, one, other *servertest.Server, name string) {
		alice, bob, top := one.As("alice"), other.As("bob"), "/storage/alice/"+name+"/"
		alice.Create(top, top+"f")
		change(alice, "setPermission", "path", top, "entity", "bob", "permission", admin)
		codes := race(
			attempt{bob, call("setPermission", "path", top+"f", "entity", "bob", "permission", admin)},
			attempt{
				alice, call("removePermission", "path", top, "entity", "bob", "recursive", true, "revokeGranted", true),
			},
			attempt{bob, call("setPermission", "path", top+"f", "entity", "carol")})
		require.Empty(t, codes[1])
		require.Subset(t, []string{"", notFound}, codes)
		for _, s := range []*servertest.Server{one, other} {
			require.Equal(t, notFound, s.As("bob").Get(top+"f").Code())
			require.Equal(t, notFound, s.As("carol").Get(top+"f").Code())
		}
	})
}
