package sharing

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/sharetree/sharetree/ent/entity"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/names"
	"github.com/sharetree/sharetree/internal/store"
	"github.com/sharetree/sharetree/internal/store/index"
)

// SetGroupsClaim makes a group follow one value of the provider's groups claim or, with nil, stop.
// Matching by handle instead would hand a provider's group to whoever first made a group of that name here.
func SetGroupsClaim(ctx context.Context, groupRef string, value *string, role access.Level) error {
	return store.Write(ctx, func(ctx context.Context, tx *store.Tx) error {
		group, err := tx.Group(groupRef)
		adminErr := tx.RequireSiteAdmin("make a group follow the sign-in provider")
		if err := access.FirstRefusal(err, adminErr); err != nil {
			return err
		}
		var claim index.GroupsClaim
		if value != nil {
			claim.Role = role
			claim.Value, err = names.Label("a claim's value", *value)
			if err != nil || role > access.Admin {
				return cmp.Or(err, errBadRole)
			}
		}
		tx.Record(store.Event{
			Action: store.EntityChanged, Entity: group.ID, Before: describeClaim(group.Claim),
			After: describeClaim(claim),
		})
		return tx.DB.Entity.Update().Where(entity.ID(group.ID)).SetClaim(claim.Value).SetClaimRole(claim.Role).Exec(ctx)
	})
}

func describeClaim(claim index.GroupsClaim) string {
	if claim.Value == "" {
		return ""
	}
	return fmt.Sprintf("follows the provider's group %s, as %s", claim.Value, claim.Role)
}

// FollowGroupsClaims puts a user in the groups that follow one of the values,
// and takes them out of those that follow another, as RemoveMember does with RevokePermissions and RevokeGranted.
// It leaves alone a group's owner, and the role of one who stays.
func FollowGroupsClaims(ctx context.Context, tx *store.Tx, id access.EntityID, values []string) error {
	// A user made in this transaction is not in its index yet.
	user := cmp.Or(tx.Index.Entity(id), &index.Entity{})
	var left []access.EntityID
	for group := range tx.Index.Entities() {
		if group.Claim.Value == "" || group.Owner == id {
			continue
		}
		var err error
		switch old, belongs := user.MembershipIn(group.ID), slices.Contains(values, group.Claim.Value); {
		case belongs && old == nil:
			err = tx.ReplaceMembership(ctx, nil, &access.Membership{
				Group: group.ID, Member: id, Role: group.Claim.Role, AddedBy: tx.Viewer.ID,
				Origin: access.MadeBy(tx.Viewer.ID),
			})
		case !belongs && old != nil:
			left = append(left, group.ID)
			err = tx.ReplaceMembership(ctx, old, nil)
		}
		if err != nil {
			return err
		}
	}
	if len(left) == 0 {
		return nil
	}
	o := &Outcome{Before: &tx.AccessState}
	if err := o.revokePermissions(ctx, tx, id, left...); err != nil {
		return err
	}
	cascade := CascadeOptions{RevokeGranted: true}
	for _, group := range left {
		if err := o.Revoking(ctx, tx.View, id, access.Reach{Group: group}, cascade); err != nil {
			return err
		}
		if err := o.RunCascade(ctx, tx); err != nil {
			return err
		}
	}
	return nil
}
