package features_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

// A subscription sleeps until a change concerns it. None of these changes logs an event in its directory.
func TestASubscriptionIsWokenByWhateverItDependsOn(t *testing.T) {
	const (
		inner  = docs + "inner/"
		secret = inner + "secret.txt"
	)
	for name, c := range map[string]struct {
		// prepare lets bob see secret, and returns who subscribes. hide hides it from them.
		prepare func(w *world) caller
		hide    func(w *world)
	}{
		"an entry that expires": {
			func(w *world) caller {
				w.alice.change(`setPermission(path: %q, entity: "bob", expiresAt: %q) { __typename }`, secret,
					w.in(time.Hour))
				return w.bob
			},
			func(w *world) { w.Advance(time.Hour) },
		},
		"a group of a group": {
			func(w *world) caller {
				w.alice.grant(secret, "outer", "READ")
				return w.bob
			},
			func(w *world) { w.alice.change(`removeGroupMember(group: "outer", member: "team") { __typename }`) },
		},
		"the groups of a link's maker": {
			func(w *world) caller {
				w.alice.change(`setInheritance(path: %q, inherit: true) { __typename }`, secret)
				w.alice.grant(inner, "outer", "ADMIN")
				w.alice.change(`removePermission(path: %q, entity: "bob") { __typename }`, docs)
				w.alice.grant(inner, "team", "ADMIN")
				w.alice.grant(secret, "team", "HIDDEN")
				return w.guest.holding(w.bob.link(inner, "").token)
			},
			func(w *world) { w.alice.change(`removeGroupMember(group: "outer", member: "team") { __typename }`) },
		},
	} {
		t.Run(name, func(t *testing.T) {
			w := start(t)
			w.alice.Create(inner, secret)
			w.alice.change(`createGroup(handle: "outer") { id }`)
			w.alice.change(`createGroup(handle: "team") { id }`)
			w.alice.change(`addGroupMember(group: "outer", member: "team") { __typename }`)
			w.alice.change(`addGroupMember(group: "team", member: "bob") { __typename }`)
			w.alice.grant(docs, "bob", "READ")
			w.alice.change(`setInheritance(path: %q, inherit: false) { __typename }`, secret)
			stream := c.prepare(w).OverSSE(followDirectory(inner))
			stream.Await(func(marker string) { w.alice.Create(inner + marker) })
			c.hide(w)
			require.Equal(t, w.alice.id(secret), hears(t, stream, "REMOVED", ""))
		})
	}
}

func TestASubscriptionFollowsItsDirectoryIntoAnother(t *testing.T) {
	w := start(t)
	const elsewhere = home + "elsewhere/"
	w.alice.Create(elsewhere)
	w.alice.grant(home, "bob", "READ")
	stream := w.follow((*servertest.Client).OverSSE, w.bob)
	w.alice.move(docs, elsewhere)
	hears(t, stream, "UPDATED", "docs")
	w.alice.grant(elsewhere, "bob", "HIDDEN")
	stream.RequireComplete()
}

func TestTheSidebarIsWokenByWhatIsAboveAShareOrBesideIt(t *testing.T) {
	w := start(t)
	const backup = plan + "~"
	w.alice.Create(backup)
	w.alice.grant(backup, "bob", "READ")
	w.bob.change(`createGroup(handle: "own") { id }`)
	stream := w.bob.OverSSE(followNavigation)
	stream.Await(func(marker string) { w.bob.change(`renameEntity(entity: "own", name: %q) { id }`, marker) })
	changed := func() []string { return servertest.Strings(stream.Next().Get("data.it.changed.#.label")) }

	w.alice.change(`renameResource(path: %q, name: "DOCS") { id }`, docs)
	require.Equal(t, []string{"Shared with me"}, changed())
	// The original's rules hide its backup, though none of them names bob.
	w.alice.change(`setInheritance(path: %q, inherit: false) { __typename }`, plan)
	require.Equal(t, []string{"Shared with me"}, changed())
}

func TestSubscriptionsThatAChangeDoesNotConcernCostNoStatements(t *testing.T) {
	w := start(t)
	const tabs = 100
	var last *servertest.Stream
	for range tabs {
		w.bob.OverSSE(followNavigation)
		last = w.bob.OverSSE(followDirectory("/storage/bob/"))
	}
	last.Await(func(marker string) { w.bob.Create("/storage/bob/" + marker) })
	concerned := w.follow((*servertest.Client).OverSSE, w.alice)
	round := 0
	// The first rounds may still count the work of subscribing.
	require.Eventually(t, func() bool {
		round++
		before, name := w.Store.DB.Statements.Load(), fmt.Sprint("new", round)
		w.alice.Create(docs + name + "/")
		hears(t, concerned, "ADDED", name)
		w.alice.grant(docs+name, "carol", "READ")
		hears(t, concerned, "UPDATED", name)
		return w.Store.DB.Statements.Load()-before < tabs
	}, time.Minute, time.Millisecond)
}
