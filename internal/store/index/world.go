package index

import (
	"cmp"
	"iter"
	"slices"

	"github.com/sharetree/sharetree/internal/access"
)

// World is a snapshot at one instant. It implements access.World, and is for one goroutine.
type World struct {
	*Snapshot
	now    access.Instant
	judges map[access.EntityID]*Judge
}

// World returns the snapshot at an instant.
func (s *Snapshot) World(now access.Instant) *World {
	return &World{s, now, map[access.EntityID]*Judge{}}
}

// Verdict implements access.World.
func (w *World) Verdict(entity access.EntityID, id access.ResourceID) *access.Verdict {
	if w.judges[entity] == nil {
		w.judges[entity] = w.Judge(&access.Viewer{
			Subject: w.Subject(entity), Tree: w.Snapshot, Now: w.now, IgnoresLocks: true,
		})
	}
	return w.judges[entity].At(id)
}

// GrantsBeneath yields the grants on a resource and beneath it, in the trash too.
func (w *World) GrantsBeneath(id access.ResourceID) iter.Seq[access.Grant] {
	return func(yield func(access.Grant) bool) {
		for n := range w.Subtree(id) {
			for g := range n.Grants(w.now) {
				if !yield(g) {
					return
				}
			}
		}
	}
}

// Grants yields every grant in the store.
func (w *World) Grants() iter.Seq[access.Grant] {
	return func(yield func(access.Grant) bool) {
		for g := range w.GrantsBeneath(access.Root) {
			if !yield(g) {
				return
			}
		}
		w.members.Scan(func(m *access.Membership) bool { return yield(access.Grant{Membership: m}) })
	}
}

// Without implements access.World.
func (w *World) Without(grants []access.Grant) access.World { return w.rewritten(grants, false) }

// With implements access.World.
func (w *World) With(grants []access.Grant) access.World { return w.rewritten(grants, true) }

// rewritten takes grants out of a copy of the snapshot and, with put, puts them in again as they are given.
func (w *World) rewritten(grants []access.Grant, put bool) *World {
	onNodes := map[access.ResourceID][]access.Grant{}
	onEntities := map[access.EntityID][]access.Grant{}
	for _, g := range grants {
		if terms := g.Terms(); g.Membership != nil {
			onEntities[terms.Holder] = append(onEntities[terms.Holder], g)
		} else {
			onNodes[terms.Resource] = append(onNodes[terms.Resource], g)
		}
	}
	update := Update{map[access.ResourceID]*access.Node{}, map[access.EntityID]*Entity{}}
	for id, grants := range onNodes {
		n := *w.Node(id)
		n.Entries = replaced(n.Entries, grants, put,
			func(g access.Grant) *access.Entry { return g.Entry },
			func(e access.Entry) int64 { return int64(e.Entity) })
		n.Links = replaced(n.Links, grants, put,
			func(g access.Grant) *access.ShareLink { return g.Link },
			func(l access.ShareLink) int64 { return l.ID })
		n.Invitations = replaced(n.Invitations, grants, put,
			func(g access.Grant) *access.Invitation { return g.Invitation },
			func(i access.Invitation) int64 { return i.ID })
		update.Nodes[id] = &n
	}
	for id, grants := range onEntities {
		e := *w.Entity(id)
		e.Memberships = replaced(e.Memberships, grants, put,
			func(g access.Grant) *access.Membership { return g.Membership },
			func(m access.Membership) int64 { return int64(m.Group) })
		update.Entities[id] = &e
	}
	return w.Snapshot.With(w.Revision, update).World(w.now)
}

// replaced returns a copy of list, sorted by key, without the grants. With put it has them as they are given.
// part returns a grant as an item of the list, or nil if it is of another kind.
func replaced[T any](list []T, grants []access.Grant, put bool, part func(access.Grant) *T, key func(T) int64) []T {
	var next []T
	given := map[int64]bool{}
	for _, g := range grants {
		if item := part(g); item != nil {
			given[key(*item)] = true
			if put {
				next = append(next, *item)
			}
		}
	}
	for _, item := range list {
		if !given[key(item)] {
			next = append(next, item)
		}
	}
	slices.SortFunc(next, func(a, b T) int { return cmp.Compare(key(a), key(b)) })
	return next
}

// Stored returns the snapshot's own form of a grant that it has: the one with the same holder or id in the same place.
func (s *Snapshot) Stored(g access.Grant) access.Grant {
	terms := g.Terms()
	if g.Membership != nil {
		return access.Grant{Membership: s.Entity(terms.Holder).MembershipIn(g.Membership.Group)}
	}
	switch n := s.Node(terms.Resource); {
	case g.Entry != nil:
		return access.Grant{Entry: n.Entry(terms.Holder, 0)}
	case g.Link != nil:
		return access.Grant{Link: n.Link(terms.ID)}
	default:
		return access.Grant{Invitation: n.Invitation(terms.ID)}
	}
}
