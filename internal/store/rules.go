package store

import (
	"context"
	"fmt"

	"github.com/sharetree/sharetree/ent/resource"
	"github.com/sharetree/sharetree/ent/restriction"
	"github.com/sharetree/sharetree/internal/access"
)

// ReplaceRestriction sets the restriction on a user at a resource, or with nil removes it, and logs the change.
func (tx *Tx) ReplaceRestriction(
	ctx context.Context, v *access.Verdict, user access.EntityID, next *access.Restriction,
) error {
	describe := func(r *access.Restriction) string {
		if r == nil {
			return ""
		}
		return fmt.Sprintf("at most %s: %s", r.AtMost, r.Reason)
	}
	tx.Record(Event{
		Action: RestrictionChanged, On: v, Entity: user, Before: describe(v.Node.Restriction(user)),
		After: describe(next),
	})
	_, err := tx.DB.Restriction.Delete().Where(restriction.ResourceID(v.Node.ID), restriction.UserID(user)).Exec(ctx)
	if err != nil || next == nil {
		return err
	}
	return tx.DB.Restriction.Create().SetResourceID(v.Node.ID).SetUserID(user).SetAtMost(next.AtMost).
		SetReason(next.Reason).SetSetBy(tx.Viewer.ID).Exec(ctx)
}

// SetInheritance switches a resource's inheritance, and logs it if that is a change.
func (tx *Tx) SetInheritance(ctx context.Context, v *access.Verdict, inherit bool) error {
	if v.Node.NoInherit == !inherit {
		return nil
	}
	state := map[bool]string{true: "on", false: "off"}
	tx.Record(Event{Action: InheritanceChanged, On: v, Before: state[!inherit], After: state[inherit]})
	return tx.DB.Resource.Update().Where(resource.ID(v.Node.ID)).SetNoInherit(!inherit).Exec(ctx)
}

// SetPassword sets the hash of a resource's password, or with "" removes it, and logs it if that is a change.
func (tx *Tx) SetPassword(ctx context.Context, v *access.Verdict, hash string) error {
	if hash == v.Node.Password {
		return nil
	}
	state := map[bool]string{true: "password"}
	tx.Record(Event{Action: PasswordChanged, On: v, Before: state[v.Node.Password != ""], After: state[hash != ""]})
	return tx.DB.Resource.Update().Where(resource.ID(v.Node.ID)).SetPasswordHash(hash).Exec(ctx)
}
