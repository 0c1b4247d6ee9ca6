package model

import (
	"time"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/index"
	"github.com/sharetree/sharetree/internal/opaque"
	"github.com/sharetree/sharetree/internal/page"
	"github.com/sharetree/sharetree/internal/sharing"
)

type Permission struct{ entry sharing.Entry }

func newPermission(e sharing.Entry) *Permission { return &Permission{e} }

func (p *Permission) Path() string             { return p.entry.At.Path() }
func (p *Permission) Entity() Entity           { return entityOf(p.entry.Frame, p.entry.Entity) }
func (p *Permission) Permission() access.Level { return p.entry.Level }
func (p *Permission) Inherited() bool          { return p.entry.Inherited }
func (p *Permission) FilesOnly() bool          { return p.entry.FilesOnly }
func (p *Permission) ExpiresAt() *time.Time    { return optionalTime(p.entry.ExpiresAt) }
func (p *Permission) GrantedBy() Entity        { return entityOf(p.entry.Frame, p.entry.GrantedBy) }
func (p *Permission) BuiltIn() bool            { return p.entry.BuiltIn }
func (p *Permission) InTrash() bool            { return p.entry.At.InTrash }

func (p *Permission) Overrides() *Permission {
	if above, found := p.entry.Overrides(); found {
		return &Permission{sharing.Entry{Placed: above, Inherited: true, Frame: p.entry.Frame}}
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
}

type ExplanationStep struct {
	Entry    *Permission
	Via      []*Group
	Decisive bool
}

func NewExplanation(e *sharing.Explanation) *Explanation {
	explanation := &Explanation{Level: e.Level, Summary: e.Summary}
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

func NewUserAccess(h sharing.Holder) *UserAccess {
	return &UserAccess{Entity: entityOf(h.Frame, h.Entity.ID), Level: h.Level}
}

type AccessChange struct {
	Entity        Entity
	Path          string
	FilesOnly     bool
	Before, After access.Level
}

type AccessPayload struct{ outcome *sharing.Outcome }

// Payload wraps the outcome that an operation returned.
func Payload(o *sharing.Outcome, err error) (*AccessPayload, error) {
	if err != nil {
		return nil, err
	}
	return &AccessPayload{o}, nil
}

func (p *AccessPayload) Resource() (*Resource, error) { return Single(p.outcome.Item, nil) }

func (p *AccessPayload) Group() *Group {
	if e := p.outcome.Entity; e != nil && e.Kind == index.Group {
		return NewGroup(profileOf(p.outcome.After, e.ID))
	}
	return nil
}

func (p *AccessPayload) User() *User {
	if e := p.outcome.Entity; e != nil && e.Kind == index.User {
		return NewUser(profileOf(p.outcome.After, e.ID))
	}
	return nil
}

func permissions(list func(page.Request) (sharing.Entries, error), first *int, after *string) (*PermissionConnection, error) {
	entries, err := list(Request(first, after))
	return Connect(newPermission, entries, err)
}

func (p *AccessPayload) Removed(first *int, after *string) (*PermissionConnection, error) {
	return permissions(p.outcome.Removed, first, after)
}

func (p *AccessPayload) Remaining(first *int, after *string) (*PermissionConnection, error) {
	return permissions(p.outcome.Remaining, first, after)
}

func (p *AccessPayload) Granted(first *int, after *string) (*PermissionConnection, error) {
	return permissions(p.outcome.Granted, first, after)
}

func (p *AccessPayload) Changes(first *int, after *string) (*AccessChangeConnection, error) {
	changes, err := p.outcome.Changes(Request(first, after))
	return Connect(func(c sharing.Change) *AccessChange {
		return &AccessChange{
			Entity: entityOf(p.outcome.Before, c.Entity.ID), Path: c.At.Path(), FilesOnly: c.FilesOnly, Before: c.Before, After: c.After,
		}
	}, changes, err)
}

type ShareLink struct{ link sharing.Link }

func NewShareLink(l sharing.Link) *ShareLink { return &ShareLink{l} }

func (l *ShareLink) ID() string               { return l.link.Frame.IDs.ID(opaque.Link, l.link.Row.ID) }
func (l *ShareLink) Token() string            { return l.link.Row.Secret }
func (l *ShareLink) Path() string             { return l.link.At.Path() }
func (l *ShareLink) Permission() access.Level { return l.link.Row.Level }
func (l *ShareLink) UploadOnly() bool         { return l.link.Row.UploadOnly }
func (l *ShareLink) ExpiresAt() *time.Time    { return optionalTime(l.link.Row.ExpiresAt) }
func (l *ShareLink) HasPassword() bool        { return l.link.Row.PasswordHash != "" }
func (l *ShareLink) Maker() Entity            { return entityOf(l.link.Frame, l.link.Row.MakerID) }
func (l *ShareLink) CreatedAt() time.Time     { return l.link.Row.CreatedAt.Time() }
func (l *ShareLink) Active() bool             { return l.link.Active() }

type Invitation struct{ invitation sharing.Invitation }

// InvitationOffer shows other fields of the same thing.
type InvitationOffer struct{ Invitation }

func NewInvitation(i sharing.Invitation) *Invitation { return &Invitation{i} }

func (i *Invitation) ID() string {
	return i.invitation.Frame.IDs.ID(opaque.Invitation, i.invitation.Row.ID)
}
func (i *Invitation) Email() string            { return i.invitation.Row.Email }
func (i *Invitation) Permission() access.Level { return i.invitation.Row.Level }
func (i *Invitation) InvitedBy() Entity {
	return entityOf(i.invitation.Frame, i.invitation.Row.InvitedBy)
}
func (i *Invitation) ExpiresAt() time.Time { return i.invitation.Row.ExpiresAt.Time() }
func (i *Invitation) AccessExpiresAt() *time.Time {
	return optionalTime(i.invitation.Row.EntryExpiresAt)
}
func (o *InvitationOffer) ResourceName() string { return o.invitation.At.Node.Name }
