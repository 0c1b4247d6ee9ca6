package sharing

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/page"
	"github.com/sharetree/sharetree/internal/store"
	"github.com/sharetree/sharetree/internal/store/index"
)

// Cascaded is a grant that a cascade deleted or would delete.
type Cascaded struct {
	access.Grant
	// At is the resource that it is on, or nil for a membership.
	At    *access.Verdict
	State *store.AccessState
}

// KeepID returns what to name in Keep to save the grant.
func (c Cascaded) KeepID() string { return keepID(c.State.IDs, c.Grant) }

// Summary says in a sentence what the grant is.
func (c Cascaded) Summary() string { return describeGrant(c.State.Index, c.Grant, c.At) + "." }

func describeGrant(snapshot *index.Snapshot, g access.Grant, at *access.Verdict) string {
	terms := g.Terms()
	maker := nameOf(snapshot.Entity(terms.Maker))
	switch {
	case g.Membership != nil:
		group := nameOf(snapshot.Entity(g.Membership.Group))
		return fmt.Sprintf("%s added %s to %s as %s", maker, nameOf(snapshot.Entity(terms.Holder)), group, terms.Level)
	case g.Link != nil:
		return fmt.Sprintf("%s made a link to %s", maker, at.Path())
	case g.Invitation != nil:
		return fmt.Sprintf("%s invited %s to %s", maker, g.Invitation.Email, at.Path())
	}
	return fmt.Sprintf("%s gave %s %s on %s", maker, holderName(snapshot.Entity(terms.Holder)), terms.Level, at.Path())
}

func nameOf(e *index.Entity) string {
	if e.Deleted {
		return "A deleted account"
	}
	return e.Name
}

// holderName is nameOf for the middle of a sentence.
func holderName(e *index.Entity) string {
	if e.ID.Public() {
		return strings.ToLower(e.Name)
	}
	return nameOf(e)
}

// Cascaded lists the grants that the cascade deleted or, where it was not asked for, would delete.
func (o *Outcome) Cascaded(r page.Request) (page.Page[Cascaded], error) {
	return page.OfAll(r, o.After.IDs, "cascade", o.cascaded(), func(c Cascaded) page.Key {
		if c.Membership != nil {
			return page.Key{Number: int64(c.Membership.Group), ID: int64(c.Membership.Member)}
		}
		return page.Key{Rank: int64(c.Terms().Resource), Text: c.KeepID()}
	})
}

func (o *Outcome) cascaded() []Cascaded {
	var named []Cascaded
	for _, g := range o.wholeCascade() {
		if g.Membership != nil {
			if o.maySeeMembers(g.Membership.Group) {
				named = append(named, Cascaded{Grant: g, State: o.Before})
			}
			continue
		}
		if n := o.nodeOf(g); n != nil && o.mayName(n) {
			named = append(named, Cascaded{g, o.Before.Of(n), o.Before})
		}
	}
	return named
}

// LockedCascade counts the grants that Cascaded leaves out only because they are behind a password.
func (o *Outcome) LockedCascade() int {
	count := 0
	for _, g := range o.wholeCascade() {
		if n := o.nodeOf(g); n != nil && o.Before.Of(n).Administers() && !o.mayName(n) {
			count++
		}
	}
	return count
}

func (o *Outcome) wholeCascade() []access.Grant {
	r := o.revocation
	if r == nil {
		return nil
	}
	if !r.RevokeGranted {
		r.once.Do(func() { r.deleted, _ = r.cascade(o.Before, o.After) })
	}
	return r.deleted
}

// nodeOf returns the resource that a grant is on, or nil for a membership.
func (o *Outcome) nodeOf(g access.Grant) *access.Node {
	id := g.Terms().Resource
	return cmp.Or(o.Before.Index.Node(id), o.After.Index.Node(id))
}

func (o *Outcome) maySeeMembers(group access.EntityID) bool {
	return o.Before.Viewer.In(group) || o.Before.Viewer.SiteAdmin
}
