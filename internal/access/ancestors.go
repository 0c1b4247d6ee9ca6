package access

import (
	"iter"
	"slices"
	"strings"
)

// Up yields this verdict and then those of the directories above it.
func (v *Verdict) Up() iter.Seq[*Verdict] {
	return func(yield func(*Verdict) bool) {
		for at := v; at != nil && yield(at); {
			at = at.Parent
		}
	}
}

// Ancestor returns the verdict on the given resource if this one is it or lies beneath it, or else nil.
func (v *Verdict) Ancestor(id ResourceID) *Verdict {
	for at := range v.Up() {
		if at.Node.ID == id {
			return at
		}
	}
	return nil
}

// Within reports whether the resource is the given one or lies beneath it.
func (v *Verdict) Within(id ResourceID) bool { return v.Ancestor(id) != nil }

// Depth counts the directories above the resource.
func (v *Verdict) Depth() int {
	if v.Parent == nil {
		return 0
	}
	return v.Parent.Depth() + 1
}

// Home returns the home that holds the resource, or nil for /storage/.
func (v *Verdict) Home() *Node {
	for at := range v.Up() {
		if at.Node.HomeOf != 0 {
			return at.Node
		}
	}
	return nil
}

// Path returns the absolute path. A directory's ends with a slash.
func (v *Verdict) Path() string {
	var path strings.Builder
	v.writePath(&path, len("/"))
	if v.Node.Dir {
		path.WriteByte('/')
	}
	return path.String()
}

func (v *Verdict) writePath(path *strings.Builder, toFollow int) {
	toFollow += len("/") + len(v.Node.Name)
	if v.Parent == nil {
		path.Grow(toFollow)
	} else {
		v.Parent.writePath(path, toFollow)
	}
	path.WriteByte('/')
	path.WriteString(v.Node.Name)
}

// Keepers lists the resource's owner, the owners of the directories above it and its home's entity.
func (v *Verdict) Keepers() []EntityID {
	var keepers []EntityID
	for at := range v.Up() {
		if at.ownerBeneath != System && !slices.Contains(keepers, at.ownerBeneath) {
			keepers = append(keepers, at.ownerBeneath)
		}
	}
	return keepers
}

// KeptBy reports whether the entity is, in person, one of the Keepers.
func (v *Verdict) KeptBy(entity EntityID) bool { return slices.Contains(v.Keepers(), entity) }

// For judges the same resource for another viewer.
func (v *Verdict) For(viewer *Viewer) *Verdict {
	if v.Parent == nil {
		return viewer.RootVerdict(v.Node)
	}
	return v.Parent.For(viewer).Child(v.Node)
}

// LevelFor is the level of For's verdict. It takes the same steps, but keeps only the last two.
func (v *Verdict) LevelFor(viewer *Viewer) Level {
	var last [2]Verdict
	var descend func(at *Verdict, slot int) *Verdict
	descend = func(at *Verdict, slot int) *Verdict {
		if at == nil {
			return viewer.aboveRoot()
		}
		descend(at.Parent, 1-slot).stepInto(&last[slot], at.Node)
		return &last[slot]
	}
	return descend(v, 0).Level
}

// PlacedEntry is an entry together with the resource on which it is set.
type PlacedEntry struct {
	*Entry
	At *Verdict
}

// inheritance yields the verdicts whose entries reach the resource, nearest first.
func (v *Verdict) inheritance() iter.Seq[*Verdict] {
	return func(yield func(*Verdict) bool) {
		for at := range v.Up() {
			if !yield(at) || at.Node.NoInherit {
				return
			}
		}
	}
}

// Applying returns the entity's nearest entry that reaches the resource.
func (v *Verdict) Applying(entity EntityID) (PlacedEntry, bool) {
	for at := range v.inheritance() {
		if e := at.Node.Entry(entity, v.Viewer.Now); e != nil {
			return PlacedEntry{e, at}, true
		}
	}
	return PlacedEntry{}, false
}

// Entries lists, for each entity, the entry that applies here, nearest first.
func (v *Verdict) Entries() []PlacedEntry {
	var entries []PlacedEntry
	seen := map[EntityID]bool{}
	for at := range v.inheritance() {
		for i := range at.Node.Entries {
			if e := &at.Node.Entries[i]; !seen[e.Entity] && !e.ExpiresAt.Passed(v.Viewer.Now) {
				seen[e.Entity] = true
				entries = append(entries, PlacedEntry{e, at})
			}
		}
	}
	return entries
}

// Overrides returns the inherited entry that would apply if this one were removed.
func (p PlacedEntry) Overrides() (PlacedEntry, bool) {
	if p.At.Node.NoInherit || p.At.Parent == nil {
		return PlacedEntry{}, false
	}
	return p.At.Parent.Applying(p.Entity)
}

// Subtree yields this verdict and then those on all that the tree holds beneath it, parents first.
// It includes the trash, and leaves out what is purged.
func (v *Verdict) Subtree() iter.Seq[*Verdict] {
	return func(yield func(*Verdict) bool) { v.descend(yield) }
}

func (v *Verdict) descend(yield func(*Verdict) bool) bool {
	if v.markedForDeletion {
		return true
	}
	if !yield(v) {
		return false
	}
	for n := range v.Viewer.Tree.Children(v.Node.ID) {
		if !v.Child(n).descend(yield) {
			return false
		}
	}
	return true
}
