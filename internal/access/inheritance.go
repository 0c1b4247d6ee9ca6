package access

import "slices"

// WithInheritedEntries returns the node with inheritance off and with copies of the entries that applied,
// so that nobody's level changes.
//
// Entries on one resource have no order, so they cannot always say what a user's own HIDDEN entry said from between
// two others. That user gets the closest rules that give no more than they had.
func (v *Verdict) WithInheritedEntries() *Node {
	var copies []Entry
	for _, p := range v.Entries() {
		keptInPerson := p.CountsAsRole() && !v.Viewer.Tree.Subject(p.Entity).IsGroup
		if p.At == v || keptInPerson || p.Resource == Root && p.Level == Hidden {
			continue
		}
		e := *p.Entry
		e.ID, e.Resource, e.GrantedBy = 0, v.Node.ID, v.Viewer.ID
		if e.CountsAsRole() {
			e.Level, e.ByRole, e.BuiltIn = Admin, true, false
		}
		copies = append(copies, e)
	}
	next := v.Node.WithEntries(copies...)
	next.NoInherit = true
	for at := range v.inheritance() {
		for _, e := range at.Node.Entries {
			if at == v || e.Level > Hidden {
				continue
			}
			if user := v.Viewer.as(v.Viewer.Tree.Subject(e.Entity)); user.ownHidden(at.Node) != nil {
				next = v.For(user).closestRules(next, v.Viewer.ID)
			}
		}
	}
	return next
}

// closestRules adjusts a node's rules for the viewer alone, to give what this verdict gives or else a little less.
func (v *Verdict) closestRules(n *Node, by EntityID) *Node {
	user := v.Viewer.ID
	unhidden := new(*n)
	if v.Viewer.ownHidden(v.Node) == nil {
		unhidden.Entries = slices.DeleteFunc(slices.Clone(n.Entries), func(e Entry) bool {
			return e.Entity == user && e.Level == Hidden
		})
	}
	capped := new(*unhidden)
	capped.Restrictions = lowest(n.Restrictions, []Restriction{{
		Resource: n.ID, User: user, AtMost: min(v.Level, Write),
		Reason: "their level when inheritance was switched off",
	}})
	var safe *Node
	for _, candidate := range []*Node{n, unhidden, capped} {
		more, less := v.differsUnder(candidate)
		if !more && !less {
			return candidate
		}
		keepsLevelHere := v.Parent.Child(candidate).Level >= min(v.Level, Write)
		if !more && keepsLevelHere && safe == nil {
			safe = candidate
		}
	}
	if safe != nil {
		return safe
	}
	return n.WithEntries(Entry{Resource: n.ID, Entity: user, GrantedBy: by, Origin: MadeBy(by)})
}

// differsUnder reports whether other rules on the resource would ever give the viewer more or less, here or beneath.
func (v *Verdict) differsUnder(rules *Node) (more, less bool) {
	var compare func(was, would *Verdict)
	compare = func(was, would *Verdict) {
		more = more || would.Level > was.Level || would.PlainFiles().Level > was.PlainFiles().Level
		less = less || would.Level < was.Level || would.PlainFiles().Level < was.PlainFiles().Level
		for n := range v.Viewer.Tree.Children(was.Node.ID) {
			compare(was.Child(n), would.Child(n))
		}
	}
	instants := []Instant{v.Viewer.Now}
	for at := range v.Subtree() {
		if at == v || len(at.Node.Entries) > 0 {
			instants = append(instants, at.expiries()...)
		}
	}
	slices.Sort(instants)
	for _, instant := range slices.Compact(instants) {
		dir := v.Parent.For(v.Viewer.at(instant))
		compare(dir.Child(v.Node), dir.Child(rules))
	}
	return more, less
}
