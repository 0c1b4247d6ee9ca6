package access

import "slices"

// Cause is what settled a level.
type Cause uint8

// The causes of a level.
const (
	ByNoEntry Cause = iota
	ByEntry
	ByOwnHidden
	ByRestriction
	BySiteAdmin
	ByOwnership
	ByKeeping
	ByDisabledAccount
	ByLink
	BySideFile
)

// Step is an entry for one of the viewer's identities, met on the way up.
type Step struct {
	Placed
	Decisive bool
}

// Explanation tells why a viewer has their level.
type Explanation struct {
	Cause Cause
	// Steps are nearest first.
	Steps []Step
}

// Explain reads the reasons out of the verdict; it decides nothing itself.
func (v *Verdict) Explain() Explanation {
	cause, decisive := v.cause()
	explanation := Explanation{Cause: cause}
	add := func(p Placed) {
		explanation.Steps = append(explanation.Steps, Step{p, slices.Contains(decisive, p.Entry)})
	}
	ended := false
	for at := range v.Up() {
		own := v.Viewer.ownHidden(at.Node)
		hides := own != nil
		for i := range at.Node.Entries {
			e := &at.Node.Entries[i]
			met := !ended && v.Viewer.Is(e.Entity) && !e.ExpiresAt.Passed(v.Viewer.Now) && (!hides || e == own)
			// Ownership holds past the end of the walk.
			if met || slices.Contains(decisive, e) {
				add(Placed{e, at})
			}
		}
		ended = ended || hides || at.Node.NoInherit
	}
	return explanation
}

func (v *Verdict) cause() (Cause, []*Entry) {
	switch {
	case v.Viewer.Disabled:
		return ByDisabledAccount, nil
	case v.besideHidden:
		return BySideFile, nil
	case v.Level > v.direct:
		return ByLink, nil
	case v.Viewer.SiteAdmin:
		return BySiteAdmin, nil
	case v.Keeper && v.Level == Owner:
		return ByOwnership, []*Entry{v.keeping()[0].Entry}
	case v.Keeper:
		return ByKeeping, []*Entry{v.keeping()[0].Entry}
	}
	best := Hidden
	for _, e := range v.kept {
		best = max(best, v.Viewer.Worth(e, v.Node.Dir))
	}
	decisive := slices.DeleteFunc(slices.Clone(v.kept), func(e *Entry) bool { return v.Viewer.Worth(e, v.Node.Dir) < best })
	switch {
	case v.Restriction != nil && v.Restriction.AtMost < best:
		return ByRestriction, nil
	case len(decisive) == 0:
		return ByNoEntry, nil
	}
	for _, e := range decisive {
		if e.Entity == v.Viewer.ID && e.Level == Hidden && v.Viewer.inPerson() {
			return ByOwnHidden, []*Entry{e}
		}
	}
	return ByEntry, decisive
}

// keeping lists the OWNER and built-in entries that make the viewer a keeper, nearest first.
func (v *Verdict) keeping() []Placed {
	var entries []Placed
	for at := range v.Up() {
		e := at.Node.OwnerEntry()
		if at.Node.HomeOf != 0 {
			e = at.Node.Entry(at.Node.HomeOf, v.Viewer.Now)
		}
		if e != nil && v.Viewer.StandsFor(e.Entity) {
			entries = append(entries, Placed{e, at})
		}
	}
	return entries
}

// LettingIn lists the entries that let the viewer see the resource or, for a directory, its files.
func (v *Verdict) LettingIn() []Placed {
	if v.Viewer.Disabled || v.void {
		return nil
	}
	ways := v.keeping()
	if v.Restriction != nil && v.Restriction.AtMost == Hidden {
		return ways
	}
	for _, e := range v.kept {
		if v.Viewer.Worth(e, false) > Hidden && !slices.ContainsFunc(ways, func(p Placed) bool { return p.Entry == e }) {
			ways = append(ways, Placed{e, v.Ancestor(e.Resource)})
		}
	}
	return ways
}
