package model

import (
	"time"

	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/opaque"
	"github.com/sharetree/sharetree/internal/ops/sharing"
)

type ShareLink struct {
	origin
	link sharing.Link
}

func NewShareLink(l sharing.Link) *ShareLink { return &ShareLink{origin{l.Origin, l.State}, l} }

// linkIfVisible wraps a link that is nil where the caller may not see it.
func linkIfVisible(l *sharing.Link) *ShareLink {
	if l == nil {
		return nil
	}
	return NewShareLink(*l)
}

func (l *ShareLink) ID() string               { return l.link.State.IDs.ID(opaque.Link, l.link.ID) }
func (l *ShareLink) Token() string            { return l.link.Secret }
func (l *ShareLink) Path() string             { return l.link.At.Path() }
func (l *ShareLink) Permission() access.Level { return l.link.Level }
func (l *ShareLink) UploadOnly() bool         { return l.link.UploadOnly }
func (l *ShareLink) ExpiresAt() *time.Time    { return optionalTime(l.link.ExpiresAt) }
func (l *ShareLink) HasPassword() bool        { return l.link.PasswordHash != "" }
func (l *ShareLink) ShowsComments() bool      { return !l.link.HidesComments }
func (l *ShareLink) CreatedAt() time.Time     { return l.link.CreatedAt.Time() }
func (l *ShareLink) Active() bool             { return l.link.Active() }

type LinkAccess struct {
	Link          *ShareLink
	Permission    access.Level
	ShowsComments bool
}

func newLinkAccess(l sharing.LinkAccess) *LinkAccess {
	return &LinkAccess{linkIfVisible(l.Link), l.Level, l.ShowsComments}
}

type Invitation struct{ invitation sharing.Invitation }

// InvitationOffer shows other fields of the same thing.
type InvitationOffer struct{ Invitation }

func NewInvitation(i sharing.Invitation) *Invitation { return &Invitation{i} }

func (i *Invitation) ID() string {
	return i.invitation.State.IDs.ID(opaque.Invitation, i.invitation.ID)
}
func (i *Invitation) Email() string            { return i.invitation.Email }
func (i *Invitation) Permission() access.Level { return i.invitation.Level }
func (i *Invitation) InvitedBy() Entity {
	return entityOf(i.invitation.State, i.invitation.Maker)
}
func (i *Invitation) ExpiresAt() time.Time { return i.invitation.ExpiresAt.Time() }
func (i *Invitation) AccessExpiresAt() *time.Time {
	return optionalTime(i.invitation.EntryExpiresAt)
}
func (o *InvitationOffer) ResourceName() string { return o.invitation.At.Node.Name }
