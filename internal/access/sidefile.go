package access

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// SideFile marks what a program writes beside a file while it works on it: a lock, a swap file, a backup or a draft.
// It may spell that original's name or hold its content, so it is hidden from whoever the original is hidden from.
type SideFile struct {
	// NamedAfter has the name keys of the siblings that its name spells.
	NamedAfter []string
	// Shortened is what its name has of a sibling's, if that may lack its first two characters.
	Shortened string
	// Original is a resource that it belongs to whatever their names are now, or zero.
	Original ResourceID
	// Until DraftUntil, it may be the draft of any sibling that DraftBy can see.
	DraftBy    EntityID
	DraftUntil Instant
}

// IsNamedAfter reports whether the side file's name spells a sibling's.
func (s *SideFile) IsNamedAfter(nameKey string) bool {
	if slices.Contains(s.NamedAfter, nameKey) {
		return true
	}
	dropped, shortened := strings.CutSuffix(nameKey, s.Shortened)
	return s.Shortened != "" && shortened && utf8.RuneCountInString(dropped) <= 2
}

// OriginalsOf returns what a side file in this directory is named after or tied to, if that has rules which narrow it.
func (v *Verdict) OriginalsOf(side *SideFile) []*Node {
	tree := v.Viewer.Tree
	var originals []*Node
	add := func(n *Node) {
		if n != nil && n.Narrows() {
			originals = append(originals, n)
		}
	}
	add(tree.Node(side.Original))
	for _, key := range side.NamedAfter {
		add(tree.Child(v.Node.ID, key))
	}
	if side.Shortened != "" {
		for n := range tree.Children(v.Node.ID) {
			if !n.Trashed && side.IsNamedAfter(n.NameKey) {
				add(n)
			}
		}
	}
	return originals
}

// HidesOriginalOf reports whether a side file in this directory could tell the viewer of something hidden or locked.
func (v *Verdict) HidesOriginalOf(n *Node) bool {
	side, viewer := n.Side, v.Viewer
	if side.Original != 0 && viewer.Tree.Node(side.Original) == nil {
		return true // The original is purged, and nothing says any more who could see it.
	}
	if slices.ContainsFunc(v.OriginalsOf(side), v.keepsOut) {
		return true
	}
	// A draft in the trash is still a draft, however long it lies there.
	if side.DraftBy == 0 || side.DraftBy == viewer.ID || side.DraftUntil.Passed(viewer.Now) && !n.Trashed {
		return false
	}
	writer := v.For(viewer.as(viewer.Tree.Subject(side.DraftBy)))
	for sibling := range viewer.Tree.Children(v.Node.ID) {
		if !sibling.Dir && sibling.ID != n.ID && sibling.Narrows() && v.keepsOut(sibling) && !writer.keepsOut(sibling) {
			return true
		}
	}
	return false
}

// keepsOut reports whether an original's own rules would hide or lock it, were it in this directory.
func (v *Verdict) keepsOut(original *Node) bool {
	// It may be a side file itself, which could lead back here. It may also be purged and not yet cleared away.
	rules := *original
	rules.Side, rules.Void = nil, false
	there := v.Child(&rules)
	return there.Level == Hidden || there.Locked && original.Password != ""
}
