package model

import (
	"cmp"
	"time"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/index"
	"github.com/sharetree/sharetree/internal/sharing"
	"github.com/sharetree/sharetree/internal/store"
)

// origin gives a grant its maker and its chain.
type origin struct {
	of    access.Origin
	frame *store.Frame
}

func (o origin) Maker() Entity { return entityOf(o.frame, cmp.Or(o.of.Maker, access.System)) }

func (o origin) Chain() []Entity {
	var chain []Entity
	for _, id := range o.of.Chain.Entities() {
		chain = append(chain, entityOf(o.frame, id))
	}
	return chain
}

type Permission struct {
	origin
	entry sharing.Entry
}

func newPermission(e sharing.Entry) *Permission { return &Permission{origin{e.Origin, e.Frame}, e} }

func (p *Permission) Path() string             { return p.entry.At.Path() }
func (p *Permission) Entity() Entity           { return entityOf(p.entry.Frame, p.entry.Entity) }
func (p *Permission) Permission() access.Level { return p.entry.Level }
func (p *Permission) Inherited() bool          { return p.entry.Inherited }
func (p *Permission) FilesOnly() bool          { return p.entry.FilesOnly }
func (p *Permission) ExpiresAt() *time.Time    { return optionalTime(p.entry.ExpiresAt) }
func (p *Permission) GrantedBy() Entity        { return entityOf(p.entry.Frame, p.entry.GrantedBy) }
func (p *Permission) BuiltIn() bool            { return p.entry.BuiltIn }
func (p *Permission) ShowsComments() bool      { return !p.entry.HidesComments }
func (p *Permission) InTrash() bool            { return p.entry.At.InTrash }

func (p *Permission) ByRole() bool {
	return p.entry.CountsAsRole() && p.entry.Frame.Index.Entity(p.entry.Entity).Kind == index.Group
}

func (p *Permission) Overrides() *Permission {
	if above, found := p.entry.Overrides(); found {
		return newPermission(sharing.Entry{Placed: above, Inherited: true, Frame: p.entry.Frame})
	}
	return nil
}

type Restriction struct {
	Path, Reason string
	User         *User
	AtMost       access.Level
}

func newRestriction(r sharing.Restriction) *Restriction {
	return &Restriction{Path: r.At.Path(), Reason: r.Reason, User: NewUser(profileOf(r.Frame, r.User)), AtMost: r.AtMost}
}

type Explanation struct {
	Level       access.Level
	Summary     string
	Steps       []*ExplanationStep
	Restriction *Restriction

	of *sharing.Explanation
}

func (e *Explanation) Links(first *int, after *string) (none *LinkAccessConnection, _ error) {
	if !e.of.Of.Can(access.ManageAccess) {
		return none, nil
	}
	links, err := sharing.LinksReaching(e.of.Frame, e.of.Of, Request(first, after))
	return Connect(newLinkAccess, links, err)
}

type ExplanationStep struct {
	Entry    *Permission
	Via      []*Group
	Decisive bool
}

func NewExplanation(e *sharing.Explanation) *Explanation {
	explanation := &Explanation{Level: e.Level, Summary: e.Summary, of: e}
	for _, s := range e.Steps {
		step := &ExplanationStep{Entry: newPermission(s.Entry), Decisive: s.Decisive}
		for _, group := range s.Via {
			step.Via = append(step.Via, NewGroup(profileOf(s.Entry.Frame, group.ID)))
		}
		explanation.Steps = append(explanation.Steps, step)
	}
	if e.Restriction != nil {
		explanation.Restriction = newRestriction(*e.Restriction)
	}
	return explanation
}

type UserAccess struct {
	Entity Entity
	Level  access.Level
}

type UserAccessConnection struct {
	*Connection[*UserAccess]
	holders sharing.Holders
}

// Holders wraps the page that an operation returned.
func Holders(holders sharing.Holders, err error) (*UserAccessConnection, error) {
	connection, err := Connect(func(h sharing.Holder) *UserAccess {
		return &UserAccess{Entity: entityOf(h.Frame, h.Entity.ID), Level: h.Level}
	}, holders.Page, err)
	if err != nil {
		return nil, err
	}
	return &UserAccessConnection{connection, holders}, nil
}

func (c *UserAccessConnection) Links(first *int, after *string) (*LinkAccessConnection, error) {
	links, err := sharing.LinksReaching(c.holders.Frame, c.holders.Of, Request(first, after))
	return Connect(newLinkAccess, links, err)
}
