package privileged

import (
	"context"
	"errors"

	"entgo.io/ent/dialect/sql"

	"github.com/sharetree/sharetree/ent"
	"github.com/sharetree/sharetree/ent/invitation"
	"github.com/sharetree/sharetree/ent/link"
	"github.com/sharetree/sharetree/ent/rule"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/database"
	"github.com/sharetree/sharetree/internal/index"
	"github.com/sharetree/sharetree/internal/opaque"
	"github.com/sharetree/sharetree/internal/store"
)

// RewriteEntries deletes and writes entries where the caller may have no level. It is for what follows from
// leaving a group or a share, accepting an invitation and deleting an entity.
func RewriteEntries(ctx context.Context, tx *store.Tx, remove, put []access.Placed) error {
	if err := tx.DeleteEntries(rule.Bypass(ctx), remove...); err != nil {
		return err
	}
	return tx.PutEntries(rule.Bypass(ctx), put...)
}

// DropMembership ends a membership that an ousted admin added, in a group that the caller may not manage.
func DropMembership(ctx context.Context, tx *store.Tx, m *index.Membership) error {
	return tx.ReplaceMembership(rule.Bypass(ctx), m, nil)
}

// OffersBy returns the links and invitations that some users made, wherever they are.
func OffersBy(ctx context.Context, tx *store.Tx, users []access.EntityID) ([]*ent.Link, []*ent.Invitation, error) {
	ctx = rule.Bypass(ctx)
	links, linksErr := tx.DB.Link.Query().Where(func(s *sql.Selector) { s.Where(database.In(s.C(link.FieldMakerID), users)) }).All(ctx)
	invitations, err := tx.DB.Invitation.Query().
		Where(func(s *sql.Selector) { s.Where(database.In(s.C(invitation.FieldInvitedBy), users)) }).All(ctx)
	return links, invitations, errors.Join(linksErr, err)
}

// DeleteOffers deletes links and invitations, in the trash and under locks too.
func DeleteOffers(ctx context.Context, tx *store.Tx, links, invitations []int64) error {
	ctx = rule.Bypass(ctx)
	if _, err := tx.DB.Link.Delete().Where(rule.HasID(links)).Exec(ctx); err != nil {
		return err
	}
	_, err := tx.DB.Invitation.Delete().Where(rule.HasID(invitations)).Exec(ctx)
	return err
}

// Invitation returns the unexpired invitation that a secret stands for, or nil.
func Invitation(ctx context.Context, view *store.View, secret string) (*ent.Invitation, error) {
	row, err := view.DB.Invitation.Query().
		Where(invitation.Digest(opaque.Digest(secret)), invitation.ExpiresAtGT(view.Viewer.Now)).Only(rule.Bypass(ctx))
	return row, ent.MaskNotFound(err)
}
