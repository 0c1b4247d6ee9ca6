package privileged

import (
	"context"

	"github.com/sharetree/sharetree/ent/lease"
	"github.com/sharetree/sharetree/ent/predicate"
	"github.com/sharetree/sharetree/ent/rule"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/store"
)

// Leased reports whether a lease that meets a condition is in force.
//
// Why: leases belong to the servers, and to no user.
func Leased(ctx context.Context, view *store.View, which predicate.Lease) (bool, error) {
	return view.DB.Lease.Query().Where(which, lease.ExpiresAtGT(view.Viewer.Now)).Exist(rule.Bypass(ctx))
}

// SetLease sets when a lease lapses, and deletes those that have.
//
// Why: leases belong to the servers, and to no user.
func SetLease(ctx context.Context, tx *store.Tx, name string, until access.Instant) error {
	ctx = rule.Bypass(ctx)
	_, err := tx.DB.Lease.Delete().Where(lease.Or(lease.Name(name), lease.ExpiresAtLTE(tx.Viewer.Now))).Exec(ctx)
	if err != nil || until.Passed(tx.Viewer.Now) {
		return err
	}
	return tx.DB.Lease.Create().SetName(name).SetExpiresAt(until).Exec(ctx)
}
