package sharing

import (
	"cmp"
	"iter"
	"maps"
	"slices"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/index"
	"github.com/sharetree/sharetree/internal/page"
)

// Change is one user's level changing at one resource, and at what merely follows it.
type Change struct {
	Entity *index.Entity
	// At is the resource, where the change has left it.
	At *access.Verdict
	// FilesOnly marks a change to the files beneath a directory that differs from the change to the directory.
	FilesOnly     bool
	Before, After access.Level
	// ShowsComments tells whether they can read its comments afterwards.
	ShowsComments bool
}

// Changes lists who gains and who loses, by judging each person concerned on both snapshots.
// anonymous and authenticated stand for everyone whose level changes as theirs does.
func (o *Outcome) Changes(r page.Request) (page.Page[Change], error) {
	window, err := r.Open(o.After.IDs, "changes")
	if err != nil {
		return page.Page[Change]{}, err
	}
	return page.OfSeq(window, o.changes(), func(c Change) page.Key {
		key := page.Key{Rank: int64(c.Entity.ID), Number: int64(c.At.Node.ID)}
		if c.FilesOnly {
			key.ID = 1
		}
		return key
	}), nil
}

// changes returns the list, which is worked out as it is read. It can skip the people before a cursor.
func (o *Outcome) changes() func(after *page.Key) iter.Seq[Change] {
	places := o.places()
	subjects := o.subjects(places)
	places = slices.DeleteFunc(places, func(p place) bool { return !o.mayList(p) })
	follows := make([]bool, len(places))
	for i, p := range places {
		follows[i] = o.followsParent(p) && !o.After.Index.Node(p.after.Parent).Fixed() && p.onlyHasEntries()
	}
	return func(after *page.Key) iter.Seq[Change] {
		return func(yield func(Change) bool) {
			crowd := o.compare(access.Authenticated)
			for _, subject := range subjects {
				if after != nil && int64(subject) < after.Rank {
					continue
				}
				for change := range o.compare(subject).changes(places, follows, crowd) {
					if !yield(change) {
						return
					}
				}
			}
		}
	}
}

// mayList reports whether a place belongs in the lists. The trash does not, but what the change has purged does.
func (o *Outcome) mayList(p place) bool {
	after := o.After.Of(p.after)
	return o.mayName(p.before) && (!after.InTrash || after.Purged() && !o.Before.Of(p.before).InTrash)
}

// followsParent reports whether the lists have a place's parent, so that they need not repeat what happens there.
func (o *Outcome) followsParent(p place) bool {
	parent := o.Before.Index.Node(p.before.Parent)
	return parent != nil && p.before.Parent == p.after.Parent && o.mayName(parent)
}

// onlyHasEntries reports whether a place differs from its parent only for those whom its entries name.
func (p place) onlyHasEntries() bool {
	return !slices.ContainsFunc([]*access.Node{p.before, p.after}, func(n *access.Node) bool {
		return n.NoInherit || n.Trashed || n.Side != nil || len(n.Restrictions) > 0 || n.OwnerEntry() != nil
	})
}

// standing is what someone may do with a resource.
type standing struct {
	level    access.Level
	comments bool
}

func standingOf(v *access.Verdict) standing { return standing{v.Level, v.ShowsComments()} }

// shift is a standing before and after.
type shift struct{ before, after standing }

// worthTelling reports whether a shift is a change, and one of the kind that the outcome lists.
func (o *Outcome) worthTelling(s shift) bool {
	return s.before != s.after && (!o.gainsOnly || s.after.level > s.before.level)
}

// shifts are those of a resource itself and of the plain files in it. For a file the two are the same.
type shifts struct{ own, files shift }

// comparison judges one subject on both snapshots.
type comparison struct {
	outcome       *Outcome
	before, after *index.Judge
}

func (o *Outcome) compare(subject access.EntityID) comparison {
	return comparison{o, o.Before.For(subject), o.After.For(subject)}
}

func shiftsOf(before, after *access.Verdict) shifts {
	own := shift{standingOf(before), standingOf(after)}
	if !after.Node.Dir {
		return shifts{own, own}
	}
	return shifts{own, shift{standingOf(before.Files()), standingOf(after.Files())}}
}

// names reports whether a place has an entry for the subject, before or after.
func (c comparison) names(p place) bool {
	theirs := func(e access.Entry) bool { return c.before.Viewer.Is(e.Entity) || c.after.Viewer.Is(e.Entity) }
	return slices.ContainsFunc(p.before.Entries, theirs) || slices.ContainsFunc(p.after.Entries, theirs)
}

// changes yields the subject's rows. follows marks the places that need no look unless they name the subject.
func (c comparison) changes(places []place, follows []bool, crowd comparison) iter.Seq[Change] {
	entity := c.outcome.entityOf(c.after.Viewer.ID)
	return func(yield func(Change) bool) {
		for i, p := range places {
			if follows[i] && !c.names(p) {
				continue
			}
			before, after := c.before.Of(p.before), c.after.Of(p.after)
			here := shiftsOf(before, after)
			if here.own.before == here.own.after && here.files.before == here.files.after {
				continue
			}
			// The zero shift is no change, so it covers for nothing.
			var above, everyone shifts
			if c.outcome.followsParent(p) {
				if above = shiftsOf(before.Parent, after.Parent); !p.after.Dir {
					above.own = above.files
				}
			}
			if !entity.ID.Public() {
				everyone = shiftsOf(crowd.before.Of(p.before), crowd.after.Of(p.after))
			}
			report := func(s shift, filesOnly, covered bool) bool {
				return !c.outcome.worthTelling(s) || covered ||
					yield(Change{entity, after, filesOnly, s.before.level, s.after.level, s.after.comments})
			}
			if !report(here.own, false, here.own == above.own || here.own == everyone.own) ||
				!report(here.files, true, here.files == here.own || here == above || here.files == everyone.files) {
				return
			}
		}
	}
}

// roots lists the resources at or beneath which a level can have changed.
func (o *Outcome) roots() []access.ResourceID {
	roots := slices.Clone(o.touchedResources)
	for _, id := range o.touchedEntities {
		before, after := o.Before.Index.Subject(id), o.After.Index.Subject(id)
		if before.SiteAdmin != after.SiteAdmin || before.Disabled != after.Disabled {
			return []access.ResourceID{access.Root}
		}
		groups := slices.Concat(slices.Collect(maps.Keys(before.Groups)), slices.Collect(maps.Keys(after.Groups)))
		groups = slices.DeleteFunc(groups, func(g access.EntityID) bool {
			return before.In(g) == after.In(g) && before.Groups[g] == after.Groups[g]
		})
		if after.IsGroup {
			groups = append(groups, id)
		}
		for _, group := range groups {
			for e := range o.After.Index.Entries(group) {
				roots = append(roots, e.Resource)
			}
		}
	}
	return roots
}

// places lists, by id, the resources where a level can change otherwise than it does in the parent.
func (o *Outcome) places() []place {
	found := map[access.ResourceID]place{}
	roots, visited := o.roots(), map[access.ResourceID]bool{}
	for _, root := range roots {
		for _, snapshot := range []*index.Snapshot{o.Before.Index, o.After.Index} {
			if visited[root] {
				break
			}
			for n := range snapshot.Subtree(root) {
				before, after := o.Before.Index.Node(n.ID), o.After.Index.Node(n.ID)
				visited[n.ID] = n.ID != root
				// What only one snapshot holds is a plain file in the other, or has been purged.
				p := place{cmp.Or(before, after), cmp.Or(after, before)}
				if o.After.Of(p.after) != nil && (p.before.HasRules() || p.after.HasRules() || p.before.Parent != p.after.Parent ||
					len(p.before.Links)+len(p.after.Links) > 0 || n.ID == access.Root || snapshot.Node(n.Parent).Fixed()) {
					found[n.ID] = p
				}
			}
		}
	}
	if o.named.after != nil {
		found[o.named.after.ID] = o.named
	}
	return slices.SortedFunc(maps.Values(found), func(a, b place) int { return cmp.Compare(a.after.ID, b.after.ID) })
}

// subjects lists, by id, everyone whose level can have changed otherwise than everyone's.
func (o *Outcome) subjects(places []place) []access.EntityID {
	concerned := map[access.EntityID]bool{}
	for _, id := range o.touchedEntities {
		concerned[id] = true
	}
	anyone := false
	for _, p := range places {
		before, after := o.Before.Of(p.before).Node, o.After.Of(p.after).Node
		anyone = anyone || before.Parent != after.Parent || before.NoInherit != after.NoInherit || before.Void != after.Void
		for _, e := range difference(before.Entries, after.Entries) {
			concerned[e.Entity] = true
			anyone = anyone || e.Entity.Public() || e.Level == access.Owner
		}
		for _, r := range difference(before.Restrictions, after.Restrictions) {
			concerned[r.User] = true
		}
	}
	if anyone {
		for _, p := range places {
			addNamed(concerned, o.Before.Of(p.before))
			addNamed(concerned, o.After.Of(p.after))
		}
	}
	named := slices.Collect(maps.Keys(concerned))
	subjects := slices.Concat([]access.EntityID{access.Anonymous, access.Authenticated}, o.Before.Index.Users(named...), o.After.Index.Users(named...))
	return slices.Compact(slices.Sorted(slices.Values(subjects)))
}

// addNamed adds every entity that an entry or a restriction names, at or above a resource.
func addNamed(entities map[access.EntityID]bool, v *access.Verdict) {
	for at := range v.Up() {
		for _, e := range at.Node.Entries {
			entities[e.Entity] = true
		}
		for _, r := range at.Node.Restrictions {
			entities[r.User] = true
		}
	}
}

// difference lists what is in one of two lists and not in the other.
func difference[T comparable](a, b []T) []T {
	count := map[T]int{}
	for _, item := range slices.Concat(a, b) {
		count[item]++
	}
	maps.DeleteFunc(count, func(_ T, n int) bool { return n > 1 })
	return slices.Collect(maps.Keys(count))
}
