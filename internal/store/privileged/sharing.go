package privileged

import (
	"context"

	"github.com/sharetree/sharetree/ent"
	"github.com/sharetree/sharetree/ent/event"
	"github.com/sharetree/sharetree/ent/invitation"
	"github.com/sharetree/sharetree/ent/rule"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/opaque"
	"github.com/sharetree/sharetree/internal/store"
	"github.com/sharetree/sharetree/internal/store/index"
)

// RewriteEntries deletes and writes entries where the caller may have no level. It is for what follows from
// leaving a group or a share, accepting an invitation and deleting an entity.
func RewriteEntries(ctx context.Context, tx *store.Tx, remove, put []access.PlacedEntry) error {
	if err := tx.DeleteEntries(rule.Bypass(ctx), remove...); err != nil {
		return err
	}
	return tx.PutEntries(rule.Bypass(ctx), put...)
}

// DeleteGrants deletes grants wherever they are, in the trash and under locks too. judge is of a state that has them.
func DeleteGrants(ctx context.Context, tx *store.Tx, judge *index.Judge, grants ...access.Grant) error {
	ctx = rule.Bypass(ctx)
	if err := tx.DeleteGrants(ctx, judge, grants...); err != nil {
		return err
	}
	// The entry for anonymous on /storage/ is built in, so it goes back to HIDDEN.
	for _, g := range grants {
		if e := g.Entry; e != nil && e.Resource == access.Root && e.Entity == access.Anonymous {
			hidden := &access.Entry{Entity: e.Entity, GrantedBy: tx.Viewer.ID, Origin: access.MadeBy(tx.Viewer.ID)}
			return tx.PutEntries(ctx, access.PlacedEntry{Entry: hidden, At: judge.At(access.Root)})
		}
	}
	return nil
}

// RewriteOrigins changes where grants came from, which follows from a move or a revocation and is nobody's to set.
func RewriteOrigins(ctx context.Context, tx *store.Tx, grants ...access.Grant) error {
	return tx.RewriteOrigins(rule.Bypass(ctx), grants)
}

// AddRules gives a resource the new entries and restrictions, the inheritance switch and the password of a node.
// They are copies of other rules, which the caller may have no right to set by hand.
func AddRules(ctx context.Context, tx *store.Tx, v *access.Verdict, next *access.Node) error {
	ctx = rule.Bypass(ctx)
	var entries []access.PlacedEntry
	for i := range next.Entries {
		if e := &next.Entries[i]; e.ID == 0 && e.Level < access.Owner {
			entries = append(entries, access.PlacedEntry{Entry: e, At: v})
		}
	}
	if err := tx.PutEntries(ctx, entries...); err != nil {
		return err
	}
	for _, r := range next.Restrictions {
		if old := v.Node.Restriction(r.User); old != nil && *old == r {
			continue
		}
		if err := tx.ReplaceRestriction(ctx, v, r.User, &r); err != nil {
			return err
		}
	}
	if err := tx.SetInheritance(ctx, v, !next.NoInherit); err != nil {
		return err
	}
	return tx.SetPassword(ctx, v, next.Password)
}

// RotateLink gives a link a new secret, in the trash and under locks too.
func RotateLink(ctx context.Context, tx *store.Tx, id int64) error {
	last, err := LastEvent(ctx, tx.View)
	if err != nil {
		return err
	}
	return tx.DB.Link.UpdateOneID(id).SetSecret(opaque.NewSecret("")).
		SetRotatedAt(tx.Viewer.Now).SetRotatedAfter(last).Exec(rule.Bypass(ctx))
}

// AccessEvents returns the changes of access between two events that were on some resources or on none.
// They tell whether a user may have seen a link's secret, and are never shown.
func AccessEvents(ctx context.Context, view *store.View, on []access.ResourceID, after, upTo int64) ([]*ent.Event, error) {
	actions := event.ActionIn(
		string(store.PermissionChanged), string(store.RestrictionChanged), string(store.InheritanceChanged),
		string(store.Moved), string(store.MembershipChanged), string(store.EntityChanged))
	return view.DB.Event.Query().Where(event.ResourceIDIn(append(on, 0)...), event.IDGT(after), event.IDLTE(upTo), actions).
		All(rule.Bypass(ctx))
}

// NoteAddressee ties the invitations that went to an address to the user who is giving that address up.
func NoteAddressee(ctx context.Context, tx *store.Tx, email string, user access.EntityID) error {
	return tx.DB.Invitation.Update().Where(invitation.Email(email), invitation.AddresseeID(0)).
		SetAddresseeID(user).Exec(rule.Bypass(ctx))
}

// SpendInvitation deletes an invitation for whoever accepts it.
func SpendInvitation(ctx context.Context, tx *store.Tx, id int64) error {
	return tx.DB.Invitation.DeleteOneID(id).Exec(rule.Bypass(ctx))
}

// Invitation returns the unexpired invitation that a secret stands for, or nil.
func Invitation(ctx context.Context, view *store.View, secret string) (*ent.Invitation, error) {
	row, err := view.DB.Invitation.Query().
		Where(invitation.Digest(opaque.Digest(secret)), invitation.ExpiresAtGT(view.Viewer.Now)).Only(rule.Bypass(ctx))
	return row, ent.MaskNotFound(err)
}
