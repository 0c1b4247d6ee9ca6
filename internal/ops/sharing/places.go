package sharing

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/store/index"
)

// roots lists the resources at or beneath which a level can have changed.
func (o *Outcome) roots() []access.ResourceID {
	roots := slices.Clone(o.touchedResources)
	for _, id := range o.touchedEntities {
		before := o.Before.Index.Subject(id)
		after := o.After.Index.Subject(id)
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

// places lists, by id, the resources where a level can change in a different way than in the parent.
func (o *Outcome) places(ctx context.Context) ([]place, error) {
	found := map[access.ResourceID]place{}
	roots := o.roots()
	visited := map[access.ResourceID]bool{}
	for _, root := range roots {
		for _, snapshot := range []*index.Snapshot{o.Before.Index, o.After.Index} {
			if visited[root] {
				break
			}
			for n := range snapshot.Subtree(root) {
				if err := ctx.Err(); err != nil {
					return nil, err
				}
				visited[n.ID] = n.ID != root
				if _, done := found[n.ID]; done {
					continue
				}
				before := o.Before.Index.Node(n.ID)
				after := o.After.Index.Node(n.ID)
				// What only one snapshot holds is a plain file in the other, or has been purged.
				p := place{cmp.Or(before, after), cmp.Or(after, before)}
				hasRules := p.before.HasRules() || p.after.HasRules()
				hasLinks := len(p.before.Links)+len(p.after.Links) > 0
				moved := p.before.Parent != p.after.Parent
				differs := hasRules || hasLinks || moved || n.ID == access.Root || snapshot.Node(n.Parent).Fixed()
				if differs && o.After.Of(p.after) != nil {
					found[n.ID] = p
				}
			}
		}
	}
	if o.named.after != nil {
		found[o.named.after.ID] = o.named
	}
	byID := func(a, b place) int { return cmp.Compare(a.after.ID, b.after.ID) }
	return slices.SortedFunc(maps.Values(found), byID), nil
}

// subjects lists, by id, anonymous, authenticated and the users whose level can have changed differently from theirs.
func (o *Outcome) subjects(places []place) []access.EntityID {
	concerned := map[access.EntityID]bool{}
	for _, id := range o.touchedEntities {
		concerned[id] = true
	}
	anyone := false
	for _, p := range places {
		before := o.Before.Of(p.before).Node
		after := o.After.Of(p.after).Node
		anyone = anyone || before.Parent != after.Parent || before.NoInherit != after.NoInherit ||
			before.MarkedForDeletion != after.MarkedForDeletion
		for _, e := range difference(before.Entries, after.Entries) {
			concerned[e.Entity] = true
			anyone = anyone || e.Entity.Public() || e.Level == access.Owner
		}
		for _, r := range difference(before.Restrictions, after.Restrictions) {
			concerned[r.User] = true
		}
	}
	if anyone {
		done := map[*access.Verdict]bool{}
		for _, p := range places {
			addNamed(concerned, o.Before.Of(p.before), done)
			addNamed(concerned, o.After.Of(p.after), done)
		}
	}
	named := slices.Collect(maps.Keys(concerned))
	public := []access.EntityID{access.Anonymous, access.Authenticated}
	subjects := slices.Concat(public, o.Before.Index.Users(named...), o.After.Index.Users(named...))
	return slices.Compact(slices.Sorted(slices.Values(subjects)))
}

// addNamed adds every entity that an entry or a restriction names, at or above a resource.
// It stops at what an earlier call has done.
func addNamed(entities map[access.EntityID]bool, v *access.Verdict, done map[*access.Verdict]bool) {
	for at := range v.Up() {
		if done[at] {
			return
		}
		done[at] = true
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
	if slices.Equal(a, b) {
		return nil
	}
	count := map[T]int{}
	for _, item := range slices.Concat(a, b) {
		count[item]++
	}
	maps.DeleteFunc(count, func(_ T, n int) bool { return n > 1 })
	return slices.Collect(maps.Keys(count))
}

// placesByEntity returns a function that picks, in order, the places where one subject's change can differ from that
// in the parent. Most places are so only for those whom their entries name.
func (o *Outcome) placesByEntity(places []*listedPlace) func(before, after *access.Subject) []*listedPlace {
	var forAnyone []int
	naming := map[access.EntityID][]int{}
	edits := make([]*edit, len(places))
	known := map[access.ResourceID]*edit{}
	for i, p := range places {
		edits[i] = o.editsAbove(p.place, known)
		if !p.onlyForNamed {
			forAnyone = append(forAnyone, i)
			continue
		}
		for _, e := range slices.Concat(p.before.Entries, p.after.Entries) {
			naming[e.Entity] = append(naming[e.Entity], i)
		}
	}
	return func(before, after *access.Subject) []*listedPlace {
		numbers := slices.Clone(forAnyone)
		for identity := range before.Identities() {
			numbers = append(numbers, naming[identity]...)
		}
		for identity := range after.Identities() {
			if !before.Is(identity) {
				numbers = append(numbers, naming[identity]...)
			}
		}
		slices.Sort(numbers)
		same := before.SiteAdmin == after.SiteAdmin && before.Disabled == after.Disabled &&
			maps.Equal(before.Groups, after.Groups)
		var picked []*listedPlace
		for _, i := range slices.Compact(numbers) {
			if !same || edits[i].affects(after) {
				picked = append(picked, places[i])
			}
		}
		return picked
	}
}

// mayList reports whether a place belongs in the lists. The trash does not, but what the change has purged does.
func (o *Outcome) mayList(p place) bool {
	after := o.After.Of(p.after)
	return o.mayName(p.before) && (!after.InTrash || after.MarkedForDeletion() && !o.Before.Of(p.before).InTrash)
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

// edit is what a change did to the rules of one resource. It leads on to the next edit above, and nil is none.
type edit struct {
	// entities are those whose entries changed. With anyone, something else changed too.
	entities []access.EntityID
	anyone   bool
	above    *edit
}

// editsAbove returns the edits at and above a place. known remembers those of directories.
func (o *Outcome) editsAbove(p place, known map[access.ResourceID]*edit) *edit {
	if edits, found := known[p.after.ID]; found {
		return edits
	}
	var edits *edit
	if parent := o.After.Index.Node(p.after.Parent); parent != nil {
		edits = o.editsAbove(place{cmp.Or(o.Before.Index.Node(parent.ID), parent), parent}, known)
	}
	before := o.Before.Of(p.before).Node
	after := o.After.Of(p.after).Node
	if before != after || after.Side != nil {
		edits = &edit{above: edits, anyone: before.Parent != after.Parent || !(place{before, after}).onlyHasEntries()}
		for _, e := range difference(before.Entries, after.Entries) {
			edits.entities = append(edits.entities, e.Entity)
		}
	}
	known[p.after.ID] = edits
	return edits
}

// affects reports whether any of the edits can change a subject's level.
func (e *edit) affects(subject *access.Subject) bool {
	for ; e != nil; e = e.above {
		if e.anyone || slices.ContainsFunc(e.entities, subject.Is) {
			return true
		}
	}
	return false
}
