package access

import (
	"cmp"
	"slices"
)

// Narrowing is the part of a resource's rules that keeps people out. It can pass to a copy or a successor.
type Narrowing struct {
	Entries      []Entry
	Restrictions []Restriction
	NoInherit    bool
	// Password is a hash, or empty.
	Password string
}

// Empty reports whether there is nothing to pass on.
func (n Narrowing) Empty() bool {
	return len(n.Entries)+len(n.Restrictions) == 0 && !n.NoInherit && n.Password == ""
}

// Narrowing returns what narrows the node itself: its HIDDEN entries, restrictions, inheritance switch and password.
func (n *Node) Narrowing(now Instant) Narrowing {
	grants := func(e Entry) bool { return e.Level > Hidden || e.ExpiresAt.Passed(now) }
	return Narrowing{
		slices.DeleteFunc(slices.Clone(n.Entries), grants), slices.Clone(n.Restrictions), n.NoInherit, n.Password,
	}
}

// With joins two narrowings.
func (n Narrowing) With(other Narrowing) Narrowing {
	return Narrowing{
		slices.Concat(n.Entries, other.Entries), lowest(n.Restrictions, other.Restrictions),
		n.NoInherit || other.NoInherit, cmp.Or(n.Password, other.Password),
	}
}

// NarrowingOfOriginals returns what a side file needs of its own to stay as hidden as its originals keep it.
func (v *Verdict) NarrowingOfOriginals() Narrowing {
	side := v.Node.Side
	kept := Narrowing{NoInherit: side.Original != 0 && v.Viewer.Tree.Node(side.Original) == nil}
	for _, original := range v.Parent.OriginalsOf(v.Node) {
		kept = kept.With(original.Narrowing(v.Viewer.Now))
	}
	return kept
}

// NarrowingOfCopy returns what a copy of the resource keeps, which is nothing unless the viewer is one of its admins.
// For the top of a copy, into is the destination.
// That also keeps what narrows it from directories that it leaves behind.
func (v *Verdict) NarrowingOfCopy(into *Verdict) Narrowing {
	if !v.Administers() {
		return Narrowing{}
	}
	kept := v.Node.Narrowing(v.Viewer.Now)
	if v.Node.Side != nil {
		kept = kept.With(v.NarrowingOfOriginals())
		for sibling := range v.Parent.draftedFrom(v.Node) {
			kept = kept.With(sibling.Narrowing(v.Viewer.Now))
		}
	}
	if into == nil {
		return kept
	}
	leftBehind := func(at *Verdict) bool { return at != v && !into.Within(at.Node.ID) }
	for _, p := range v.Entries() {
		if p.Level == Hidden && leftBehind(p.At) {
			kept.Entries = append(kept.Entries, *p.Entry)
		}
	}
	for at := range v.Up() {
		if leftBehind(at) {
			kept = kept.With(Narrowing{Restrictions: at.Node.Restrictions, Password: at.Node.Password})
		}
	}
	return kept
}

// lowest joins two lists of restrictions, and keeps each user's lowest.
func lowest(restrictions, more []Restriction) []Restriction {
	restrictions = slices.Clone(restrictions)
	for _, r := range more {
		i := slices.IndexFunc(restrictions, func(other Restriction) bool { return other.User == r.User })
		if i < 0 {
			restrictions = append(restrictions, r)
		} else if r.AtMost < restrictions[i].AtMost {
			restrictions[i] = r
		}
	}
	return restrictions
}

// Narrow returns a node in this directory with narrowing added. Keepers are passed over, since nothing locks them out.
// The viewer, who is putting it there, gets an entry if they need one to keep a level, up to the one they have here.
func (v *Verdict) Narrow(n *Node, by Narrowing, keep Level) *Node {
	keepers := v.Child(n).Keepers()
	var entries []Entry
	for _, e := range by.Entries {
		owner := n.OwnerEntry()
		keptInPerson := slices.Contains(keepers, e.Entity) && !v.Viewer.Tree.Subject(e.Entity).IsGroup
		if !keptInPerson && (owner == nil || owner.Entity != e.Entity) {
			entries = append(entries, Entry{
				Resource: n.ID, Entity: e.Entity, ExpiresAt: e.ExpiresAt, GrantedBy: v.Viewer.ID,
				Origin: MadeBy(v.Viewer.ID),
			})
		}
	}
	narrowed := n.WithEntries(entries...)
	binds := slices.DeleteFunc(slices.Clone(by.Restrictions), func(r Restriction) bool {
		return slices.Contains(keepers, r.User)
	})
	narrowed.Restrictions = lowest(n.Restrictions, binds)
	narrowed.NoInherit = n.NoInherit || by.NoInherit
	if n.Password == "" {
		narrowed.Password = by.Password
	}
	// What a link gives does not count, or its holder could outlast it.
	keep = min(keep, v.direct, Admin)
	if v.Child(narrowed).Level >= keep {
		return narrowed
	}
	return narrowed.WithEntries(Entry{
		Resource: n.ID, Entity: v.Viewer.ID, Level: keep, GrantedBy: v.Viewer.ID, Origin: v.OriginAt(keep),
		ExpiresAt: v.holdsUntil(func(later *Verdict) bool { return later.Level >= keep }),
	})
}
