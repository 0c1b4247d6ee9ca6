package model_test

import (
	"slices"

	"github.com/stretchr/testify/require"

	"github.com/sharetree/sharetree/internal/testkit/servertest"
)

// This file restates "Where a grant came from" in docs/revoking.md, as naive_test.go does the levels.

type origin struct {
	maker string
	chain []string
}

// waysInto lists the groups and chains along each way by which a user has at least a role in a group.
func (w *world) waysInto(user, handle string, role level) (chain []string) {
	g := w.groups[handle]
	if g == nil {
		return nil
	}
	if g.owner == user {
		chain = append(chain, handle, user)
	}
	for member, m := range g.members {
		if m.role >= role && (member == user || w.in(user, member)) {
			chain = slices.Concat(chain, []string{handle}, m.chain, w.waysInto(user, member, hidden))
		}
	}
	return chain
}

// originAt is that of what a user makes by having at least a level on a node.
func (w *world) originAt(user string, n *node, needed level) origin {
	chain := []string{user}
	add := func(entity string, e entry) {
		role := hidden
		if e.builtIn || e.level == owner {
			role = needed
		}
		chain = slices.Concat(chain, e.chain, w.waysInto(user, entity, role))
	}
	for _, a := range n.upward() {
		for entity, e := range a.entries {
			if (e.builtIn || e.level == owner) && w.standsFor(user, entity) {
				add(entity, e)
			}
		}
	}
	w.walk(user, n, func(identity string, e entry, worth level) {
		if worth >= needed && (!e.filesOnly || !n.dir) {
			add(identity, e)
		}
	})
	return origin{user, chain}
}

// originOf is that of an entry which a user writes.
func (w *world) originOf(user string, n *node, entity string, e entry) origin {
	old, live := w.entry(n, entity)
	longer := old.expires != 0 && (e.expires == 0 || e.expires > old.expires)
	if live && e.level <= old.level && !longer && (e.filesOnly || !old.filesOnly) {
		return old.origin
	}
	return w.originAt(user, n, admin)
}

// adminUntil cuts an expiry short to the hour at which a user stops being an admin of a node.
func (w *world) adminUntil(user string, n *node, expires int) int {
	for later := *w; later.hour <= w.hour+horizon; later.hour++ {
		if later.level(user, n) < admin && (expires == 0 || later.hour < expires) {
			expires = later.hour
		}
	}
	return expires
}

// cascade deletes what came through an entity on some nodes.
// keeps tells whether the actor kept a node before the change.
func (w *world) cascade(actor, through string, reach []*node, keeps map[*node]bool, takesOwners bool) {
	type grant struct {
		n      *node
		holder string
		entry
	}
	var aside []grant
	for _, n := range reach {
		for holder := range n.entries {
			e, live := w.entry(n, holder)
			spared := holder == actor || w.in(actor, holder) && (!keeps[n] || w.groups[holder].owner == actor)
			if live && e.level > hidden && (e.level < owner || takesOwners) && slices.Contains(e.chain, through) &&
				!spared {
				aside = append(aside, grant{n, holder, e})
			}
		}
	}
	for _, g := range aside {
		delete(g.n.entries, g.holder)
	}
	for {
		var back []grant
		aside = slices.DeleteFunc(aside, func(g grant) bool {
			creator := g.level == owner && g.holder == g.maker && g.n.creator == g.maker
			switch level := w.level(g.maker, g.n); {
			case g.maker == through:
				return false
			case creator && (level == owner ||
				g.n.parent.setting("creatorOwns") && w.level(g.maker, g.n.parent) >= write):
				g.origin = w.originAt(g.maker, g.n.parent, write)
			case g.level == owner && level == owner:
				g.origin = w.originAt(g.maker, g.n, admin)
			case g.level < owner && level >= admin:
				g.origin, g.expires = w.originAt(g.maker, g.n, admin), w.adminUntil(g.maker, g.n, g.expires)
			default:
				return false
			}
			back = append(back, g)
			return true
		})
		if len(back) == 0 {
			return
		}
		for _, g := range back {
			g.n.entries[g.holder] = g.entry
		}
	}
}

// checkChains compares the maker and the chain of every entry that gives anything.
func (h *history) checkChains() {
	for _, n := range h.where(func(n *node) bool { return len(n.entries) > 0 && !n.inTrash() }) {
		listed := h.servers[1].As(siteAdmin).Must("{" + call("resource", "path", n.id) +
			"{ permissions { nodes { entity { handle } maker { handle } chain { handle } } } } }").
			Get("resource.permissions.nodes")
		for holder := range n.entries {
			if e, live := h.entry(n, holder); live && e.level > hidden && !e.builtIn {
				got := listed.Get(`#(entity.handle=="` + holder + `")`)
				require.Equal(h.t, e.maker, got.Get("maker.handle").String(), "the maker of %s on %s", holder, n.path())
				require.Equal(h.t, slices.Compact(sorted(e.chain)),
					sorted(servertest.Strings(got.Get("chain.#.handle"))),
					"the chain of %s on %s", holder, n.path())
			}
		}
	}
}
